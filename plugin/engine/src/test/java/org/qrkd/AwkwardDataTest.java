package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.design.Variance;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.QuantileEstimate;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

/** Awkward data get the right answer, or a message that names the cause. */
class AwkwardDataTest {
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults().withDraws(200);
    private static final QrkdEstimator GIVEN = DEFAULTS.withBandwidth(BandwidthRule.given(1.5));
    private static final KinkDesign KINK = KnownDesign.CONSTANT.kink();
    private static final Table TABLE = Table.of(KnownDesign.CONSTANT, 3000, 1);

    private final Random random = new Random(1);

    @Test
    void impossibleDesignsAreRefusedByCause() {
        assertRefused(() -> DEFAULTS.fit(TABLE.sample(), KinkDesign.sharp(4347, 0, 1)), "4347", "outside", "\"x\"");
        assertRefused(() -> KinkDesign.sharp(0, 2, 2), "slopes are equal");
        assertRefused(() -> QuantileGrid.of(0, 0.5), "quantile 0");
        assertRefused(() -> QuantileGrid.of(0.5, 1), "quantile 1");
        assertRefused(
                () -> DEFAULTS.fit(TABLE.where(row -> row.get("x") < 0.003).sample(), KINK), "Too few rows", "right");
        assertRefused(
                () -> DEFAULTS.withBandwidth(BandwidthRule.given(0.004)).fit(TABLE.sample(), KINK),
                "Too few rows",
                "Widen");
        assertRefused(
                () -> DEFAULTS.fit(
                        TABLE.with("x", row -> Math.signum(row.get("x"))).sample(), KINK),
                "distinct");
        assertRefused(() -> TABLE.where(row -> false).sample(), "no rows");
    }

    @Test
    void impossibleValuesAreRefusedWithTheirRow() {
        Object seventh = TABLE.rows().get(6);
        assertRefused(
                () -> TABLE.with("y", row -> row.equals(seventh) ? Double.NEGATIVE_INFINITY : 1)
                        .sample(),
                "row 7",
                "\"y\"",
                "infinite");
        assertRefused(
                () -> TABLE.with("w", row -> row.equals(seventh) ? -1 : 1).sample(Table.PLAIN.withWeights("w")),
                "row 7",
                "negative weight");
    }

    @Test
    void thePublishedVarianceIsRefusedWhereItHasNoForm() {
        QrkdEstimator published = DEFAULTS.withVariance(Variance.PUBLISHED);
        assertRefused(() -> published.check(Table.PLAIN.withWeights("w"), KINK), "published variance", "weights");
        assertRefused(() -> published.check(Table.PLAIN.withCluster("c"), KINK), "published variance", "cluster");
        assertRefused(
                () -> published.check(Table.PLAIN.withTreatment("t"), KinkDesign.fuzzy(0)),
                "published variance",
                "fuzzy");
        assertRefused(
                () -> published.check(covariates(Covariate.numeric("a")), KINK), "published variance", "covariates");
    }

    @Test
    void constantAndCollinearCovariatesAreDroppedAndNamed() {
        Table table = TABLE.with("a", row -> random.nextGaussian())
                .with("twice", row -> 2 * row.get("a") + row.get("x"))
                .with("same", row -> 3);
        QrkdModel model = DEFAULTS.fit(
                table.sample(covariates(Covariate.numeric("a"), Covariate.numeric("twice"), Covariate.numeric("same"))),
                KINK);
        assertSameEstimates(model, DEFAULTS.fit(table.sample(covariates(Covariate.numeric("a"))), KINK));
        assertThat(model.warnings()).singleElement().asString().contains("Dropped", "\"twice\"", "\"same\"");
    }

    @Test
    void aCategoryOutsideTheWindowDoesNoHarm() {
        Table table = TABLE.with("group", row -> row.get("x") > 2 ? 0 : 1 + random.nextInt(2));
        Variables variables = covariates(Covariate.nominal("group"));
        assertSameEstimates(
                GIVEN.fit(table.sample(variables), KINK),
                GIVEN.fit(table.where(row -> row.get("group") > 0).sample(variables), KINK));
    }

