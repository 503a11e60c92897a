package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variance;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.wording.Words;

/** The allowance for bends, and the mean's and the elasticities' intervals, against closed forms. */
class BendBoundTest {
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults();
    private static final QrkdEstimator ALLOWING = DEFAULTS.withBendBound(BendBound.auto());
    private static final QrkdEstimator FROZEN = DEFAULTS.withBandwidth(BandwidthRule.auto());
    private static final KinkDesign KINK = KinkDesign.sharp(0, 0, 1);

    /** Evenly spaced on (−1, 1). */
    private static Sample grid(int rows, DoubleUnaryOperator curve, double noise, long seed) {
        Random random = new Random(seed);
        double[] x = IntStream.range(0, rows)
                .mapToDouble(k -> (2 * k + 1.0) / rows - 1)
                .toArray();
        return Sample.of(
                x,
                Arrays.stream(x)
                        .map(u -> curve.applyAsDouble(u) + noise * random.nextGaussian())
                        .toArray());
    }

    /**
     * On (0, 1), least squares gives u²/2 the slope 1/2 in a line, u³/6 the slope −1/10 in a quadratic, and u⁴/24 the
     * slope 1/84 in a cubic. The two sides add up.
     */
    @ParameterizedTest
    @CsvSource({"1, 2, 1", "2, 6, 0.2", "3, 24, 0.0238095"})
    void theWorstBiasIsThatOfTheWorstCurve(int order, double factorial, double expected) {
        Sample sample = grid(4000, x -> 3 * Math.pow(Math.abs(x), order + 1) / factorial, 1e-7, 1);
        QrkdModel model = DEFAULTS.withOrder(order)
                .withKernel(Kernel.UNIFORM)
                .withBandwidth(BandwidthRule.given(1))
                .withQuantiles(QuantileGrid.of(0.5))
                .withBendBound(BendBound.of(3))
                .fit(sample, KINK);
        assertThat(model.uniformBand(0.95).points().get(0).worstBias()).isCloseTo(3 * expected, withinPercentage(0.5));
        assertThat(Math.abs(model.mean().estimate())).isCloseTo(3 * expected, withinPercentage(0.5));
    }

    /** The third derivative is 6. The frozen rule takes half of it. */
    @ParameterizedTest
    @CsvSource({"tested, 5.99, 6.01", "auto, 2.4, 3.6"})
    void theRuleOfThumbFollowsTheBendsAndTheUnits(String rule, double least, double most) {
        QrkdEstimator estimator = ALLOWING.withBandwidth(BandwidthRule.parse(rule));
        double unit = ruleOfThumb(estimator, grid(2000, x -> x * x * x, 1e-8, 1));
        assertThat(unit).isBetween(least, most);
        assertThat(ruleOfThumb(estimator, grid(2000, x -> 5 * x * x * x + Math.abs(x) + x * x, 5e-8, 1)))
                .isCloseTo(5 * unit, withinPercentage(1));
    }

    private static double ruleOfThumb(QrkdEstimator estimator, Sample sample) {
        return estimator
                .withQuantiles(QuantileGrid.of(0.5))
                .fit(sample, KINK)
                .bendBound()
                .orElseThrow()
                .upper();
    }

    @Test
    void aLargerBoundNarrowsTheFrozenRulesWindow() {
        Sample sample = KnownDesign.CONSTANT.sample(4000, 1);
        double[] widths = Arrays.stream(new double[] {1000, 10, 1, 0})
                .map(bound -> FROZEN.withBendBound(BendBound.of(bound))
                        .selectBandwidths(sample, KINK)
                        .bandwidths()
                        .get(0)
                        .width())
                .toArray();
        assertThat(widths).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aBandwidthThatIsTooWideForTheBendsIsNamedAsTheCause() {
        QrkdModel model = DEFAULTS.withBandwidth(BandwidthRule.given(3))
                .fit(KnownDesign.WAVE.sample(4000, 1), KnownDesign.WAVE.kink());
        assertThat(model.uniformBand(0.95).points())
                .allMatch(point -> point.uniform().orElseThrow().contains(0.5))
                .noneMatch(point -> point.uniform().orElseThrow().isOpen());
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("too wide for the bound"));
    }

    @ParameterizedTest
    @EnumSource
    void theFindingGoesAtTheBreakdown(BandKind kind) {
        for (QrkdEstimator estimator : List.of(DEFAULTS, FROZEN)) {
            assertBreakdown(estimator.withBand(kind).fit(KnownDesign.CONSTANT.sample(8000, 1), KINK));
        }
    }

    private static void assertBreakdown(QrkdModel model) {
        double breakdown = model.breakdown(0.95).orElseThrow();
        assertThat(model.withBendMultiple(0.999 * breakdown)
                        .test(Hypothesis.ZERO)
                        .rejected())
                .isTrue();
        assertThat(model.withBendMultiple(1.001 * breakdown)
                        .test(Hypothesis.ZERO)
                        .rejected())
                .isFalse();
        assertThat(model.bendsInWords(0.95))
                .contains("away from the closest quadratics", "third derivative", "breakdown");
    }

