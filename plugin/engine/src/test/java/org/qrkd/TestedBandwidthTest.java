package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qrkd.SharedFiles.ILLINOIS_KINK;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Thresholds;
import org.qrkd.design.Variables;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.QrkdModel;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

/** The default rule, and the outcomes that it must cope with. The widths of real data are those of a prototype in numpy. */
class TestedBandwidthTest {
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults();
    private static final KinkDesign KINK = KinkDesign.sharp(0, 0, 1);

    private static double width(Sample sample, KinkDesign kink) {
        return DEFAULTS.selectBandwidths(sample, kink).meanBandwidth().orElseThrow();
    }

    /** For x ~ U(−1, 1), whose distance from the kink has the 0.9 quantile 0.9. */
    private static double firstWidth(int rows) {
        return 0.42 * 6 * 0.9 * Math.pow(rows, -1 / 7.0);
    }

    @Test
    void aTrueQuadraticKeepsTheFirstWindowAboutNineTimesInTen() {
        long kept = IntStream.range(0, 100)
                .mapToDouble(seed -> width(FlatSamples.of(2000, seed, x -> x * Math.abs(x) + Math.max(x, 0)), KINK))
                .filter(width -> Math.abs(width / firstWidth(2000) - 1) < 0.04)
                .count();
        assertThat(kept).isBetween(80L, 97L);
    }

    @Test
    void aWaveNarrowsItByWholeSteps() {
        double straight = width(FlatSamples.of(8000, 1, x -> x), KINK);
        double steps =
                4 * Math.log(straight / width(FlatSamples.of(8000, 1, x -> Math.sin(9 * x)), KINK)) / Math.log(2);
        assertThat(steps).isGreaterThan(3).isCloseTo(Math.rint(steps), within(1e-9));
    }

