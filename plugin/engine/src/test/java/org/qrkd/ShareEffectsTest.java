package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Thresholds;
import org.qrkd.design.Variables;
import org.qrkd.design.Variance;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.ShareEffects;
import org.qrkd.model.TestForm;
import org.qrkd.numeric.Normal;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

class ShareEffectsTest {
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults();
    private static final KinkDesign KINK = KinkDesign.sharp(0, 0, 1);

    /** Whole weeks up to 26, of which the share above c is exp(−c / (20 + 8x₊)). */
    private static Table weeks(int rows, long seed) {
        Random random = new Random(seed);
        return new Table(IntStream.range(0, rows)
                .mapToObj(row -> {
                    double x = random.nextDouble(-1, 1);
                    return Map.of(
                            "x",
                            x,
                            "y",
                            Math.min(26, Math.ceil((20 + 8 * Math.max(x, 0)) * random.nextExponential())),
                            "d",
                            Math.max(x, 0) + 0.05 * random.nextGaussian(),
                            "w",
                            random.nextDouble(0.5, 2),
                            "age",
                            random.nextGaussian(),
                            "kind",
                            (double) (row % 4),
                            "unit",
                            (double) (row / 6));
                })
                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto auto", "auto 0", "0.8 auto"})
    void eachIsTheMeanEffectOnTheIndicator(String bandwidthAndBound) {
        Table table = weeks(4000, 1);
        QrkdEstimator estimator = DEFAULTS.withBandwidth(
                        BandwidthRule.parse(bandwidthAndBound.split(" ")[0]))
                .withBendBound(BendBound.parse(bandwidthAndBound.split(" ")[1]))
                .withJitter(1)
                .withDonut(0.01);
        Variables rich = Table.PLAIN
                .withCovariates(List.of(Covariate.numeric("age"), Covariate.nominal("kind")))
                .withWeights("w")
                .withCluster("unit");
        for (Variables variables : List.of(Table.PLAIN, rich, rich.withTreatment("d"))) {
            KinkDesign design = variables.treatment().isPresent() ? KinkDesign.fuzzy(0) : KINK;
            for (Effect share : estimator
                    .shares(table.sample(variables), design, Thresholds.of(25, 10))
                    .uniformBand(0.95)) {
                MeanEffect mean = estimator
                        .fit(
                                table.with("y", row -> row.get("y") > share.at() ? 1 : 0)
                                        .sample(variables),
                                design)
                        .mean();
                assertThat(share.bandwidth()).hasValue(mean.bandwidth());
                assertThat(share.estimate()).isCloseTo(mean.estimate(), within(1e-9));
                assertThat(share.se().orElseThrow()).isCloseTo(mean.se(), within(1e-9));
                assertThat(share.atKink()).isCloseTo(mean.meanAtKink(), within(1e-9));
            }
        }
    }

    @Test
    void theDefaultThresholdsHoldTheLumpAndTheBandTheClosedForm() {
        ShareEffects shares = DEFAULTS.withOrder(1)
                .withBandwidth(BandwidthRule.given(0.7))
                .withBendBound(BendBound.of(0.05))
                .shares(weeks(100_000, 2).sample(), KINK, Thresholds.auto());
        List<Effect> band = shares.uniformBand(0.95);
        assertThat(band).extracting(Effect::at).isSorted().endsWith(25.0).hasSizeBetween(6, 15);
        assertThat(band)
                .allMatch(share ->
                        share.uniform().orElseThrow().contains(8 * share.at() / 400 * Math.exp(-share.at() / 20)));
        assertThat(band).allMatch(share -> Math.abs(share.atKink() - Math.exp(-share.at() / 20)) < 0.015);
        assertThat(shares.test(Hypothesis.ZERO, TestForm.STANDARDIZED, 0.95).verdict())
                .isEqualTo("Rejected at 5%: the effect differs from zero at some threshold.");
        assertThat(shares.warnings()).isEmpty();
    }

    @Test
    void aSteepShareShowsNoEffectAtItsShoulder() {
        Random random = new Random(3);
        Table steep = Table.of(KnownDesign.NULL, 4000, 3).with("y", row -> row.get("x") + 0.35 * random.nextGaussian());
        assertThat(DEFAULTS.shares(steep.sample(), KINK, Thresholds.of(-0.5, 0.5))
                        .uniformBand(0.95))
                .allMatch(share -> share.uniform().orElseThrow().contains(0))
                .noneMatch(share -> share.uniform().orElseThrow().isOpen());
    }

    @Test
    void tiedValuesOfXAreNotCutThrough() {
        Random random = new Random(6);
        Table coarse = weeks(8000, 6)
                .with("x", row -> Math.floor(6 * row.get("x")) + 0.5)
                .with("y", row -> random.nextGaussian());
        List<Effect> band =
                DEFAULTS.shares(coarse.sample(), KINK, Thresholds.auto()).uniformBand(0.95);
        assertThat(band).hasSize(9);
        for (int k = 0; k < 9; k++) {
            assertThat(band.get(k).at()).isCloseTo(Normal.quantile((k + 1) / 10.0), within(0.15));
        }
        // Turning the outcome over turns the order of tied rows too.
        Sample turned = coarse.with("y", row -> -row.get("y")).sample();
        Effect mirrored = DEFAULTS.shares(
                        turned, KINK, Thresholds.of(-band.get(1).at()))
                .uniformBand(0.95)
                .get(0);
        assertThat(mirrored.worstBias()).isCloseTo(band.get(1).worstBias(), within(1e-6));
    }

    @Test
    void aThresholdThatFewRowsPassIsMarked() {
        Sample sample = weeks(2000, 4)
                .with("y", row -> row.get("x") > 0.9 ? 40 : row.get("age") > 2.7 ? 30 : row.get("y"))
                .sample();
        ShareEffects shares =
                DEFAULTS.withBandwidth(BandwidthRule.given(0.8)).shares(sample, KINK, Thresholds.of(10, 28, 35, 99));
        assertThat(shares.uniformBand(0.95).get(2).uniform().orElseThrow().isOpen())
                .isTrue();
        assertThat(String.join(" ", shares.warnings()))
                .contains("one side of the thresholds 35 and 99", "above or below the threshold 28");
    }

    @Test
    void badThresholdsAndThePapersProcedureAreRefused() {
        Sample sample = weeks(500, 5).sample();
        assertThatThrownBy(() -> DEFAULTS.shares(sample, KINK, Thresholds.of(26)))
                .hasMessageContaining("runs from 1 to 26");
        assertThatThrownBy(() -> DEFAULTS.shares(sample.withOutcome(row -> 1), KINK, Thresholds.auto()))
                .hasMessageContaining("one value only");
        assertThatThrownBy(() -> DEFAULTS.withVariance(Variance.PUBLISHED).shares(sample, KINK, Thresholds.auto()))
                .hasMessageContaining("no form for effects on shares");
        assertThatThrownBy(() -> Thresholds.parse("13;25")).hasMessageContaining("between commas");
        assertThat(Thresholds.parse(" 25, 0.5,25")).hasToString("0.5,25");
    }
}
