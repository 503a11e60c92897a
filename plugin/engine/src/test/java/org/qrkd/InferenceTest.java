package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Simulation;
import org.qrkd.design.Variance;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.QuantileEstimate;
import org.qrkd.run.Monitor;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

/** Errors, bands and tests against closed forms. */
class InferenceTest {
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults();
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** With x ~ U(−1, 1) and a uniform kernel, a linear fit's slope change has the variance 48 σ²/n. */
    @ParameterizedTest
    @EnumSource
    void standardErrorsApproachTheirLimit(Variance variance) {
        int size = 200_000;
        Random random = new Random(1);
        Sample sample = Sample.of(
                random.doubles(size, -1, 1).toArray(),
                random.doubles(size).map(u -> random.nextGaussian()).toArray());
        QrkdModel model = DEFAULTS.withVariance(variance)
                .withBandwidth(BandwidthRule.given(1))
                .withOrder(1)
                .withKernel(Kernel.UNIFORM)
                .fit(sample, KinkDesign.sharp(0, 0, 2));
        double perUnitNoise = Math.sqrt(48.0 / size) / 2;
        assertThat(model.mean().se()).isCloseTo(perUnitNoise, withinPercentage(1));
        for (QuantileEstimate effect : model.estimates()) {
            double tau = effect.tau();
            double noise = Math.sqrt(tau * (1 - tau)) / NORMAL.density(NORMAL.inverseCumulativeProbability(tau));
            assertThat(effect.se().orElseThrow())
                    .isCloseTo(noise * perUnitNoise, withinPercentage(variance == Variance.SANDWICH ? 5 : 15));
        }
    }

    /** Two normal errors with the correlation 1/9 are nearly independent, which gives the critical value 2.235. */
    @ParameterizedTest
    @EnumSource
    void bothKindsOfDrawsGiveTheKnownCriticalValue(Simulation simulation) {
        QrkdModel model = DEFAULTS.withSimulation(simulation)
                .withDraws(20_000)
                .withQuantiles(QuantileGrid.of(0.1, 0.9))
                .fit(KnownDesign.NULL.sample(3000, 1), KnownDesign.NULL.kink());
        assertThat(model.uniformBand(0.95).criticalValue().orElseThrow()).isCloseTo(2.235, within(0.04));
    }

    @Property(seed = "1", tries = 100)
    void theBandExcludesZeroExactlyWhenTheZeroTestRejects(
            @ForAll long seed, @ForAll @IntRange(min = 50, max = 99) int percent) {
        QrkdModel model = DEFAULTS.withDraws(499).fit(KnownDesign.NULL.sample(500, seed), KnownDesign.NULL.kink());
        double level = percent / 100.0;
        boolean excludes = model.uniformBand(level).points().stream()
                .anyMatch(point -> !point.uniform().orElseThrow().contains(0));
        assertThat(model.test(Hypothesis.ZERO).pValue().orElseThrow() <= 1 - level + 1e-12)
                .isEqualTo(excludes);
    }

    @Test
    void elasticitiesScaleTheEffectByBothLevels() {
        // The median of y at the kink is 10, and the effect is 0.5.
        Sample sample = Table.of(KnownDesign.CONSTANT, 50_000, 1)
                .with("y", row -> row.get("y") + 10)
                .sample();
        QrkdModel model = DEFAULTS.fit(sample, KnownDesign.CONSTANT.kink().withPolicyLevel(40));
        assertThat(model.estimates().get(4).elasticity().orElseThrow()).isCloseTo(0.5 * 40 / 10, within(0.3));
    }

    @Test
    void progressRisesToTheEndAndCancellingStopsIt() {
        Sample sample = KnownDesign.WAVE.sample(20_000, 1);
        Watcher patient = new Watcher(2);
        DEFAULTS.withMonitor(patient).fit(sample, KnownDesign.WAVE.kink());
        assertThat(patient.seen).isSorted().hasSizeGreaterThan(15).endsWith(1.0);
        for (double limit : new double[] {0.05, 0.4, 0.7}) {
            Watcher impatient = new Watcher(limit);
            assertThatThrownBy(() -> DEFAULTS.withMonitor(impatient).fit(sample, KnownDesign.WAVE.kink()))
                    .isInstanceOf(CancellationException.class);
            assertThat(impatient.seen).allMatch(fraction -> fraction < limit + 0.2);
        }
    }

    private static final class Watcher implements Monitor {
        final List<Double> seen = new ArrayList<>();
        private final double cancelAt;
        private volatile boolean cancelled;

        Watcher(double cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void progress(double fraction, String step) {
            // Neighbouring stretches of the bar meet only up to rounding.
            seen.add(Math.rint(1e9 * fraction) / 1e9);
            cancelled = fraction >= cancelAt;
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }
}
