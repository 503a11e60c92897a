package org.qrkd.design;

/** How the covariance of the estimates is found. */
public enum Variance {
    /** From the rows in the window and the density of their residuals. */
    SANDWICH,
    /** The paper's Algorithm 1. It has no form for covariates, weights, clusters or fuzzy kinks. */
    PUBLISHED
}
