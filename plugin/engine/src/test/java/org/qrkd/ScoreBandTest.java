package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.model.Band;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.TestForm;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

/** The score band against quantreg, against the Wald band where that is right, and against its own tests. */
class ScoreBandTest {
    private static final QrkdEstimator SCORE = QrkdEstimator.withDefaults().withBendBound(BendBound.of(0));
    private static final KinkDesign KINK = KinkDesign.sharp(0, 0, 1);

    private static double width(Interval interval) {
        return interval.upper() - interval.lower();
    }

    private static List<Interval> band(QrkdModel model, double level) {
        return model.uniformBand(level).points().stream()
                .map(point -> point.uniform().orElseThrow())
                .toList();
    }

    /** quantreg takes the density as even, and does not join its steps as we do. */
    @Test
    void intervalsAreThoseOfQuantregsRankInversion() {
        Sample sample = SharedFiles.sample(Path.of("src/test/quantreg/claims.csv"), Variables.of("spell", "wage"));
        for (CSVRecord row : SharedFiles.records(Path.of("src/test/quantreg/rank_intervals.csv"))) {
            Interval expected =
                    new Interval(Double.parseDouble(row.get("lower")), Double.parseDouble(row.get("upper")));
            Interval found = SCORE.withBandwidth(BandwidthRule.given(20))
                    .withKernel(Kernel.UNIFORM)
                    .withQuantiles(QuantileGrid.parse(row.get("tau")))
                    .fit(sample, KinkDesign.sharp(50, 0.5, 0))
                    .uniformBand(0.95)
                    .points()
                    .get(0)
                    .pointwise()
                    .orElseThrow();
            assertThat(found.lower()).isCloseTo(expected.lower(), within(0.05 * width(expected)));
            assertThat(found.upper()).isCloseTo(expected.upper(), within(0.05 * width(expected)));
        }
    }

    @Test
    void onManySmoothRowsItIsTheWaldBandWhateverTheDesign() {
        Random random = new Random(1);
        Table table = Table.of(KnownDesign.RISING, 60_000, 1)
                .with("w", row -> 0.2 + random.nextDouble())
                .with("town", row -> Math.floor(300 * row.get("x")))
                .with(
                        "y",
                        row -> row.get("y") + 0.3 * new Random(row.get("town").longValue() * 7919).nextGaussian())
                .with("dose", row -> Math.abs(row.get("x")) + 2 * random.nextGaussian());
        for (Variables variables : List.of(
                Table.PLAIN.withWeights("w"), Table.PLAIN.withCluster("town"), Table.PLAIN.withTreatment("dose"))) {
            KinkDesign design = variables.treatment().isPresent() ? KinkDesign.fuzzy(0) : KnownDesign.RISING.kink();
            QrkdEstimator estimator = SCORE.withBandwidth(BandwidthRule.given(2));
            Sample sample = table.sample(variables);
            double score = band(estimator.fit(sample, design), 0.95).stream()
                    .mapToDouble(ScoreBandTest::width)
                    .sum();
            double wald = band(estimator.withBand(BandKind.WALD).fit(sample, design), 0.95).stream()
                    .mapToDouble(ScoreBandTest::width)
                    .sum();
            assertThat(score / wald).as("%s", variables).isBetween(0.92, 1.12);
        }
    }

    @Property(seed = "1", tries = 60)
    void theBandAgreesWithItsTestsAndHoldsItsIntervals(
            @ForAll long seed,
            @ForAll @IntRange(min = 50, max = 99) int percent,
            @ForAll @IntRange(min = 1, max = 4) int quantiles,
            @ForAll boolean rounded,
            @ForAll boolean bounded,
            @ForAll BandKind kind) {
        Table table = Table.of(KnownDesign.NULL, 400, seed)
                .with("y", row -> rounded ? Math.rint(row.get("y")) : row.get("y"));
        QrkdModel model = QrkdEstimator.withDefaults()
                .withBand(kind)
                .withBendBound(BendBound.of(bounded ? 0.2 : 0))
                .withQuantiles(QuantileGrid.range(0.2, 0.2 * quantiles + 0.01, 0.2))
                .withDraws(99)
                .withSeed(seed)
                .fit(table.sample(), KINK);
        double level = percent / 100.0;
        boolean excludes = false;
        for (Band.Point point : model.uniformBand(level).points()) {
            if (kind == BandKind.SCORE || point.uniform().isPresent()) {
                Interval band = point.uniform().orElseThrow();
                Interval own = point.pointwise().orElseThrow();
                assertThat(new double[] {
                            band.lower(), own.lower(), point.effect().estimate(), own.upper(), band.upper()
                        })
                        .isSorted();
                excludes |= !band.contains(0);
            }
        }
        assertThat(model.test(Hypothesis.ZERO, TestForm.STANDARDIZED, level).rejected())
                .isEqualTo(excludes);
        assertThat(model.test(Hypothesis.ZERO).pValue().orElse(1) <= 1 - level + 1e-12)
                .isEqualTo(excludes);
    }

