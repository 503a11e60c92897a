package org.qrkd.model;

import java.util.OptionalDouble;
import org.qrkd.fields.Require;

/**
 * The mean RKD: the same fit by weighted least squares, with a robust or clustered standard error.
 *
 * @param estimate the effect of one unit of the policy on the mean
 * @param se its standard error
 * @param bandwidth how far from the kink rows are used, whatever quantiles are asked for
 * @param meanAtKink the fitted mean at the kink, with covariates at their means in the window
 * @param elasticity estimate × policy level / mean at the kink; empty without a policy level
 */
public record MeanEffect(double estimate, double se, double bandwidth, double meanAtKink, OptionalDouble elasticity) {
    /**
     * Refuses null. This result is the estimator's to make, and its fields grow with each release.
     *
     * @param estimate the effect of one unit of the policy on the mean
     * @param se its standard error
     * @param bandwidth how far from the kink rows are used
     * @param meanAtKink the fitted mean at the kink
     * @param elasticity estimate × policy level / mean at the kink
     */
    public MeanEffect {
        Require.nonNull(elasticity);
    }
}
