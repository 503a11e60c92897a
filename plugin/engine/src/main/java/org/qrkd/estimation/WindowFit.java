package org.qrkd.estimation;

import java.util.List;
import java.util.Optional;
import org.qrkd.density.PublishedDensities;
import org.qrkd.design.BendBound;
import org.qrkd.local.LocalRegression;
import org.qrkd.local.SlopeWeights;
import org.qrkd.local.Window;
import org.qrkd.margins.Allowance;
import org.qrkd.model.FirstStage;
import org.qrkd.model.Provenance;
import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.Matrices;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;
import org.qrkd.solver.QuantileSolver;
import org.qrkd.solver.RowBlock;
import org.qrkd.variance.VarianceEstimator;

/** What the estimates with the same bandwidth share. */
final class WindowFit {
    private final LocalRegression local;
    private final PolicyChange policy;
    private final double[][] meat;
    private final CovariateFits covariates;

    private final Optional<Net> net;
    private final Optional<FirstStage> firstStage;
    private final BendBound bound;

    /** Found when first needed. */
    private double biasPerBound = Double.NaN;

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
        firstStage = policy.firstStage()
                .map(fit -> new FirstStage(
                        fit.slopeChange(),
                        Math.sqrt(VarianceEstimator.of(window).variance(fit::influence, work))));
        bound = provenance.fit().bendBound();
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
        firstStage = same.firstStage;
        bound = same.bound;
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

    Window window() {
        return local.design().window();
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
                || window().sample().variables().cluster().isPresent();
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

    /** For an effect in this window, whose curve has this rule of thumb for its bends. */
    Allowance allowance(double ruleOfThumb, double ownShare, Work work) {
        if (Double.isNaN(biasPerBound)) {
            biasPerBound = SlopeWeights.of(local, work).worstBias() / Math.abs(policy.value());
        }
        Estimation.finite(Allowance.HEADROOM * (ruleOfThumb + biasPerBound), window().sample());
        return new Allowance(bound.stated().orElse(ruleOfThumb), ruleOfThumb, biasPerBound, ownShare, false);
    }

    Optional<FirstStage> firstStage() {
        return firstStage;
    }
}
