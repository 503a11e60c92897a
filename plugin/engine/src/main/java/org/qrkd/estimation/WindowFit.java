package org.qrkd.estimation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.qrkd.density.PublishedDensities;
import org.qrkd.design.KinkDesign;
import org.qrkd.local.ClusterSums;
import org.qrkd.local.LocalRegression;
import org.qrkd.local.MeanFit;
import org.qrkd.local.SlopeWeights;
import org.qrkd.local.Window;
import org.qrkd.margins.ScoreCurve;
import org.qrkd.model.FirstStage;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.Provenance;
import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.Matrices;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;
import org.qrkd.solver.QuantileSolver;
import org.qrkd.solver.RowBlock;

/** What the quantiles with the same bandwidth share. */
final class WindowFit {
    private final LocalRegression local;
    private final PolicyChange policy;
    private final double[][] meat;
    private final CovariateFits covariates;

    private final Optional<Net> net;

    /**
     * What an outcome is net of.
     *
     * @param effect the instrumental estimate, times the treatment
     * @param observed the coefficients of the outcome's own quantile
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Net(double effect, double[] observed) {}

    WindowFit(Window window, Provenance provenance, Work work) {
        net = Optional.empty();
        local = LocalRegression.of(
                window, provenance.fit().order(), provenance.fit().kernel(), work);
        policy = PolicyChange.of(provenance.design(), local, work);
        covariates = new CovariateFits(local);
        int count = local.design().regressorCount();
        meat = work.sum(local.regression().blocks().size(), count, count, (sums, index) -> {
            RowBlock block = local.regression().blocks().get(index);
            double[] squares = new double[block.size()];
            Vectors.multiply(block.weights(), block.weights(), squares, squares.length);
            block.addCrossProducts(sums, squares);
        });
    }

    private WindowFit(WindowFit same, LocalRegression rows, Net of) {
        local = rows;
        // The score test needs no first stage, so its error does not count.
        policy = new PolicyChange(same.policy.value(), Optional.empty());
        meat = same.meat;
        covariates = same.covariates;
        net = Optional.of(of);
    }

    /** The same window, for the outcome less the effect times the treatment. */
    WindowFit netOf(LocalRegression rows, Net of) {
        return new WindowFit(this, rows, of);
    }

    Optional<Net> net() {
        return net;
    }

    LocalRegression local() {
        return local;
    }

    CovariateFits covariates() {
        return covariates;
    }

    PolicyChange policy() {
        return policy;
    }

    /** Whether Σ must be summed from each row's influence, as with clusters and fuzzy kinks. */
    boolean needsInfluence() {
        return policy.firstStage().isPresent()
                || local.design().window().sample().variables().cluster().isPresent();
    }

    /** Σ w² z z'. */
    double[][] meat() {
        return meat;
    }

    /** (Σw)² / Σw². */
    double effectiveSize() {
        return Math.pow(local.regression().totalWeight(), 2) / meat[0][0];
    }

    List<QuantileFit> quantiles(double[] taus, Optional<PublishedDensities> published, Work work) {
        List<double[]> coefficients =
                QuantileSolver.solve(local.regression(), taus, work.part(0, 0.6, "Fitting quantiles"));
        Runnable doneOne = work.part(0.6, 1, "Estimating densities").ticker(taus.length);
        return work.map(taus.length, k -> {
            QuantileFit fit = new QuantileFit(this, taus[k], coefficients.get(k), published, work);
            doneOne.run();
            return fit;
        });
    }

    /** From a factor of J, or of Σ w z z' for the mean. */
    LevelError levelError(Cholesky bread) {
        double[] slope = bread.solve(local.design().contrast());
        double[] level = bread.solve(local.design().levelContrast());
        double ofSlope = Math.sqrt(Matrices.quadraticForm(meat, slope));
        double ofLevel = Math.sqrt(Matrices.quadraticForm(meat, level));
        double correlation = Vectors.dot(slope, Matrices.times(meat, level)) / ofSlope / ofLevel;
        return new LevelError(
                Math.abs(policy.value()) * ofLevel / ofSlope,
                Math.signum(policy.value()) * Math.max(-1, Math.min(1, correlation)));
    }

    /** The effect's worst bias under a bound of 1. */
    double biasPerBound(Work work) {
        return SlopeWeights.of(local, work).worstBias() / Math.abs(policy.value());
    }

    @SuppressWarnings("deprecation")
    MeanEffect mean(IntToDoubleFunction outcome, KinkDesign design, Work work) {
        Window window = local.design().window();
        MeanFit fit = new MeanFit(local, outcome, work);
        double estimate = fit.slopeChange() / policy.value() + 0.0;
        double se = standardError(rows -> policy.influenceOnEffect(fit.influence(rows), estimate, rows), work);
        return new MeanEffect(
                estimate, se, window.width(), fit.levelAtKink(), elasticity(estimate, fit.levelAtKink(), design));
    }

    /** Fieller's intervals for the mean effect of a fuzzy kink, which hold with a weak first stage. */
    Optional<ScoreCurve> meanCurve(IntToDoubleFunction outcome, double estimate, Work work) {
        Window window = local.design().window();
        return policy.firstStage().map(stage -> {
            ScoreErrors errors =
                    ScoreErrors.ofMeans(List.of(new MeanFit(local, outcome, work), stage), 1, window, work);
            return ScoreInversion.ofMean(estimate, policy, window, errors, 0).curve();
        });
    }

    Optional<FirstStage> firstStage(Work work) {
        return policy.firstStage().map(fit -> new FirstStage(fit.slopeChange(), standardError(fit::influence, work)));
    }

    private double standardError(Function<int[], double[]> influence, Work work) {
        return Math.sqrt(ClusterSums.variance(local.design().window(), influence, work));
    }

    static OptionalDouble elasticity(double effect, double outcomeAtKink, KinkDesign design) {
        return design.policyLevel().stream()
                .map(level -> effect * level / outcomeAtKink + 0.0)
                .filter(Double::isFinite)
                .findFirst();
    }
}
