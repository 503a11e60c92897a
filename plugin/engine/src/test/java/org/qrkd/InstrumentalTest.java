package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Covariate;
import org.qrkd.design.FuzzyEstimator;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.model.Band;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.numeric.Normal;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.storage.StoredFormat;

class InstrumentalTest {
    private static final Variables FUZZY = Table.PLAIN.withTreatment("d");
    private static final KinkDesign KINK = KinkDesign.fuzzy(0);
    private static final QrkdEstimator LINEAR = QrkdEstimator.withDefaults()
            .withOrder(1)
            .withBandwidth(BandwidthRule.given(1))
            .withBendBound(BendBound.of(0));

    /** Those with a low rank are likelier to take the treatment, and so are those far from the kink. */
    private static Table chosen(int rows, double bend, long seed, DoubleBinaryOperator outcome) {
        Random random = new Random(seed);
        return new Table(IntStream.range(0, rows)
                .mapToObj(row -> {
                    double x = random.nextDouble(-1, 1);
                    double z = random.nextGaussian();
                    double d = Normal.cumulative(-0.6 * z + 0.8 * random.nextGaussian()) < 0.1 + bend * Math.abs(x)
                            ? 1
                            : 0;
                    return Map.of(
                            "x",
                            x,
                            "d",
                            d,
                            "y",
                            outcome.applyAsDouble(z, d),
                            "noise",
                            random.nextGaussian(),
                            "unit",
                            (double) (row / 5));
                })
                .toList());
    }

    private static List<Interval> band(QrkdModel model) {
        return model.uniformBand(0.95).points().stream()
                .map(point -> point.uniform().orElseThrow())
                .toList();
    }

    @Test
    void matchesASearchWithQuantreg() {
        Path folder = Path.of("src/test/quantreg");
        QrkdModel model = LINEAR.withBandwidth(BandwidthRule.given(20))
                .withKernel(Kernel.UNIFORM)
                .withQuantiles(QuantileGrid.of(0.25, 0.5, 0.75))
                .withFuzzy(FuzzyEstimator.INSTRUMENTAL)
                .fit(
                        SharedFiles.sample(
                                folder.resolve("claims.csv"),
                                Variables.of("spell", "wage").withTreatment("benefit")),
                        KinkDesign.fuzzy(50));
        List<CSVRecord> expected = SharedFiles.records(folder.resolve("instrumental.csv"));
        for (int k = 0; k < 3; k++) {
            Band.Point point = model.uniformBand(0.95).points().get(k);
            // The score is a step function, and as good as zero over about a fifth of a standard error.
            assertThat(point.effect().estimate())
                    .isCloseTo(Double.parseDouble(expected.get(k).get("estimate")), within(0.01));
            assertThat(point.pointwise().orElseThrow().lower())
                    .isCloseTo(Double.parseDouble(expected.get(k).get("lower")), within(0.025));
            assertThat(point.pointwise().orElseThrow().upper())
                    .isCloseTo(Double.parseDouble(expected.get(k).get("upper")), within(0.025));
        }
    }

    @Test
    void findsOneEffectForAllWhereTheRatioFindsMany() {
        Sample sample = chosen(20_000, 0.8, 1, (z, d) -> z + 2 * d).sample(FUZZY);
        QrkdModel model = LINEAR.fit(sample, KINK);
        assertThat(model.inference().fuzzy()).isEqualTo(FuzzyEstimator.INSTRUMENTAL);
        assertThat(band(model)).allMatch(ends -> ends.contains(2) && ends.upper() - ends.lower() < 1.5);
        assertThat(model.test(Hypothesis.CONSTANT).rejected()).isFalse();
        assertThat(model.warnings()).isEmpty();

        QrkdModel ratio = LINEAR.withFuzzy(FuzzyEstimator.RATIO).fit(sample, KINK);
        assertThat(ratio.test(Hypothesis.CONSTANT).rejected()).isTrue();
        assertThat(ratio.warnings()).singleElement().asString().contains("not quantile effects of \"d\"");
        assertThat(ratio.mean()).isEqualTo(model.mean());
        assertThat(LINEAR.withBand(BandKind.WALD).fit(sample, KINK).isRatio()).isTrue();
    }