    @Test
    void aCurveThatNeverFitsEndsAtTheLeastRowsWithAWarning() {
        QrkdModel model = DEFAULTS.fit(FlatSamples.of(2000, 1, x -> 1000 * Math.sqrt(Math.abs(x))), KINK);
        var least = model.estimates().get(0).bandwidth();
        assertThat(Math.min(least.rowsLeft(), least.rowsRight())).isBetween(61, 70);
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("the narrowest with enough rows"));
    }

    @ParameterizedTest
    @CsvSource({"4, true", "8, false"})
    void tooFewClustersForTheTestAreNamed(int clusters, boolean blind) {
        int[] count = {0};
        Table table = Table.of(KnownDesign.WAVE, 4000, 1).with("id", row -> count[0]++ % clusters);
        assertThat(DEFAULTS.fit(table.sample(Table.PLAIN.withCluster("id")), KINK)
                        .warnings()
                        .toString()
                        .contains("test of fit is blind"))
                .isEqualTo(blind);
    }

    @Test
    void theShoulderOfASteepShareIsKeptOut() {
        for (int seed = 0; seed < 20; seed++) {
            Sample score = FlatSamples.of(2000, seed, x -> 4 * x + 1);
            Sample yes = score.withOutcome(row -> score.outcome(row) > 0 ? 7 : 3);
            // At the kink the share is Φ(1), and its tangent reaches 1 at 0.16.
            assertThat(width(yes, KINK)).isLessThan(0.25);
        }
    }

    @Test
    void aShareTakesItsOwnBandwidthOrItsOutcomesIfThatIsLess() {
        int capped = 0;
        for (int seed = 0; seed < 10; seed++) {
            Sample wavy = FlatSamples.of(4000, seed, x -> 0.2 * Math.sin(9 * x));
            double ofOutcome = width(wavy, KINK);
            double own = width(wavy.withOutcome(row -> wavy.outcome(row) > 1.5 ? 1 : 0), KINK);
            assertThat(DEFAULTS.shares(wavy, KINK, Thresholds.of(1.5))
                            .uniformBand(0.95)
                            .get(0)
                            .bandwidth())
                    .hasValue(Math.min(own, ofOutcome));
            capped += ofOutcome < own ? 1 : 0;
        }
        assertThat(capped).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"benefits_paid_year, 1310", "weeks_paid_year, 2204", "post_claim_earnings, 2210"})
    void illinoisHasThePrototypesWidths(String outcome, double expected) {
        assertThat(width(SharedFiles.illinois(outcome), ILLINOIS_KINK)).isCloseTo(expected, within(1.0));
    }

    @Test
    void theMechanicalEffectOnBenefitsPaidShowsWithOrWithoutTheSecondRow() {
        Sample all = SharedFiles.illinois("benefits_paid_year");
        assertThat(DEFAULTS.fit(all, ILLINOIS_KINK)
                        .test(Hypothesis.ZERO)
                        .pValue()
                        .orElseThrow())
                .isLessThan(0.01);
        for (int dropped = 0; dropped < all.size(); dropped += 1200) {
            int row = dropped;
            assertThat(width(all.where(other -> other != row), ILLINOIS_KINK)).isCloseTo(1310, withinPercentage(1));
        }
    }

    @Test
    void onlyTheTestedBandwidthMakesNoAllowanceUnlessAsked() {
        Sample sample = KnownDesign.CONSTANT.sample(2000, 1);
        ToDoubleFunction<QrkdEstimator> bound = estimator ->
                estimator.fit(sample, KINK).bendBound().orElseThrow().upper();
        assertThat(bound.applyAsDouble(DEFAULTS)).isZero();
        assertThat(List.of(
                        DEFAULTS.withBendBound(BendBound.auto()),
                        DEFAULTS.withBandwidth(BandwidthRule.auto()),
                        DEFAULTS.withBandwidth(BandwidthRule.given(1))))
                .allMatch(estimator -> bound.applyAsDouble(estimator) > 0);
    }

    @Test
    void theWaldBandKeepsTheReleasedRuleUnlessAnotherIsSet() {
        Sample sample = KnownDesign.CONSTANT.sample(2000, 1);
        QrkdEstimator wald = DEFAULTS.withBand(BandKind.WALD).withOrder(1);
        assertThat(wald.fit(sample, KINK).provenance().fit().bandwidth()).isEqualTo(BandwidthRule.auto());
        assertThat(wald.withBandwidth(BandwidthRule.tested())
                        .fit(sample, KINK)
                        .provenance()
                        .fit()
                        .bandwidth())
                .isEqualTo(BandwidthRule.tested());
    }

    @Test
    void aGradeThatCutsAStraightScoreShowsNoEffectAndPointsToTheShares() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            double[] age = random.doubles(4000, -8.5, 8.5).map(Math::rint).toArray();
            double[] grade = IntStream.range(0, age.length)
                    .mapToDouble(row ->
                            Math.max(1, Math.min(5, Math.rint(3.2 + 0.1 * age[row] + random.nextGaussian()))))
                    .toArray();
            QrkdModel model = DEFAULTS.fit(Sample.of(age, grade), KINK);
            assertThat(model.test(Hypothesis.ZERO).rejected()).isFalse();
            assertThat(model.warnings()).anyMatch(warning -> warning.contains("Read the effects on shares"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneWildOutcomeIsNamedAndMovesNoQuantile(boolean chosen) {
        Random random = new Random(1);
        int[] count = {0};
        Table table = Table.of(KnownDesign.NULL, 4000, 1)
                .with("id", row -> count[0]++)
                .with("x", row -> row.get("id") == 0 ? 0.3 : row.get("x"))
                .with(
                        "d",
                        row -> chosen
                                ? (random.nextDouble() < 0.1 + Math.abs(row.get("x")) ? 1 : 0)
                                : Math.max(0, row.get("x")))
                .with("y", row -> row.get("id") == 0 ? 8 : 2 * row.get("d") + 0.5 * random.nextGaussian());
        Variables columns = chosen ? Table.PLAIN.withTreatment("d") : Table.PLAIN;
        KinkDesign kink = chosen ? KinkDesign.fuzzy(0) : KINK;
        QrkdModel plain = DEFAULTS.fit(table.sample(columns), kink);
        QrkdModel wild = DEFAULTS.fit(
                table.with("y", row -> row.get("id") == 0 ? 10_000 : row.get("y"))
                        .sample(columns),
                kink);
        for (int k = 2; k < 7; k++) {
            assertThat(wild.estimates().get(k).estimate())
                    .isCloseTo(plain.estimates().get(k).estimate(), within(0.05));
        }
        assertThat(plain.warnings()).noneMatch(warning -> warning.startsWith("One value"));
        assertThat(wild.warnings()).anyMatch(warning -> warning.matches("One value of \"y\", 10,?000, lies far.*"));
    }
}
