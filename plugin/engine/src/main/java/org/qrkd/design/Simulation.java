package org.qrkd.design;

/** How the draws behind bands and tests are made. Both kinds have the covariance of the estimates. */
public enum Simulation {
    /** From a normal distribution, at a cost that does not depend on the number of rows. */
    GAUSSIAN,
    /** The paper's, with one uniform number per row and draw. It has no form for clusters or fuzzy kinks. */
    PIVOTAL
}
