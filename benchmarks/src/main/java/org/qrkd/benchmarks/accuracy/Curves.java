package org.qrkd.benchmarks.accuracy;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.qrkd.numeric.Normal;

/** Our own curved designs. In each the policy is max(x, 0), and its effect is added to the outcome that is shown. */
final class Curves {

    /** A faint bend at the kink, with skewed errors. */
    static final Scenario DIP = scenario(
            "dip",
            Noise::normal,
            (x, noise) -> 0.3 * max(x, 0) - 0.2 * exp(-x * x) + 0.6 * noise.exponential(),
            tau -> 0.3);

    /** No kink, and a bump at it that no rule can tell from one. */
    static final List<Scenario> BUMPS = List.of(
            scenario("bump-at-kink", Noise::normal, (x, noise) -> 0.4 * exp(-4 * x * x) + noise.normal(), tau -> 0),
            scenario(
                    "narrow-bump-at-kink",
                    Noise::normal,
                    (x, noise) -> 0.8 * exp(-16 * x * x) + noise.normal(),
                    tau -> 0));

    /** The bandwidth rules were chosen with these in view. */
    static final List<Scenario> TUNING = List.of(
            curve("line", Curves::flat, (x, noise) -> x + 0.5 * noise.normal()),
            curve("bump", Curves::flat, (x, noise) -> exp(-4 * (x - 0.6) * (x - 0.6)) + 0.4 * noise.normal()),
            curve("second-kink", Curves::flat, (x, noise) -> x - 0.8 * max(0, x - 1) + 0.4 * noise.normal()),
            curve("sine", Curves::flat, (x, noise) -> 0.5 * sin(3 * x + 1) + 0.5 * noise.normal()),
            curve("log", Curves::wages, (x, noise) -> log(x + 1) + 0.3 * noise.normal()),
            curve("cubic", Noise::normal, (x, noise) -> 0.1 * abs(x * x * x) + 0.5 * noise.normal()),
            curve("fan", Noise::normal, (x, noise) -> x + (0.6 + 0.3 * cos(2 * x)) * noise.normal()),
            scenario(
                    "tanh",
                    Noise::normal,
                    (x, noise) -> 0.3 * max(x, 0) + 0.35 * Math.tanh(1.5 * (x - 0.6)) + 0.6 * noise.normal(),
                    tau -> 0.3),
            DIP);

    /** Further shapes. */
    static final List<Scenario> FURTHER = List.of(
            curve("hill", noise -> noise.uniform(-1, 3), (x, noise) -> 2 * x / (1 + x * x) + 0.3 * noise.normal()),
            curve("chirp", Noise::normal, (x, noise) -> 0.6 * sin(x * x + x) + 0.3 * noise.laplace()),
            curve(
                    "rounded",
                    noise -> Math.rint(10 * noise.normal()) / 10,
                    (x, noise) -> exp(-0.8 * x) + 0.5 * noise.exponential()),
            curve(
                    "root",
                    noise -> noise.exponential() - 0.7,
                    (x, noise) -> 2 * Math.sqrt(x + 0.7) + 0.4 * noise.normal()),
            curve("saturating", Curves::flat, (x, noise) -> -max(0, x) - Math.expm1(-max(0, x)) + 0.2 * noise.normal()),
            scenario("floor", Curves::wages, Curves::benefitWithFloor, tau -> -0.5 - tau));

    /** The outcome of one row. */
    @FunctionalInterface
    interface Outcome {
        double at(double x, Noise noise);
    }

    private Curves() {}

    private static double flat(Noise noise) {
        return noise.uniform(-2, 2);
    }

    static double wages(Noise noise) {
        return exp(0.5 * noise.normal()) - 1;
    }

    /** A benefit capped at 0 has a floor too, and higher ranks respond more. */
    private static double benefitWithFloor(double x, Noise noise) {
        double z = noise.normal();
        return (0.5 + Normal.cumulative(z)) * (0.5 + max(-0.5, min(x, 0))) + 0.3 * log(x + 1) + 0.2 * z;
    }

    static Scenario curve(String name, ToDoubleFunction<Noise> running, Outcome withoutPolicy) {
        return scenario(name, running, (x, noise) -> 0.5 * max(x, 0) + withoutPolicy.at(x, noise), tau -> 0.5);
    }

    static Scenario scenario(
            String name, ToDoubleFunction<Noise> running, Outcome outcome, DoubleUnaryOperator effect) {
        Scenario.Source source = Scenario.rows(Scenario.PLAIN, noise -> row -> {
            double x = running.applyAsDouble(noise);
            return new double[] {outcome.at(x, noise), x};
        });
        return new Scenario(name, source, Scenario.SHARP, effect);
    }
}