    @Test
    void aWeightOfZeroIsAnAbsentRow() {
        Table table = TABLE.with("w", row -> random.nextInt(2));
        assertSameEstimates(
                DEFAULTS.fit(table.sample(Table.PLAIN.withWeights("w")), KINK),
                DEFAULTS.fit(table.where(row -> row.get("w") > 0).sample(), KINK));
    }

    @Test
    void anOutlierInTheTailChangesNoEstimate() {
        Object highest = TABLE.where(row -> Math.abs(row.get("x")) < 0.5).rows().stream()
                .max((a, b) -> Double.compare(a.get("y") - a.get("x"), b.get("y") - b.get("x")))
                .orElseThrow();
        Table wild = TABLE.with("y", row -> row.equals(highest) ? 1e15 : row.get("y"));
        QrkdModel model = DEFAULTS.fit(wild.sample(), KINK);
        QrkdModel tame = DEFAULTS.fit(TABLE.sample(), KINK);
        assertSameEstimates(model, tame);
        assertThat(model.estimates().get(8).se().orElseThrow())
                .isCloseTo(tame.estimates().get(8).se().orElseThrow(), within(1e-4));
    }

    @Test
    void fewDistinctValuesAreReported() {
        QrkdModel model = DEFAULTS.fit(
                TABLE.with("x", row -> Math.rint(2 * row.get("x")) / 2).sample(), KINK);
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("few distinct values"));
    }

    @Test
    void fewClustersAndAWeakFirstStageAreReported() {
        Table table = TABLE.with("state", row -> random.nextInt(12)).with("t", row -> random.nextGaussian());
        assertThat(DEFAULTS.fit(table.sample(Table.PLAIN.withCluster("state")), KINK)
                        .warnings())
                .singleElement()
                .asString()
                .contains("Few clusters", "12");
        assertThat(DEFAULTS.fit(table.sample(Table.PLAIN.withTreatment("t")), KinkDesign.fuzzy(0))
                        .warnings())
                .anyMatch(warning -> warning.contains("first stage is weak"));
    }

    @Test
    void aCoarseOutcomeIsReportedUntilItsJitterFillsTheSteps() {
        Sample counts = TABLE.with("y", row -> Math.rint(3 * row.get("y"))).sample();
        for (double jitter : new double[] {0, 0.01}) {
            assertThat(DEFAULTS.withJitter(jitter).fit(counts, KINK).warnings())
                    .anyMatch(warning -> warning.contains("Read the effects on shares, or use a jitter of 1."));
        }
        assertThat(DEFAULTS.withJitter(1).fit(counts, KINK).warnings()).isEmpty();
        assertThat(DEFAULTS.fit(
                                TABLE.with("y", row -> Math.rint(100 * row.get("y")))
                                        .sample(),
                                KINK)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aHeapAtTheKinkIsReportedAndDoesNotNarrowTheBandwidth() {
        Table table = TABLE.with("heaped", row -> random.nextInt(5) == 0 ? 0 : 1)
                .with("x", row -> row.get("heaped") * row.get("x"))
                .with("y", row -> row.get("x") == 0 ? 0.5 + random.nextGaussian() / 2 : row.get("y"));
        QrkdModel model = DEFAULTS.withBendBound(BendBound.of(0)).fit(table.sample(), KINK);
        assertThat(model.warnings()).singleElement().asString().contains("heap");
        assertThat(model.mean().bandwidth())
                .isEqualTo(DEFAULTS.fit(table.where(row -> row.get("x") != 0).sample(), KINK)
                        .mean()
                        .bandwidth())
                .isGreaterThan(1.3);
    }

    @Test
    void whatMakesErrorsUnreliableIsReported() {
        Table table = TABLE.with("firm", row -> Math.max(0, random.nextInt(2000) - 1800))
                .with("w", row -> Math.exp(3 * random.nextGaussian()))
                .with("group", row -> random.nextInt(120));
        assertWarns(DEFAULTS.fit(table.sample(Table.PLAIN.withCluster("firm")), KINK), "Unequal clusters");
        assertWarns(DEFAULTS.fit(table.sample(Table.PLAIN.withWeights("w")), KINK), "cannot be trusted");
        assertWarns(DEFAULTS.fit(table.sample(covariates(Covariate.nominal("group"))), KINK), "per covariate column");
        assertWarns(
                GIVEN.withVariance(Variance.PUBLISHED)
                        .fit(TABLE.where(row -> row.get("x") < 0.5).sample(), KINK),
                "beyond the data");
    }

    @Test
    void clusteredErrorsDoNotDependOnTheOutcomesSign() {
        Table table = TABLE.with("firm", row -> random.nextInt(60));
        Variables variables = covariates(Covariate.nominal("firm")).withCluster("firm");
        QrkdModel plain = GIVEN.fit(table.sample(variables), KINK);
        QrkdModel negated = GIVEN.fit(table.with("y", row -> -row.get("y")).sample(variables), KINK);
        assertThat(negated.estimates().get(8).se().orElseThrow())
                .isCloseTo(plain.estimates().get(0).se().orElseThrow(), within(1e-6));
    }

    @Test
    void equalDistancesFromDifferentKinksStayEqual() {
        Table table = TABLE.with("kink", row -> random.nextInt(9000) / 10.0)
                .with("x", row -> Math.rint(10 * row.get("kink") + 2 * row.get("x")) / 10);
        assertWarns(DEFAULTS.fit(table.sample(Table.PLAIN.withKinkColumn("kink")), KINK), "few distinct values");
    }

    @Test
    void anExtremeQuantileIsReported() {
        assertThat(DEFAULTS.withQuantiles(QuantileGrid.of(0.002, 0.5))
                        .fit(TABLE.sample(), KINK)
                        .warnings())
                .first()
                .asString()
                .contains("quantile 0.002", "cannot be trusted");
        assertThat(DEFAULTS.fit(TABLE.sample(), KINK).warnings()).isEmpty();
    }

    @Test
    void aHoleLeavesNoBandwidthToTrust() {
        Table hole = Table.of(KnownDesign.WAVE, 20_000, 1).where(row -> Math.abs(row.get("x")) > 0.6);
        assertThat(DEFAULTS.fit(hole.sample(), KINK).warnings())
                .anyMatch(warning -> warning.contains("hole at the kink"))
                .anyMatch(warning -> warning.contains("seen to fit at no bandwidth"));
    }

    @Test
    void anOutcomeWithoutNoiseGivesItsExactEffectAndNoError() {
        for (double effect : new double[] {0, 3}) {
            QrkdModel model = DEFAULTS.fit(
                    TABLE.with("y", row -> 5 + effect * Math.abs(row.get("x"))).sample(), KINK);
            assertThat(model.estimates()).allSatisfy(estimate -> {
                assertThat(estimate.estimate()).isCloseTo(effect, within(1e-9));
                assertThat(estimate.se()).isEmpty();
            });
        }
    }

    private static Variables covariates(Covariate... covariates) {
        return Table.PLAIN.withCovariates(List.of(covariates));
    }

    private static void assertWarns(QrkdModel model, String words) {
        assertThat(model.warnings()).anyMatch(warning -> warning.contains(words));
    }

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(QrkdException.class).hasMessageContainingAll(words);
    }

    private static void assertSameEstimates(QrkdModel found, QrkdModel expected) {
        assertThat(found.estimates().stream()
                        .mapToDouble(QuantileEstimate::estimate)
                        .toArray())
                .containsExactly(
                        expected.estimates().stream()
                                .mapToDouble(QuantileEstimate::estimate)
                                .toArray(),
                        within(1e-8));
    }
}
