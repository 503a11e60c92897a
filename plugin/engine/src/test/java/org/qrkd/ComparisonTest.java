package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.design.BandKind;
import org.qrkd.design.BendBound;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.model.Comparison;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.TestForm;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.storage.Fixtures;
import org.qrkd.study.GroupComparison;
import org.qrkd.study.GroupModel;
import org.qrkd.study.Study;

class ComparisonTest {
    private static final QrkdEstimator SCORE = QrkdEstimator.withDefaults().withBendBound(BendBound.of(0));
    private static final QrkdEstimator WALD = SCORE.withBand(BandKind.WALD);

    private static QrkdModel fit(QrkdEstimator estimator, KnownDesign design, long seed) {
        return estimator.fit(design.sample(4000, seed), design.kink());
    }

    private static double halfWidth(Optional<Interval> ends) {
        return (ends.orElseThrow().upper() - ends.orElseThrow().lower()) / 2;
    }

    @Test
    void theVariancesOfSeparateWaldModelsAdd() {
        QrkdModel first = fit(WALD, KnownDesign.RISING, 1);
        QrkdModel second = fit(WALD, KnownDesign.NULL, 2);
        Comparison comparison = Comparison.of(first, second);
        assertThat(comparison.warnings()).isEmpty();
        for (int k = 0; k < 9; k++) {
            Effect difference = comparison.uniformBand(0.95).get(k);
            double se = Math.hypot(
                    first.estimates().get(k).se().orElseThrow(),
                    second.estimates().get(k).se().orElseThrow());
            assertThat(difference.estimate())
                    .isEqualTo(first.estimates().get(k).estimate()
                            - second.estimates().get(k).estimate());
            assertThat(halfWidth(difference.pointwise())).isCloseTo(1.96 * se, within(0.002 * se));
            // The largest of nine correlated normals. Two models' own draws are equal, and would cancel.
            assertThat(halfWidth(difference.uniform()) / se).isBetween(2.55, 2.8);
        }
        double z = Math.abs(comparison.meanDifference())
                / Math.hypot(first.mean().se(), second.mean().se());
        assertThat(halfWidth(Optional.of(comparison.meanInterval(0.95))))
                .isCloseTo(1.96 * Math.abs(comparison.meanDifference()) / z, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theBandHoldsTheTrueDifferenceAndTurnsOverWithTheOrder(long seed) {
        QrkdModel first = SCORE.fit(KnownDesign.RISING.sample(20_000, seed), KnownDesign.RISING.kink());
        QrkdModel second = SCORE.fit(KnownDesign.NULL.sample(20_000, seed + 10), KnownDesign.NULL.kink());
        Comparison comparison = Comparison.of(first, second);
        List<Effect> band = comparison.uniformBand(0.99);
        List<Effect> turned = Comparison.of(second, first).uniformBand(0.99);
        for (int k = 0; k < band.size(); k++) {
            assertThat(band.get(k).uniform().orElseThrow().contains(band.get(k).at()))
                    .isTrue();
            assertThat(turned.get(k).uniform().orElseThrow().upper())
                    .isCloseTo(-band.get(k).uniform().orElseThrow().lower(), within(1e-9));
        }
        assertThat(comparison.test(Hypothesis.ZERO, TestForm.STANDARDIZED, 0.95).verdict())
                .isEqualTo("Rejected at 5%: the effects differ at some quantile.");
    }

    @Test
    void theWorstBiasesAdd() {
        QrkdModel first = fit(SCORE.withBendBound(BendBound.auto()), KnownDesign.RISING, 1);
        QrkdModel second = fit(SCORE.withBendBound(BendBound.auto()), KnownDesign.NULL, 2);
        assertThat(Comparison.of(first, second).uniformBand(0.95).get(3).worstBias())
                .isPositive()
                .isEqualTo(first.uniformBand(0.95).points().get(3).worstBias()
                        + second.uniformBand(0.95).points().get(3).worstBias());
    }

    @Test
    void errorsThatMayDependOnEachOtherAddUp() {
        Table table = Table.of(KnownDesign.RISING, 3000, 1).with("unit", row -> Math.rint(1e6 * row.get("x")) % 100);
        KinkDesign kink = KnownDesign.RISING.kink();
        QrkdModel first = WALD.fit(table.sample(), kink);
        QrkdModel second = WALD.withOrder(1).fit(table.sample(), kink);
        Comparison same = Comparison.of(first, second);
        assertThat(same.warnings()).singleElement().asString().contains("same rows");
        assertThat(halfWidth(same.uniformBand(0.95).get(4).pointwise()))
                .isCloseTo(
                        1.96
                                * (first.estimates().get(4).se().orElseThrow()
                                        + second.estimates().get(4).se().orElseThrow()),
                        within(1e-3));

        List<QrkdModel> halves = Stream.of(0, 1500)
                .map(from -> WALD.fit(
                        new Table(table.rows().subList(from, from + 1500)).sample(Table.PLAIN.withCluster("unit")),
                        kink))
                .toList();
        assertThat(Comparison.of(halves.get(0), halves.get(1)).warnings())
                .singleElement()
                .asString()
                .contains("may share clusters");
        assertThat(Comparison.ofSeparate(halves.get(0), halves.get(1)).warnings())
                .isEmpty();
    }

    @Test
    void yesOrNoOutcomesCompareTheirMeans() {
        List<QrkdModel> models = Stream.of(1, 2)
                .map(seed -> SCORE.fit(
                        Table.of(KnownDesign.NULL, 2000, seed)
                                .with("y", row -> row.get("y") > 0 ? 1 : 0)
                                .sample(),
                        KnownDesign.NULL.kink()))
                .toList();
        Comparison comparison = Comparison.of(models.get(0), models.get(1));
        assertThat(comparison.uniformBand(0.95)).isEmpty();
        assertThat(comparison.tests(0.95)).allMatch(test -> test.pValue().isEmpty());
        assertThat(comparison.meanDifference())
                .isEqualTo(
                        models.get(0).mean().estimate() - models.get(1).mean().estimate());
    }

    @Test
    void otherQuantilesAreRefused() {
        QrkdModel model = fit(SCORE, KnownDesign.NULL, 1);
        assertThatThrownBy(() -> Comparison.of(model, model.restrictedTo(0.2, 0.8)))
                .isInstanceOf(QrkdException.class)
                .hasMessageContaining("Estimate both at the same quantiles");
    }

    /** The rows at the edge of a donut count against the slope, where without it they count for it. */
    @Test
    void aDonutDoesNotMakeOneTablePassForTwo() {
        KinkDesign kink = KnownDesign.NULL.kink();
        Sample sample = KnownDesign.NULL.sample(4000, 1);
        QrkdModel whole = WALD.fit(sample, kink);
        QrkdModel donut = WALD.withDonut(0.2).fit(sample, kink);

        Comparison same = Comparison.of(donut, whole);
        assertThat(same.isSeparate()).isFalse();
        assertThat(same.meanSe()).isEqualTo(donut.mean().se() + whole.mean().se());
        assertThat(Comparison.of(donut, WALD.withDonut(0.1).fit(sample, kink)).isSeparate())
                .isFalse();
        assertThat(Comparison.of(donut, fit(WALD, KnownDesign.NULL, 2)).isSeparate())
                .isTrue();
    }

    /** Release 1.1 took the key from the rows outside the donut, as if there were no others. */
    @Test
    void norDoesOneThatRelease11Saved() {
        Table table = Table.of(KnownDesign.NULL, 4000, 1);
        KinkDesign kink = KnownDesign.NULL.kink();
        QrkdModel outside =
                WALD.fit(table.where(row -> Math.abs(row.get("x")) >= 0.2).sample(), kink);
        QrkdModel saved = Fixtures.with(WALD.withDonut(0.2).fit(table.sample(), kink), "basis", outside.basis());
        assertThat(Comparison.of(saved, WALD.fit(table.sample(), kink)).isSeparate())
                .isFalse();
    }

    @Test
    void gapsInAnotherOutcomeDoNotEither() {
        Table table =
                Table.of(KnownDesign.NULL, 4000, 1).with("loss", row -> row.get("y") > 2 ? Double.NaN : -row.get("y"));
        KinkDesign kink = KnownDesign.NULL.kink();
        QrkdModel loss = WALD.fit(table.sample(Variables.of("loss", "x")), kink);
        assertThat(loss.provenance().rows().dropped()).isPositive();
        assertThat(Comparison.of(loss, WALD.fit(table.sample(), kink)).isSeparate())
                .isFalse();
    }

    @Test
    void groupsAreComparedWithTheirReferenceAndOneThatFailsStopsNoOther() {
        Study.Builder<GroupModel> years = Study.builder(group -> group.model().warnings());
        Map.of("1990", 2000, "1991", 2000, "1992", 5).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(year -> {
                    Sample rows = KnownDesign.NULL.sample(year.getValue(), Long.parseLong(year.getKey()));
                    years.add(
                            "y",
                            "year",
                            year.getKey(),
                            () -> new GroupModel(rows, WALD.fit(rows, KnownDesign.NULL.kink())));
                });
        Study<GroupModel> groups = years.build();

        Study<GroupComparison> compared = GroupComparison.of(groups, Optional.of("1991"));

        assertThat(compared.entries()).map(Study.Entry::name).containsExactly("year = 1990", "year = 1992");
        assertThat(compared.entries().get(1).error().orElseThrow()).contains("no estimate for year = 1992");
        GroupComparison first = compared.results().get(0);
        assertThat(first.referenceName()).isEqualTo("year = 1991");

        assertThat(first.comparison().isSeparate()).isTrue();
        assertThat(first.comparison().meanDifference())
                .isEqualTo(groups.results().get(0).model().mean().estimate()
                        - groups.results().get(1).model().mean().estimate());
    }
}
