package org.qrkd.model;

import java.util.OptionalDouble;

/**
 * The effect of one unit of the policy on one quantile of the outcome.
 *
 * @param se empty where the fit lies on a mass point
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

    public double tau() {
        return bandwidth.tau();
    }
}
