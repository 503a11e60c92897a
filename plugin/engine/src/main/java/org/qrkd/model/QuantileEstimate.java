package org.qrkd.model;

import java.util.OptionalDouble;
import org.qrkd.fields.Require;

/**
 * The effect of one unit of the policy on one quantile of the outcome.
 *
 * @param bandwidth the quantile and its window
 * @param estimate the change in the quantile's slope over the change in the policy's
 * @param se its standard error; empty where the fit lies on a mass point
 * @param quantileAtKink the fitted quantile at the kink, with covariates at their means in the window
 * @param elasticity estimate × policy level / quantile at the kink; empty without a policy level, or at a quantile of 0
 * @param objective the minimum of Σ w ρ(y − z'β)
 * @param massPoint the outcome value that many rows share, where the fit lies on one
 */
public record QuantileEstimate(
        Bandwidth bandwidth,
        double estimate,
        OptionalDouble se,
        double quantileAtKink,
        OptionalDouble elasticity,
        double objective,
        OptionalDouble massPoint) {
    /**
     * Refuses null. This result is the estimator's to make, and its fields grow with each release.
     *
     * @param bandwidth the quantile and its window
     * @param estimate the change in the quantile's slope over the change in the policy's
     * @param se its standard error
     * @param quantileAtKink the fitted quantile at the kink
     * @param elasticity estimate × policy level / quantile at the kink
     * @param objective the minimum of Σ w ρ(y − z'β)
     * @param massPoint the outcome value that many rows share
     */
    public QuantileEstimate {
        Require.nonNull(bandwidth, se, elasticity, massPoint);
    }

    /** {@return the quantile} */
    public double tau() {
        return bandwidth.tau();
    }
}
