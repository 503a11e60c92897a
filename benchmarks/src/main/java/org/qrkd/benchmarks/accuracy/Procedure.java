package org.qrkd.benchmarks.accuracy;

import org.qrkd.QrkdEstimator;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Simulation;
import org.qrkd.design.Variance;

/** The ways of estimating that the study compares. */
enum Procedure {
    DEFAULTS,
    /** The tested bandwidth, with an allowance for bends by its rule of thumb. */
    ALLOWING,
    /** The defaults of release 1.1. */
    AUTO,
    /** The Wald band with no allowance for bends: the defaults of release 1.0. */
    WALD,
    /** The paper's bandwidth, variance and draws. */
    PUBLISHED;

    /** Pivotal draws are slow, and any 20k − 1 of them give a 5% test its exact size. */
    private static final int PIVOTAL_DRAWS = 239;

    QrkdEstimator applyTo(QrkdEstimator estimator) {
        return switch (this) {
            case DEFAULTS -> estimator;
            case ALLOWING -> estimator.withBendBound(BendBound.auto());
            case AUTO -> estimator.withBandwidth(BandwidthRule.auto());
            case WALD -> estimator.withBendBound(BendBound.of(0)).withBand(BandKind.WALD);
            case PUBLISHED ->
                estimator
                        .withBandwidth(BandwidthRule.published())
                        .withVariance(Variance.PUBLISHED)
                        .withSimulation(Simulation.PIVOTAL)
                        .withDraws(PIVOTAL_DRAWS);
        };
    }
}
