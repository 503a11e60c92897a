package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Simulation;
import org.qrkd.design.Variables;
import org.qrkd.design.Variance;
import org.qrkd.model.Band;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.QuantileEstimate;
import org.qrkd.simulation.KnownDesign;

/** What must not change a result. */
class InvarianceTest {
    private static final QrkdEstimator QUICK = QrkdEstimator.withDefaults().withDraws(300);
    private static final QrkdEstimator GIVEN = QUICK.withBandwidth(BandwidthRule.given(1.5))
            .withBendBound(BendBound.of(0.1))
            .withDraws(10_000);
    private static final Variables EVERYTHING = Table.PLAIN
            .withCovariates(List.of(Covariate.numeric("age"), Covariate.nominal("region")))
            .withWeights("weight")
            .withCluster("firm");

    enum Method {
        DEFAULTS(QUICK),
        ORDER_ONE(QUICK.withOrder(1)),
        ORDER_THREE(QUICK.withOrder(3)),
        PUBLISHED(QUICK.withBandwidth(BandwidthRule.published())
                .withVariance(Variance.PUBLISHED)
                .withSimulation(Simulation.PIVOTAL));

        final QrkdEstimator estimator;

        Method(QrkdEstimator estimator) {
            this.estimator = estimator;
        }
    }

    @Property(seed = "1", tries = 60)
    void unitsAndOrigins(
            @ForAll KnownDesign design,
            @ForAll Method method,
            @ForAll @IntRange(min = -6, max = 6) int powerOfX,
            @ForAll @IntRange(min = -9, max = 9) int powerOfY,
            @ForAll long seed) {
        double unitX = 1.7 * Math.pow(10, powerOfX);
        double unitY = 0.3 * Math.pow(10, powerOfY);
        Table table = Table.of(design, 1500, seed);
        Table changed =
                table.with("x", row -> (row.get("x") + 40) * unitX).with("y", row -> (row.get("y") - 7) * unitY);
        QrkdModel before = method.estimator.fit(table.sample(), KinkDesign.sharp(0, 0, 1));
        QrkdModel after = method.estimator.fit(changed.sample(), KinkDesign.sharp(40 * unitX, 0, 1 / unitX));
        assertScaled(before, after, unitX, unitY);
    }

    @Property(seed = "2", tries = 20)
    void unitsOfAWholeNumberOutcome(@ForAll long seed) {
        Table table = Table.of(KnownDesign.WAVE, 2000, seed).with("y", row -> Math.rint(8 * row.get("y")));
        KinkDesign kink = KnownDesign.WAVE.kink();
        assertScaled(
                QUICK.fit(table.sample(), kink),
                QUICK.fit(table.with("y", row -> row.get("y") / 52).sample(), kink),
                1,
                1.0 / 52);
    }

    @Property(seed = "3", tries = 15)
    void unitsOfCovariatesAndWeights(@ForAll long seed) {
        Table table = untidy(seed, 3000);
        Table changed =
                table.with("age", row -> 1e12 * row.get("age") + 1e13).with("weight", row -> 1e-6 * row.get("weight"));
        KinkDesign kink = KnownDesign.WAVE.kink();
        assertScaled(QUICK.fit(table.sample(EVERYTHING), kink), QUICK.fit(changed.sample(EVERYTHING), kink), 1, 1);
    }

    /** The draws fall otherwise on quantiles that are turned over, which moves a critical value by about a hundredth. */
    @Property(seed = "6", tries = 10)
    void theSignOfTheOutcomeAndTheDirectionOfX(@ForAll BandKind kind, @ForAll long seed) {
        QrkdEstimator estimator = GIVEN.withBand(kind);
        Table table = Table.of(KnownDesign.RISING, 1500, seed);
        QrkdModel before = estimator.fit(table.sample(), KinkDesign.sharp(0, 0, 1));
        assertSameBand(
                before,
                estimator.fit(table.with("y", row -> -row.get("y")).sample(), KinkDesign.sharp(0, 0, 1)),
                -1,
                0.03);
        assertSameBand(
                before,
                estimator.fit(table.with("x", row -> -row.get("x")).sample(), KinkDesign.sharp(0, -1, 0)),
                1,
                0.03);
    }

    /** The copies narrow the kernel of the density, which only weighs the score. */
    @Property(seed = "7", tries = 10)
    void rowsThatAreRepeatedWithinTheirCluster(@ForAll long seed) {
        int[] count = {0};
        Table once = Table.of(KnownDesign.CONSTANT, 1500, seed).with("id", row -> count[0]++);
        Table twice = new Table(
                Stream.concat(once.rows().stream(), once.rows().stream()).toList());
        Variables clustered = Table.PLAIN.withCluster("id");
        KinkDesign kink = KnownDesign.CONSTANT.kink();
        assertSameBand(GIVEN.fit(once.sample(clustered), kink), GIVEN.fit(twice.sample(clustered), kink), 1, 0.1);
    }

