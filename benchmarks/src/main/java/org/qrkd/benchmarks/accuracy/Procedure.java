package org.qrkd.benchmarks.accuracy;

import org.qrkd.QrkdEstimator;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Simulation;
import org.qrkd.design.Variance;

/** The two ways of estimating that the study compares. */
enum Procedure {
    DEFAULTS,
    /** The paper's bandwidth, variance and draws. */
    PUBLISHED;

    /** Pivotal draws are slow, and any 20k − 1 of them give a 5% test its exact size. */
    private static final int PIVOTAL_DRAWS = 239;

    QrkdEstimator applyTo(QrkdEstimator estimator) {
        return this == DEFAULTS
                ? estimator
                : estimator
                        .withBandwidth(BandwidthRule.published())
                        .withVariance(Variance.PUBLISHED)
                        .withSimulation(Simulation.PIVOTAL)
                        .withDraws(PIVOTAL_DRAWS);
    }
}
