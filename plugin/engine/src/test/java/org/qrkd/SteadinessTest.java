package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.qrkd.design.BendBound;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

/** Under the defaults, no way of writing down the same data changes a bandwidth, or a band beyond the noise of the draws. */
class SteadinessTest {
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults().withDraws(10_000);
    private static final Variables CLUSTERED = Table.PLAIN.withCluster("id");

    /** Of a level or a p-value: three Monte Carlo errors of a difference, at its worst. */
    private static final double NOISE = 0.02;

    enum Shape {
        CURVED,
        FLOOR,
        WHOLE_NUMBERS,
        LUMP,
        YES_OR_NO,
        FEW_VALUES,
        HEAVY_TAILS,
        COVARIATES_AND_WEIGHTS,
        FUZZY,
        CHOSEN;

        Table table(long seed) {
            Random random = new Random(seed);
            int[] count = {0};
            Table plain = Table.of(this == CURVED ? KnownDesign.WAVE : KnownDesign.RISING, 1500, seed)
                    .with("id", row -> count[0]++)
                    .with("age", row -> random.nextGaussian())
                    .with("weight", row -> 1 + random.nextInt(3));
            return switch (this) {
                case CURVED -> plain;
                case FLOOR -> plain.with("y", row -> Math.max(0, row.get("y") + 2 * row.get("age")));
                case WHOLE_NUMBERS -> plain.with("y", row -> Math.rint(8 * row.get("y")));
                case LUMP -> plain.with("y", row -> row.get("age") > 1 ? 0.5 : row.get("y"));
                case YES_OR_NO -> plain.with("y", row -> row.get("y") + row.get("age") > 0.3 ? 1 : 0);
                case FEW_VALUES -> plain.with("x", row -> Math.rint(10 * row.get("x")) / 10);
                case HEAVY_TAILS -> plain.with("y", row -> row.get("y") + 0.2 / row.get("age"));
                case COVARIATES_AND_WEIGHTS -> plain.with("y", row -> row.get("y") + row.get("age"));
                case FUZZY -> plain.with("d", row -> Math.abs(row.get("x")) + 0.2 * row.get("age"));
                case CHOSEN ->
                    plain.with("d", row -> row.get("age") < 2 * Math.abs(row.get("x")) - 1 ? 1 : 0)
                            .with("y", row -> row.get("d") + 0.5 * row.get("age") + random.nextGaussian());
            };
        }

        Variables columns() {
            return switch (this) {
                case COVARIATES_AND_WEIGHTS ->
                    CLUSTERED.withCovariates(List.of(Covariate.numeric("age"))).withWeights("weight");
                case FUZZY, CHOSEN -> CLUSTERED.withTreatment("d");
                default -> CLUSTERED;
            };
        }

        /** The policy is |x − kink| over the unit, in either direction. */
        QrkdModel fit(Table table, double kink, double unit) {
            return DEFAULTS.fit(
                    table.sample(columns()),
                    columns().treatment().isPresent()
                            ? KinkDesign.fuzzy(kink)
                            : KinkDesign.sharp(kink, -1 / unit, 1 / unit));
        }
    }

    @Property(seed = "1", tries = 80)
    void mirroringX(@ForAll Shape shape, @ForAll long seed) {
        Table table = shape.table(seed);
        assertSame(shape.fit(table, 0, 1), shape.fit(table.with("x", row -> -row.get("x")), 0, 1), 1, 1);
    }

    @Property(seed = "2", tries = 80)
    void negatingY(@ForAll Shape shape, @ForAll long seed) {
        Table table = shape.table(seed);
        assertSame(shape.fit(table, 0, 1), shape.fit(table.with("y", row -> -row.get("y")), 0, 1), 1, -1);
    }

    @Property(seed = "3", tries = 80)
    void changingUnitsAndReorderingRows(@ForAll Shape shape, @ForAll long seed) {
        Table table = shape.table(seed);
        Table changed = table.with("x", row -> 170 * (row.get("x") + 40))
                .with("y", row -> 0.003 * (row.get("y") - 7))
                .shuffled(seed);
        assertSame(shape.fit(table, 0, 1), shape.fit(changed, 170 * 40, 170), 170, 0.003);
    }

