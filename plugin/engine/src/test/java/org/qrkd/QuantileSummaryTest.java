package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.model.Comparison;
import org.qrkd.model.Effect;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.sample.Sample;
import org.qrkd.sheet.Sheets;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.wording.Words;

/** The average, the trend and the detectable effect. For a Wald band all three have closed forms. */
class QuantileSummaryTest {
    private static final double Z = 1.959964;
    private static final KinkDesign KINK = KnownDesign.RISING.kink();
    private static final Sample RISING = KnownDesign.RISING.sample(4000, 1);
    private static final QrkdEstimator QUARTILES =
            QrkdEstimator.withDefaults().withQuantiles(QuantileGrid.of(0.25, 0.5, 0.75));
    private static final QrkdEstimator WALD = QUARTILES.withBand(BandKind.WALD).withBandwidth(BandwidthRule.tested());

    private static void assertIsSum(Effect summary, QrkdModel model, double... weights) {
        double estimate = 0;
        double variance = 0;
        for (int j = 0; j < weights.length; j++) {
            estimate += weights[j] * model.estimates().get(j).estimate();
            for (int k = 0; k < weights.length; k++) {
                variance += weights[j] * weights[k] * model.uncertainty().covariance(j, k);
            }
        }
        assertThat(summary.estimate()).isCloseTo(estimate, within(1e-12));
        assertThat(summary.pointwise().orElseThrow().lower())
                .isCloseTo(estimate - Z * Math.sqrt(variance), within(1e-6));
        assertThat(summary.pointwise().orElseThrow().upper())
                .isCloseTo(estimate + Z * Math.sqrt(variance), within(1e-6));
    }

    @Test
    void withNormalErrorsTheyAreWeightedSums() {
        QrkdModel model = WALD.fit(RISING, KINK);
        assertIsSum(model.average(0.95).orElseThrow(), model, 1 / 3.0, 1 / 3.0, 1 / 3.0);
        assertIsSum(model.trend(0.95).orElseThrow(), model, -1, 0, 1);
    }

    @Test
    void theDetectableEffectIsBloomsMultipleOfTheError() {
        QrkdModel model = QUARTILES.fit(RISING, KINK);
        assertThat(model.meanDetectable(0.95).orElseThrow() / model.mean().se()).isCloseTo(2.80, within(0.005));
        assertThat(model.meanDetectable(0.9).orElseThrow() / model.mean().se()).isCloseTo(2.49, within(0.005));
    }

    @Test
    void theyFindTheTrueAverageAndTrend() {
        QrkdModel model = QrkdEstimator.withDefaults().fit(KnownDesign.RISING.sample(50_000, 1), KINK);
        Interval average = model.average(0.99).flatMap(Effect::pointwise).orElseThrow();
        Interval trend = model.trend(0.99).flatMap(Effect::pointwise).orElseThrow();
        assertThat(0.5).isBetween(average.lower(), average.upper());
        assertThat(0.8).isBetween(trend.lower(), trend.upper());
        assertThat(List.of(average.lower(), trend.lower())).allMatch(end -> end > 0.2);
    }

    @Test
    void theirPValuesAgreeWithTheirIntervals() {
        QrkdModel model = QUARTILES.fit(RISING, KINK);
        double p = model.average(0.95).orElseThrow().pValue();
        assertThat(model.average(1 - 0.99 * p)
                        .flatMap(Effect::pointwise)
                        .orElseThrow()
                        .contains(0))
                .isTrue();
        assertThat(model.average(1 - 1.01 * p)
                        .flatMap(Effect::pointwise)
                        .orElseThrow()
                        .contains(0))
                .isFalse();
    }

    @Test
    void oneQuantileIsItsOwnAverageAndHasNoTrend() {
        QrkdModel model = QUARTILES.withQuantiles(QuantileGrid.of(0.5)).fit(RISING, KINK);
        Interval own = model.uniformBand(0.95).points().get(0).pointwise().orElseThrow();
        Interval average = model.average(0.95).flatMap(Effect::pointwise).orElseThrow();
        assertThat(average.lower()).isCloseTo(own.lower(), within(1e-9));
        assertThat(average.upper()).isCloseTo(own.upper(), within(1e-9));
        assertThat(model.trend(0.95)).isEmpty();
    }

    @Test
    void anOpenEndOpensThemAndAnAllowanceWidensThem() {
        QrkdModel sparse = QUARTILES.withQuantiles(QuantileGrid.of(0.001, 0.5)).fit(RISING, KINK);
        assertThat(sparse.average(0.95).flatMap(Effect::pointwise).orElseThrow().isOpen())
                .isTrue();
        QrkdModel model = QUARTILES.fit(RISING, KINK);
        assertThat(model.withBendMultiple(1)
                        .average(0.95)
                        .flatMap(Effect::pointwise)
                        .orElseThrow()
                        .lower())
                .isLessThan(model.average(0.95)
                        .flatMap(Effect::pointwise)
                        .orElseThrow()
                        .lower());
    }

    @Test
    void aDifferenceHasTheDifferenceOfTheAveragesAndTheSumOfTheirVariances() {
        QrkdModel first = WALD.fit(RISING, KINK);
        QrkdModel second = WALD.fit(KnownDesign.NULL.sample(3000, 2), KINK);
        Effect one = first.average(0.95).orElseThrow();
        Effect other = second.average(0.95).orElseThrow();
        Effect difference = Comparison.of(first, second).average(0.95).orElseThrow();
        assertThat(difference.estimate()).isCloseTo(one.estimate() - other.estimate(), within(1e-12));
        assertThat(difference.detectable().orElseThrow())
                .isCloseTo(
                        Math.hypot(
                                one.detectable().orElseThrow(),
                                other.detectable().orElseThrow()),
                        withinPercentage(0.1));
    }

    @Test
    void aResultThatShowsNothingSaysWhatItRulesOut() {
        QrkdModel model = QUARTILES.fit(KnownDesign.NULL.sample(2000, 2), KINK);
        Interval average = model.average(0.95).flatMap(Effect::pointwise).orElseThrow();
        assertThat(Sheets.of(model, 0.95).finding())
                .endsWith("They rule out an average effect below " + Words.rounded(average.lower(), 3) + " or above "
                        + Words.rounded(average.upper(), 3) + ".");
    }
}