    @Test
    void followsAnEffectThatRisesWithTheRank() {
        Table table = chosen(20_000, 0.8, 2, (z, d) -> z + d * (1 + 3 * Normal.cumulative(z)))
                .with("y", row -> row.get("y") + row.get("noise"));
        QrkdModel model = LINEAR.fit(
                table.sample(FUZZY.withCovariates(List.of(Covariate.numeric("noise")))
                        .withCluster("unit")),
                KINK);
        assertThat(model.uniformBand(0.95).points())
                .allMatch(point -> point.uniform()
                        .orElseThrow()
                        .contains(1 + 3 * point.effect().tau()));
        assertThat(model.test(Hypothesis.CONSTANT).rejected()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "0.5"})
    void aLargerEffectOnlyShiftsTheResult(String bound) {
        Table table = chosen(8000, 0.8, 7, (z, d) -> z);
        QrkdEstimator estimator = QrkdEstimator.withDefaults()
                .withBendBound(BendBound.parse(bound))
                .withQuantiles(QuantileGrid.of(0.25, 0.5));
        QrkdModel none = estimator.fit(table.sample(FUZZY), KINK);
        QrkdModel large = estimator.fit(
                table.with("y", row -> row.get("y") + 20 * row.get("d")).sample(FUZZY), KINK);
        assertThat(large.mean().bandwidth()).isEqualTo(none.mean().bandwidth());
        assertThat(large.estimates().get(1).estimate())
                .isCloseTo(20 + none.estimates().get(1).estimate(), within(0.02));
        assertThat(band(large).get(1).lower()).isCloseTo(20 + band(none).get(1).lower(), within(0.05));
        assertThat(band(large).get(1).upper()).isCloseTo(20 + band(none).get(1).upper(), within(0.05));
        assertThat(large.estimates().get(0).quantileAtKink()).isBetween(-0.8, 0.0);
    }

