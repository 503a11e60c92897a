package org.qrkd.outcome;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.local.LocalDesign;
import org.qrkd.local.LocalRegression;
import org.qrkd.local.MeanFit;
import org.qrkd.local.Window;
import org.qrkd.numeric.Probe;
import org.qrkd.numeric.RandomStreams;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;
import org.qrkd.solver.Regression;
import org.qrkd.solver.RowBlock;
import org.qrkd.variance.VarianceEstimator;

/** A window's outcome less θ times the treatment, for any θ. The treatment is measured from its fitted mean at the kink. */
public final class NetOutcomes {
    /** Ties are parted by this share of the outcome's spread, which moves no estimate. */
    private static final double TIE_PARTING = 1e-7;

    /** The pilot gives least squares the weight of a first stage with this F statistic. */
    private static final double FULLER = 2;

    /** In rows. A rarer value makes no jump in the score. */
    private static final int LEAST_LUMP = 10;

    private final LocalRegression local;
    private final double atKink;

    /** By block. */
    private final List<double[]> treatments;

    private final List<double[]> parted;

    /**
     * Where the search for an effect begins, and the sizes that set its steps.
     *
     * @param outcomeSpread the mean size of the net outcome's residuals under the pilot
     * @param treatmentSpread likewise; zero for a treatment that follows a rule
     */
    public record Start(double pilot, double outcomeSpread, double treatmentSpread) {
        /** With the sizes from some of the window's rows. */
        public static Start of(LocalRegression local, IntToDoubleFunction outcome, int[] rows, Work work) {
            Window window = local.design().window();
            Sample sample = window.sample();
            MeanFit firstStage = new MeanFit(local, sample::treatment, work);
            double pilot = pilotEffect(local, outcome, work);
            double spread = new MeanFit(local, row -> outcome.applyAsDouble(row) - pilot * sample.treatment(row), work)
                    .residualSize(rows);
            double least = 1e-9 * Math.abs(pilot * firstStage.slopeChange() * window.width()) + Double.MIN_NORMAL;
            return new Start(pilot, Math.max(spread, least), firstStage.residualSize(rows));
        }
    }

    /** @param partsTies false for an outcome without ties, whose results then do not depend on the rows' positions */
    public NetOutcomes(LocalRegression local, Start start, boolean partsTies, Work work) {
        this.local = local;
        LocalDesign design = local.design();
        Sample sample = design.window().sample();
        atKink = new MeanFit(local, sample::treatment, work).levelAtKink();
        treatments = work.map(
                design.blockCount(),
                index -> Arrays.stream(design.rowsOfBlock(index))
                        .mapToDouble(row -> sample.treatment(row) - atKink)
                        .toArray());
        double parting = partsTies ? TIE_PARTING * start.outcomeSpread() : 0;
        parted = work.map(design.blockCount(), index -> {
            double[] outcomes =
                    local.regression().blocks().get(index).outcomes().clone();
            Arrays.setAll(
                    outcomes,
                    i -> outcomes[i] + parting * RandomStreams.scatter(-1 - ((long) index * RowBlock.MAX_SIZE + i)));
            return outcomes;
        });
    }

    /**
     * Fuller's estimate of the mean effect, which stays moderate with a weak first stage. It rises by c if c times the
     * treatment is added to the outcome, so nothing that is made from the net outcome depends on the size of the effect.
     */
    public static double pilotEffect(LocalRegression local, IntToDoubleFunction column, Work work) {
        Window window = local.design().window();
        MeanFit outcome = new MeanFit(local, column, work);
        MeanFit treatment = new MeanFit(local, window.sample()::treatment, work);
        double[][] errors = VarianceEstimator.of(window)
                .covariance(2, rows -> new double[][] {outcome.influence(rows), treatment.influence(rows)}, work);
        double change = treatment.slopeChange();
        double effect =
                (outcome.slopeChange() * change + FULLER * errors[0][1]) / (change * change + FULLER * errors[1][1]);
        return Double.isFinite(effect) ? effect : 0;
    }

    /** Under these effects the lumps of the treated lie on those of the others: zero, and the gap between their commonest outcomes. */
    public List<Double> aligningEffects() {
        Sample sample = local.design().window().sample();
        double[] doses = OutcomeShape.fewValues(sample::treatment, 0, sample.size());
        if (doses.length != 2) {
            return OutcomeShape.of(sample).hasLump() ? List.of(0.0) : List.of();
        }
        int[] probe = Probe.rows(0, sample.size(), OutcomeShape.PROBE_ROWS);
        double[] modes = Arrays.stream(doses)
                .mapToObj(dose -> new OutcomeShape(
                        sample,
                        Arrays.stream(probe)
                                .filter(row -> sample.treatment(row) == dose)
                                .toArray()))
                .filter(shape -> shape.size() > 0 && shape.rowsAt(shape.mode()) >= LEAST_LUMP)
                .mapToDouble(OutcomeShape::mode)
                .toArray();
        return modes.length < 2 ? List.of() : List.of(0.0, (modes[1] - modes[0]) / (doses[1] - doses[0]) + 0.0);
    }

    /** With ties parted at random, so that a lump's rows lie on both sides of a fit. */
    public Regression withoutTies(double effect) {
        return less(parted, effect);
    }

    private Regression less(List<double[]> outcomes, double effect) {
        return local.regression()
                .withOutcomes(IntStream.range(0, outcomes.size())
                        .mapToObj(index -> {
                            double[] net = outcomes.get(index).clone();
                            Vectors.addScaled(net, -effect, treatments.get(index));
                            return net;
                        })
                        .toList());
    }

    /** With a design that gives the same outcome for any row. */
    public LocalRegression local(double effect) {
        Sample sample = local.design().window().sample();
        return new LocalRegression(
                local.design().withOutcome(row -> sample.outcome(row) - effect * (sample.treatment(row) - atKink)),
                less(
                        local.regression().blocks().stream()
                                .map(RowBlock::outcomes)
                                .toList(),
                        effect),
                local.droppedCovariates());
    }
}
