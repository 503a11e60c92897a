package org.qrkd.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.qrkd.wording.Words;

/**
 * A new smooth curve for each sample: a step, a bump, a wave or a mix of waves, placed near the kink. Widths are in
 * standard deviations of x, which is normal, uniform or log-normal by turns. Sizes are in units of the errors' scale.
 */
final class RandomCurves {
    private static final double[] WIDTHS = {0.25, 0.5, 1, 2};

    /** A size is drawn between one of these and the next, evenly on a log scale. */
    private static final double[] SIZES = {0.1, 0.3, 1, 3};

    private static final int MIXED_WAVES = 6;

    private enum Errors {
        NORMAL(Noise::normal),
        SKEWED(Noise::exponential),
        HEAVY(Noise::studentT3);

        @SuppressWarnings("ImmutableEnumChecker") // A method reference.
        final ToDoubleFunction<Noise> draw;

        Errors(ToDoubleFunction<Noise> draw) {
            this.draw = draw;
        }
    }

    private RandomCurves() {}

    /** The curve moves the outcome's level. */
    static List<Scenario> ofLevel() {
        List<Scenario> all = new ArrayList<>();
        for (Errors errors : Errors.values()) {
            for (double width : WIDTHS) {
                for (int size = 0; size + 1 < SIZES.length; size++) {
                    all.add(scenario("level", errors, width, SIZES[size], SIZES[size + 1]));
                }
            }
        }
        return all;
    }

    /** The curve moves the logarithm of its spread, so that the quantiles bend differently. */
    static List<Scenario> ofSpread() {
        return List.of(scenario("spread", Errors.NORMAL, 0.5, 0.1, 1), scenario("spread", Errors.SKEWED, 1, 0.1, 1));
    }

    private static Scenario scenario(String moved, Errors errors, double width, double least, double most) {
        String name =
                String.join("-", moved, Words.keyword(errors), "w" + Words.number(width), "s" + Words.number(least));
        Scenario.Source source = (rows, seed) -> {
            DoubleUnaryOperator shape = curve(choice(name, seed), width, least, most);
            return Curves.curve(name, running(seed), (x, noise) -> {
                        double curve = shape.applyAsDouble(x);
                        double error = errors.draw.applyAsDouble(noise);
                        return moved.equals("level") ? curve + error : Math.exp(curve) * error;
                    })
                    .source()
                    .sample(rows, seed);
        };
        return new Scenario(name, source, Scenario.SHARP, tau -> 0.5);
    }

    /** Apart from the rows' own stream, and different in each cell. */
    static Noise choice(String name, long seed) {
        return new Noise(-seed - (long) name.hashCode() * 1_000_003L);
    }

    /** Of any size, and of any width from the second on. */
    static DoubleUnaryOperator anyCurve(Noise choice) {
        return curve(choice, WIDTHS[(int) choice.uniform(1, WIDTHS.length)], SIZES[0], SIZES[SIZES.length - 1]);
    }

    private static DoubleUnaryOperator curve(Noise choice, double width, double least, double most) {
        double size = least * Math.pow(most / least, choice.uniform(0, 1));
        double centre = choice.uniform(-1.2, 1.2) * width;
        DoubleUnaryOperator shape = shape(choice);
        return x -> size * shape.applyAsDouble((x - centre) / width);
    }

    private static ToDoubleFunction<Noise> running(long seed) {
        return switch ((int) (seed % 3)) {
            case 0 -> Noise::normal;
            case 1 -> noise -> noise.uniform(-1.73, 1.73);
            default -> noise -> Math.expm1(0.5 * noise.normal()) / 0.6;
        };
    }

    private static DoubleUnaryOperator shape(Noise choice) {
        double sign = Math.signum(choice.normal());
        return switch ((int) choice.uniform(0, 4)) {
            case 0 -> u -> sign * Math.tanh(u);
            case 1 -> u -> sign * Math.exp(-u * u);
            case 2 -> wave(0.7, 1.5, choice);
            default -> {
                List<DoubleUnaryOperator> waves = new ArrayList<>();
                for (int k = 0; k < MIXED_WAVES; k++) {
                    waves.add(wave(Math.sqrt(1.0 / MIXED_WAVES), choice.normal(), choice));
                }
                yield u -> {
                    double sum = 0;
                    for (DoubleUnaryOperator wave : waves) {
                        sum += wave.applyAsDouble(u);
                    }
                    return sum;
                };
            }
        };
    }

    private static DoubleUnaryOperator wave(double height, double frequency, Noise choice) {
        double phase = choice.uniform(0, 2 * Math.PI);
        return u -> height * Math.sin(frequency * u + phase);
    }
}