    @Property(seed = "4", tries = 10)
    void orderOfRows(@ForAll long seed) {
        Table table = untidy(seed, 3000);
        KinkDesign kink = KnownDesign.WAVE.kink();
        QrkdEstimator jittering = QUICK.withJitter(0.1);
        assertIdentical(
                jittering.fit(table.sample(EVERYTHING), kink),
                jittering.fit(table.shuffled(seed).sample(EVERYTHING), kink));
    }

    @Property(seed = "5", tries = 12)
    void numberOfThreads(@ForAll Method method, @ForAll @IntRange(min = 2, max = 7) int threads, @ForAll long seed) {
        var sample = untidy(seed, 20_000).sample(method == Method.ORDER_ONE ? EVERYTHING : Table.PLAIN);
        KinkDesign kink = KnownDesign.WAVE.kink();
        assertIdentical(
                method.estimator.withThreads(1).fit(sample, kink),
                method.estimator.withThreads(threads).fit(sample, kink));
    }

    /** With ties in x and y, so that an order of rows could matter. */
    private static Table untidy(long seed, int size) {
        Random random = new Random(seed);
        return Table.of(KnownDesign.WAVE, size, seed)
                .with("x", row -> Math.rint(50 * row.get("x")) / 50)
                .with("age", row -> random.nextInt(40))
                .with("y", row -> Math.rint(10 * row.get("y") + 0.1 * row.get("age")) / 10)
                .with("region", row -> random.nextInt(4))
                .with("weight", row -> 1 + random.nextInt(3))
                .with("firm", row -> random.nextInt(300));
    }

    private static void assertIdentical(QrkdModel first, QrkdModel second) {
        assertThat(second.estimates()).isEqualTo(first.estimates());
        assertThat(second.mean()).isEqualTo(first.mean());
        assertThat(second.uniformBand(0.95)).isEqualTo(first.uniformBand(0.95));
        assertThat(second.tests(0.95)).isEqualTo(first.tests(0.95));
    }

    private static void assertScaled(QrkdModel before, QrkdModel after, double unitX, double unitY) {
        for (int k = 0; k < before.estimates().size(); k++) {
            QuantileEstimate expected = before.estimates().get(k);
            QuantileEstimate found = after.estimates().get(k);
            assertClose(found.bandwidth().width() / unitX, expected.bandwidth().width());
            assertThat(found.bandwidth().rowsLeft())
                    .isEqualTo(expected.bandwidth().rowsLeft());
            assertClose(found.estimate() / unitY, expected.estimate());
            assertClose(found.se().orElse(0) / unitY, expected.se().orElse(0));
        }
        assertClose(after.mean().estimate() / unitY, before.mean().estimate());
        assertSameBand(before, after, unitY, 1e-5);
    }

    /** A negative unit turns the quantiles and the ends over. The slack is a share of each interval. */
    private static void assertSameBand(QrkdModel before, QrkdModel after, double unit, double slack) {
        List<Band.Point> expected = before.uniformBand(0.95).points();
        List<Band.Point> found = after.uniformBand(0.95).points();
        for (int k = 0; k < expected.size(); k++) {
            assertSameEnds(
                    expected.get(k).uniform(),
                    found.get(unit > 0 ? k : expected.size() - 1 - k).uniform(),
                    unit,
                    slack);
        }
        assertSameEnds(Optional.of(before.meanInterval(0.95)), Optional.of(after.meanInterval(0.95)), unit, 1e-5);
        for (Hypothesis hypothesis : List.of(Hypothesis.ZERO, Hypothesis.CONSTANT)) {
            assertThat(after.test(hypothesis).pValue().orElse(1))
                    .isCloseTo(before.test(hypothesis).pValue().orElse(1), within(slack));
        }
    }

    private static void assertSameEnds(Optional<Interval> before, Optional<Interval> after, double unit, double slack) {
        assertThat(after.isPresent()).isEqualTo(before.isPresent());
        before.ifPresent(expected -> {
            double[] ends = DoubleStream.of(
                            after.orElseThrow().lower(), after.orElseThrow().upper())
                    .map(end -> end / unit)
                    .sorted()
                    .toArray();
            double width = expected.isOpen() ? 1 : expected.upper() - expected.lower();
            assertThat(ends)
                    .containsExactly(new double[] {expected.lower(), expected.upper()}, within(1e-7 + slack * width));
        });
    }

    private static void assertClose(double found, double expected) {
        assertThat(found).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }
}
