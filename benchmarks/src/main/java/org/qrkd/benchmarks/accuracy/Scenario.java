package org.qrkd.benchmarks.accuracy;

import java.util.function.DoubleUnaryOperator;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.KinkDesign;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.wording.Words;

/**
 * A way to simulate data, with the truth about them.
 *
 * @param effect the true QRKD(τ)
 * @param estimator the defaults, but for what the scenario is about
 */
record Scenario(String name, Source source, KinkDesign kink, DoubleUnaryOperator effect, QrkdEstimator estimator) {

    /** The same rows for the same seed. */
    @FunctionalInterface
    interface Source {
        Sample sample(int rows, long seed);
    }

    Scenario(String name, Source source, KinkDesign kink, DoubleUnaryOperator effect) {
        this(name, source, kink, effect, QrkdEstimator.withDefaults());
    }

    static Scenario of(KnownDesign design) {
        return new Scenario(Words.keyword(design), design::sample, design.kink(), design::effect);
    }

    Scenario with(String newName, QrkdEstimator newEstimator) {
        return new Scenario(newName, source, kink, effect, newEstimator);
    }
}