    @Test
    void aQuantileOnALumpGetsThePointThatItIs() {
        Random random = new Random(2);
        Sample sample = Table.of(KnownDesign.NULL, 3000, 2)
                .with(
                        "y",
                        row -> (10 + Math.max(0, row.get("x")))
                                * (random.nextBoolean() ? 26 : 26 * random.nextDouble()))
                .sample();
        QrkdModel model = SCORE.withBandwidth(BandwidthRule.given(2))
                .withQuantiles(QuantileGrid.of(0.25, 0.75))
                .fit(sample, KINK);
        assertThat(model.estimates().get(1).se()).isEmpty();
        Interval onLump = band(model, 0.95).get(1);
        assertThat(onLump.contains(26)).isTrue();
        assertThat(width(onLump)).isLessThan(1e-5);
        assertThat(model.restrictedTo(0.7, 0.8).test(Hypothesis.ZERO).rejected())
                .isTrue();
        assertThat(model.restrictedTo(0.7, 0.8).test(Hypothesis.NONNEGATIVE).rejected())
                .isFalse();
    }

    /** Each decile lies between two lumps, the worst place for a density. Without the widening, 3 in 4 cover.
     * A band may be up to twice as wide as a continuous outcome's, which is about 30 at the median. */
    @Test
    void anOutcomeOfTenValuesIsCovered() {
        long covered = IntStream.range(0, 100)
                .parallel()
                .filter(seed -> {
                    Random random = new Random(seed);
                    Sample sample = Sample.of(
                            random.doubles(1000, -1, 1).toArray(),
                            random.ints(1000, 0, 10).asDoubleStream().toArray());
                    QrkdModel model = SCORE.withBandwidth(BandwidthRule.given(1))
                            .withThreads(1)
                            .fit(sample, KINK);
                    return band(model, 0.95).stream().allMatch(band -> band.contains(0) && width(band) < 60);
                })
                .count();
        assertThat(covered).isGreaterThanOrEqualTo(90);
    }

    @Test
    void aWeakFirstStageOpensTheBand() {
        Random random = new Random(3);
        Sample sample = Table.of(KnownDesign.NULL, 1000, 3)
                .with("dose", row -> random.nextGaussian())
                .sample(Table.PLAIN.withTreatment("dose"));
        QrkdModel model = SCORE.fit(sample, KinkDesign.fuzzy(0));
        assertThat(band(model, 0.95)).allMatch(Interval::isOpen);
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("open end"));
        assertThat(model.tests(0.95)).noneMatch(test -> test.rejected());
    }

    @Test
    void aRangeOfAModelIsTheModelOfThatRange() {
        Sample sample = KnownDesign.RISING.sample(2000, 4);
        QrkdEstimator estimator = QrkdEstimator.withDefaults().withDraws(20_000);
        List<Interval> cut = band(estimator.fit(sample, KINK).restrictedTo(0.3, 0.5), 0.9);
        List<Interval> own =
                band(estimator.withQuantiles(QuantileGrid.of(0.3, 0.4, 0.5)).fit(sample, KINK), 0.9);
        for (int k = 0; k < own.size(); k++) {
            assertThat(cut.get(k).lower()).isCloseTo(own.get(k).lower(), within(0.02 * width(own.get(k))));
            assertThat(cut.get(k).upper()).isCloseTo(own.get(k).upper(), within(0.02 * width(own.get(k))));
        }
    }
}
