package org.qrkd.model;

import java.util.OptionalDouble;

/**
 * The mean RKD: the same fit by weighted least squares, with a robust or clustered standard error.
 *
 * @param bandwidth the median of the quantiles' bandwidths
 * @param meanAtKink the fitted mean at the kink, with covariates at their means in the window
 */
public record MeanEffect(double estimate, double se, double bandwidth, double meanAtKink, OptionalDouble elasticity) {}