    /** On 0 to h, M x³ / 6 is within M h³ / 192 of a quadratic, and no nearer: the rest is a Chebyshev polynomial. */
    @Test
    void theBendIsGivenAsAPlotWouldShowIt() {
        QrkdModel model = DEFAULTS.fit(KnownDesign.CONSTANT.sample(8000, 1), KINK);
        double bound = model.withBendMultiple(model.breakdown(0.95).orElseThrow())
                .bendBound()
                .orElseThrow()
                .upper();
        assertThat(model.bendsInWords(0.95))
                .contains(
                        " " + Words.rounded(bound * Math.pow(model.mean().bandwidth(), 3) / 192, 2) + " or more away");
    }

    @Test
    void theFindingOfAYesOrNoOutcomeGoesAtItsBreakdownToo() {
        Sample plain = FlatSamples.of(20_000, 1, x -> 1.5 * Math.abs(x) - 0.7);
        QrkdModel model = DEFAULTS.fit(plain.withOutcome(row -> plain.outcome(row) > 0 ? 1 : 0), KINK);
        double breakdown = model.breakdown(0.95).orElseThrow();
        assertThat(model.withBendMultiple(breakdown).meanInterval(0.95).lower()).isCloseTo(0, within(1e-9));
        assertThat(model.bendsInWords(0.95)).contains("The interval excludes zero unless a smooth bend");
    }

    @Test
    void theRuleOfThumbOnceIsTheBandThatAllowsForBends() {
        Sample sample = KnownDesign.CONSTANT.sample(2000, 1);
        QrkdModel frozen = FROZEN.fit(sample, KINK);
        assertThat(frozen.withBendMultiple(1)).isEqualTo(frozen);
        assertThat(DEFAULTS.fit(sample, KINK)
                        .withBendMultiple(1)
                        .uniformBand(0.95)
                        .points())
                .isEqualTo(ALLOWING.fit(sample, KINK).uniformBand(0.95).points());
    }

    @Test
    void theTestOfAConstantEffectAllowsOnlyForBendsThatDiffer() {
        QrkdModel model = DEFAULTS.fit(KnownDesign.RISING.sample(20_000, 1), KINK);
        // Raises the bound until one effect lies within the whole band.
        for (double multiple = 1;
                !model.uniformBand(0.95).points().stream()
                        .allMatch(point -> point.uniform().orElseThrow().contains(1));
                multiple += 0.1) {
            model = model.withBendMultiple(multiple);
        }
        assertThat(model.test(Hypothesis.CONSTANT).rejected()).isTrue();
        assertThat(model.withBendMultiple(20).test(Hypothesis.CONSTANT).rejected())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 3})
    void theMeansIntervalHasItsLevelUnderTheWorstBias(double bound) {
        QrkdModel model = DEFAULTS.withBandwidth(BandwidthRule.given(2))
                .withBendBound(BendBound.of(bound))
                .fit(KnownDesign.CONSTANT.sample(1000, 2), KINK);
        Interval interval = model.meanInterval(0.9);
        double half = (interval.upper() - interval.lower()) / 2;
        NormalDistribution error = new NormalDistribution(
                model.uniformBand(0.9).points().get(0).worstBias(), model.mean().se());
        assertThat(error.probability(-half, half)).isCloseTo(0.9, within(1e-9));
        double estimate = Math.abs(model.mean().estimate());
        assertThat(model.meanPValue()).isCloseTo(1 - error.probability(-estimate, estimate), within(1e-9));
    }

    /** The level at the kink is so near zero that its error matters as much as the effect's. */
    @Test
    void anElasticitysIntervalCarriesTheErrorOfTheLevel() {
        QrkdEstimator estimator = DEFAULTS.withBendBound(BendBound.of(0))
                .withBandwidth(BandwidthRule.given(1))
                .withOrder(1)
                .withQuantiles(QuantileGrid.of(0.5))
                .withDraws(99);
        int[] covered = new int[2];
        for (int seed = 0; seed < 300; seed++) {
            QrkdModel model =
                    estimator.fit(grid(600, x -> 0.5 + 4 * Math.max(0, x), 1, seed), KINK.withPolicyLevel(-2));
            covered[0] += model.meanElasticityInterval(0.9).orElseThrow().contains(-16) ? 1 : 0;
            covered[1] += model.uniformBand(0.9)
                            .points()
                            .get(0)
                            .elasticity()
                            .orElseThrow()
                            .contains(-16)
                    ? 1
                    : 0;
        }
        assertThat(Arrays.stream(covered)).allSatisfy(count -> assertThat(count).isBetween(256, 284));
    }

    @Test
    void thePapersVarianceBringsThePapersBand() {
        QrkdEstimator paper = DEFAULTS.withVariance(Variance.PUBLISHED);
        Sample sample = KnownDesign.CONSTANT.sample(1000, 1);
        assertThat(paper.fit(sample, KINK))
                .isEqualTo(paper.withBand(BandKind.WALD)
                        .withBendBound(BendBound.of(0))
                        .fit(sample, KINK));
        assertThatThrownBy(() -> paper.withBendBound(BendBound.of(1)).fit(sample, KINK))
                .isInstanceOf(QrkdException.class)
                .hasMessageContaining("bound on bends");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "1e999", "some", ""})
    void aBadBoundIsRefused(String text) {
        assertThatThrownBy(() -> BendBound.parse(text))
                .isInstanceOf(QrkdException.class)
                .hasMessageContaining("choose auto");
    }
}
