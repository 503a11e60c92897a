package org.qrkd.benchmarks.accuracy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Coarse outcomes that cut a score with no kink. Each sample has its own slope, and its own place among the steps. */
final class Ratings {
    private static final double[] BRACKETS = {0, 1, 2, 5, 10, 20, 50};

    static final List<Scenario> ALL = List.of(
            scenario("5-grades", Noise::normal, score -> grade(score, 5)),
            scenario("5-grades-by-age", noise -> Math.rint(noise.uniform(-8.5, 8.5)) / 5, score -> grade(score, 5)),
            scenario("11-grades", Noise::normal, score -> grade(2 * score, 11)),
            scenario("uneven-brackets", Noise::normal, score -> BRACKETS[(int) grade(1.3 * score, BRACKETS.length)]),
            scenario("counts", noise -> noise.uniform(-1, 1), score -> Math.floor(Math.exp(1 + 0.6 * score))),
            scenario("whole-weeks", Noise::normal, score -> Math.rint(8 * score)));

    private Ratings() {}

    private static double grade(double score, int grades) {
        return Math.max(0, Math.min(grades - 1, Math.floor(score + grades / 2.0)));
    }

    private static Scenario scenario(String name, ToDoubleFunction<Noise> running, DoubleUnaryOperator cut) {
        Scenario.Source source = (rows, seed) -> {
            Noise choice = RandomCurves.choice(name, seed);
            double level = choice.uniform(-0.5, 0.5);
            double slope = choice.uniform(0, 1);
            return Curves.scenario(
                            name,
                            running,
                            (x, noise) -> cut.applyAsDouble(level + slope * x + noise.normal()),
                            tau -> 0)
                    .source()
                    .sample(rows, seed);
        };
        return new Scenario(name, source, Scenario.SHARP, tau -> 0);
    }
}