    @Test
    void aKinkThatNoEffectExplainsIsNoFinding() {
        Table table = chosen(6000, 0, 8, (z, d) -> z).with("y", row -> row.get("y") + 3 * Math.abs(row.get("x")));
        QrkdModel model = LINEAR.withQuantiles(QuantileGrid.of(0.5)).fit(table.sample(FUZZY), KINK);
        assertThat(band(model)).containsExactly(new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        assertThat(model.estimates().get(0).se()).isEmpty();
        assertThat(String.join(" ", model.warnings()))
                .contains("something else may bend the outcome")
                .doesNotContain("mass point");
    }

    @Test
    void withoutAFirstStageNothingIsRuledOut() {
        QrkdModel model = LINEAR.fit(chosen(3000, 0, 3, (z, d) -> z + 2 * d).sample(FUZZY), KINK);
        assertThat(band(model)).allMatch(Interval::isOpen);
        assertThat(model.meanInterval(0.95).isOpen()).isTrue();
        assertThat(String.join(" ", model.warnings())).contains("first stage is weak", "open end");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void aLumpyOutcomeKeepsItsExactEffectInTheBand(double effect) {
        QrkdModel model = LINEAR.fit(
                chosen(6000, 0.8, 4, (z, d) -> Math.rint(z) + effect * d).sample(FUZZY), KINK);
        assertThat(band(model)).allMatch(ends -> ends.contains(effect));
        assertThat(band(model).get(4).contains(effect + 1.5)).isFalse();
        assertThat(model.estimates().get(4).estimate()).isCloseTo(effect, within(1e-3));
    }

    @Test
    void aTreatmentThatFollowsTheRuleGivesTheSharpKinksBandAndAllowance() {
        Table table = Table.of(KnownDesign.RISING, 3000, 5).with("d", row -> Math.abs(row.get("x")));
        QrkdEstimator estimator = QrkdEstimator.withDefaults()
                .withBandwidth(BandwidthRule.given(2))
                .withBendBound(BendBound.of(0.3));
        List<Interval> sharp = band(estimator.fit(table.sample(), KnownDesign.RISING.kink()));
        QrkdModel model = estimator.withFuzzy(FuzzyEstimator.INSTRUMENTAL).fit(table.sample(FUZZY), KINK);
        for (int k = 0; k < sharp.size(); k++) {
            double slack = 0.2 * (sharp.get(k).upper() - sharp.get(k).lower());
            assertThat(band(model).get(k).lower()).isCloseTo(sharp.get(k).lower(), within(slack));
            assertThat(band(model).get(k).upper()).isCloseTo(sharp.get(k).upper(), within(slack));
        }
        double breakdown = model.breakdown(0.95).orElseThrow();
        assertThat(model.withBendMultiple(0.95 * breakdown)
                        .test(Hypothesis.ZERO)
                        .rejected())
                .isTrue();
        assertThat(model.withBendMultiple(1.05 * breakdown)
                        .test(Hypothesis.ZERO)
                        .rejected())
                .isFalse();
    }

    @Test
    void dependsOnNeitherThreadsNorUnitsAndIsStoredWhole() throws IOException {
        Table table = chosen(3000, 0.8, 6, (z, d) -> z + 2 * d);
        QrkdEstimator estimator = LINEAR.withBendBound(BendBound.auto());
        QrkdModel model = estimator.withThreads(1).fit(table.sample(FUZZY), KINK);
        assertThat(estimator.withThreads(3).fit(table.sample(FUZZY), KINK)).isEqualTo(model);
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        StoredFormat.MODEL.save(model, stored);
        assertThat(StoredFormat.MODEL.load(new ByteArrayInputStream(stored.toByteArray())))
                .isEqualTo(model);
        QrkdModel recoded = estimator.fit(
                table.with("d", row -> 7 - 4 * row.get("d"))
                        .with("y", row -> 1000 * row.get("y"))
                        .sample(FUZZY),
                KINK);
        for (int k = 0; k < 9; k++) {
            assertThat(recoded.estimates().get(k).estimate() / -250)
                    .isCloseTo(model.estimates().get(k).estimate(), within(0.02));
        }
    }

    @Test
    void isRefusedWithoutATreatmentOrTheScoreBand() {
        QrkdEstimator estimator = LINEAR.withFuzzy(FuzzyEstimator.INSTRUMENTAL);
        assertThatThrownBy(() -> estimator.check(Table.PLAIN, KinkDesign.sharp(0, 0, 1)))
                .hasMessageContaining("needs a treatment column");
        assertThatThrownBy(() -> estimator.withBand(BandKind.WALD).check(FUZZY, KINK))
                .hasMessageContaining("needs the score band");
    }

    /**
     * Weeks, with lumps at 26 and 38. Only at the true effect do the lumps of the treated lie on the others', so a quantile may
     * accept that effect and none around it. A search that steps over it covers half of the time.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3.7})
    void anEffectThatLinesUpTheLumpsIsAlwaysTried(double effect) {
        DoubleBinaryOperator weeks = (z, d) -> (z > 0.9 ? 38 : z > -0.1 ? 26 : Math.rint(24 + 10 * z)) + effect * d;
        List<List<Interval>> bands = LongStream.range(0, 12)
                .mapToObj(seed -> band(LINEAR.withOrder(2)
                        .withDraws(499)
                        .fit(chosen(2000, 0.8, seed, weeks).sample(FUZZY), KINK)))
                .toList();
        assertThat(bands)
                .filteredOn(band -> band.stream().allMatch(ends -> ends.contains(effect)))
                .hasSizeGreaterThan(10);
        assertThat(bands).anyMatch(band -> !band.get(4).isOpen());
    }
}