    @Property(seed = "4", tries = 80)
    void repeatingEachRowWithinItsCluster(
            @ForAll Shape shape, @ForAll @IntRange(min = 2, max = 3) int times, @ForAll long seed) {
        Table once = shape.table(seed);
        Table repeated = new Table(Collections.nCopies(times, once.rows()).stream()
                .flatMap(List::stream)
                .toList());
        assertSame(shape.fit(once, 0, 1), shape.fit(repeated, 0, 1), 1, 1);
    }

    @Test
    void aWindowThatIsThinnedIsThinnedAlikeInBothDirections() {
        Sample sample = KnownDesign.WAVE.sample(300_000, 1);
        double[] x = IntStream.range(0, sample.size())
                .mapToDouble(row -> -sample.running(row))
                .toArray();
        double[] y =
                IntStream.range(0, sample.size()).mapToDouble(sample::outcome).toArray();
        QrkdEstimator median = DEFAULTS.withQuantiles(QuantileGrid.of(0.5)).withBendBound(BendBound.auto());
        QrkdModel before = median.fit(sample, KnownDesign.WAVE.kink());
        assertThat(before.mean().bandwidth())
                .as("narrowed from the first window's 0.68")
                .isLessThan(0.5);
        assertSame(before, median.fit(Sample.of(x, y), KnownDesign.WAVE.kink()), 1, 1);
    }

    private static void assertSame(QrkdModel before, QrkdModel after, double unitX, double unitY) {
        int last = before.estimates().size() - 1;
        for (int k = 0; k <= last; k++) {
            assertThat(after.estimates()
                                    .get(unitY > 0 ? k : last - k)
                                    .bandwidth()
                                    .width()
                            / unitX)
                    .isCloseTo(before.estimates().get(k).bandwidth().width(), withinPercentage(1e-6));
        }
        assertThat(after.mean().bandwidth() / unitX).isCloseTo(before.mean().bandwidth(), withinPercentage(1e-6));
        for (Hypothesis hypothesis : List.of(Hypothesis.ZERO, Hypothesis.CONSTANT)) {
            assertThat(after.test(hypothesis).pValue().orElse(1))
                    .isCloseTo(before.test(hypothesis).pValue().orElse(1), within(NOISE));
        }
        assertWithin(before, after, unitY);
        assertWithin(after, before, 1 / unitY);
    }

    /** Beside a lump or under a weak first stage, an end can move far with the level. So levels are compared, not ends. */
    private static void assertWithin(QrkdModel inner, QrkdModel outer, double unit) {
        List<Interval> narrow = intervals(inner, 0.95 - NOISE / 2, false);
        List<Interval> wide = intervals(outer, 0.95 + NOISE / 2, unit < 0);
        for (int k = 0; k < narrow.size(); k++) {
            double[] ends = DoubleStream.of(wide.get(k).lower(), wide.get(k).upper())
                    .map(end -> end / unit)
                    .sorted()
                    .toArray();
            double rounding = 1e-6 * Math.min(1, ends[1] - ends[0]) + 1e-9;
            assertThat(narrow.get(k).lower()).isGreaterThanOrEqualTo(ends[0] - rounding);
            assertThat(narrow.get(k).upper()).isLessThanOrEqualTo(ends[1] + rounding);
        }
    }

    private static List<Interval> intervals(QrkdModel model, double level, boolean turnedOver) {
        List<Interval> intervals = new ArrayList<>();
        model.uniformBand(level)
                .points()
                .forEach(point ->
                        point.uniform().ifPresent(ends -> intervals.add(turnedOver ? 0 : intervals.size(), ends)));
        intervals.add(model.meanInterval(level));
        model.average(level).flatMap(Effect::pointwise).ifPresent(intervals::add);
        return intervals;
    }
}
