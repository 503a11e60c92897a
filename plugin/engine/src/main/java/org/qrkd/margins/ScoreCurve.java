package org.qrkd.margins;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The score S(θ) at one quantile: the effects θ at which |S| reaches some values, joined by straight lines.
 *
 * @param estimate where S is zero
 * @param steps rising in score, and so widening
 */
public record ScoreCurve(double estimate, List<Step> steps) {
    /** What a score is given as where the curve is flat, as on a lump, and no score would reach an effect. */
    public static final double GREATEST_SCORE = 100;

    /** The ways of dividing a score between two curves that are tried. */
    private static final int DIVISIONS = 32;

    /** Where a curve that is worked out from others has its steps. The first keeps a band of some width at a score of 0. */
    private static final double[] SCORES = DoubleStream.concat(
                    DoubleStream.of(1e-9, 8, 12, 20, 50),
                    IntStream.rangeClosed(1, 60).mapToDouble(k -> k / 10.0))
            .sorted()
            .toArray();

    /** The effects that a test with this critical value accepts. An end is infinite if no effect has such a score. */
    public record Step(double score, double lower, double upper) {
        private double end(int sign) {
            return sign < 0 ? -lower : upper;
        }
    }

    public ScoreCurve {
        steps = List.copyOf(steps);
        Step before = new Step(0, estimate, estimate);
        boolean valid = Double.isFinite(estimate) && !steps.isEmpty();
        for (Step step : steps) {
            valid &= step.score() > before.score() && step.score() < GREATEST_SCORE;
            valid &= step.lower() <= before.lower() && step.upper() >= before.upper();
            before = step;
        }
        if (!valid) {
            throw new IllegalArgumentException("A score curve must widen from a finite estimate");
        }
    }

    /** The least effect that a critical value accepts, for the sign −1, or the greatest, for +1. */
    public double end(int sign, double score) {
        double fromScore = 0;
        double from = sign * estimate;
        for (Step step : steps) {
            double to = step.end(sign);
            if (score <= step.score()) {
                boolean stays = score == fromScore || to == from;
                return sign * (stays ? from : from + (to - from) * ((score - fromScore) / (step.score() - fromScore)))
                        + 0.0;
            }
            fromScore = step.score();
            from = to;
        }
        // Beyond the last step, the line from the estimate to it goes on.
        return estimate + sign * (from - sign * estimate) * (score / fromScore);
    }

    /** The least critical value at which that end reaches an effect: the inverse of {@link #end}. */
    public double score(int sign, double effect) {
        double target = sign * effect;
        double fromScore = 0;
        double from = sign * estimate;
        if (target <= from) {
            return 0;
        }
        for (Step step : steps) {
            double to = step.end(sign);
            if (target <= to) {
                double part = Double.isInfinite(to - from) ? 0 : (target - from) / (to - from);
                return fromScore + (step.score() - fromScore) * part;
            }
            fromScore = step.score();
            from = to;
        }
        double beyond = fromScore * ((target - sign * estimate) / (from - sign * estimate));
        return beyond < GREATEST_SCORE ? beyond : GREATEST_SCORE;
    }

    /** What stands for a standard error: a quarter of the width at a score of 2. It may be zero or infinite. */
    public double spread() {
        return (end(1, 2) - end(-1, 2)) / 4;
    }

    /** With the ends that a function of the sign and the score gives. They are made to widen, which rounding could prevent. */
    public static ScoreCurve of(double estimate, DoubleBinaryOperator ends) {
        List<Step> steps = new ArrayList<>();
        Step last = new Step(0, estimate, estimate);
        for (double score : SCORES) {
            last = new Step(
                    score,
                    Math.min(last.lower(), ends.applyAsDouble(-1, score)),
                    Math.max(last.upper(), ends.applyAsDouble(1, score)));
            steps.add(last);
        }
        return new ScoreCurve(estimate, steps);
    }

    /** Estimate ± score × se. */
    public static ScoreCurve straight(double estimate, double se) {
        return new ScoreCurve(estimate, List.of(new Step(1, estimate - se, estimate + se)));
    }

    /** Rules nothing out. */
    public static ScoreCurve open(double estimate) {
        return straight(estimate, Double.POSITIVE_INFINITY);
    }

    /** The curve of |S| less a bias in S. */
    public ScoreCurve allowing(double bias) {
        return bias == 0
                ? this
                : bias > GREATEST_SCORE ? open(estimate) : of(estimate, (sign, score) -> end((int) sign, score + bias));
    }

    /**
     * The curve of this effect less another. If their errors are independent, a score k accepts the differences of all pairs of
     * effects whose own scores have S₁² + S₂² ≤ k². If not, it accepts those with both scores up to k.
     */
    public ScoreCurve less(ScoreCurve other, boolean independent) {
        return of(estimate - other.estimate, (direction, score) -> {
            int sign = (int) direction;
            if (!independent) {
                return end(sign, score) - other.end(-sign, score);
            }
            double farthest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k <= DIVISIONS; k++) {
                double angle = Math.PI / 2 * k / DIVISIONS;
                farthest = Math.max(
                        farthest,
                        sign * (end(sign, score * Math.cos(angle)) - other.end(-sign, score * Math.sin(angle))));
            }
            return sign * farthest;
        });
    }
}
