package org.qrkd.estimation;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.qrkd.margins.ScoreCurve;
import org.qrkd.numeric.Vectors;
import org.qrkd.solver.HeldPath;

/**
 * One quantile's rank score S(θ) for the outcome less θ times the treatment, followed over θ. It need not fall steadily, and
 * with a weak first stage it levels off, so it is followed from a root out to where the treatment outweighs the outcome.
 */
final class ScoreTrace {
    /** The change in S that a step aims at, while S is small enough to end a band. */
    private static final double PACE = 1;

    /** Beyond the critical value of any usual band. */
    private static final double FINE_UP_TO = 5;

    /** A larger change between two effects is looked into, and if it stays, is a jump at a lump. */
    private static final double JUMP = 1.5;

    /** A steady score changes by less than a jump over an eighth of a step. */
    private static final int HALVINGS_AT_A_JUMP = 3;

    private static final int MOST_STEPS = 60;

    /** In standard deviations of the score. */
    private static final double ROOT_PRECISION = 0.01;

    /** Without a root, a least score above this is rejected at some usual level. */
    private static final double ALWAYS_ACCEPTED = 1.6;

    /** In steps. A bracket this narrow has closed on a jump. */
    private static final double JUMP_PRECISION = 1e-4;

    private final Fitter fitter;
    private final double start;
    private final double reach;
    private final NavigableMap<Double, HeldPath.Fit> fits = new TreeMap<>();
    private double estimate;
    private boolean hasRoot;

    /** Gives the fit under an effect, with its score in rough standard deviations, falling in the effect. */
    interface Fitter {
        HeldPath.Fit at(double effect, Optional<double[]> guess);
    }

    /**
     * Follows the score.
     *
     * @param step about the change in the effect that moves the score by 1
     * @param reach the distance from the start beyond which all effects have about the same score
     * @param decidesTies whether the smaller score wins between effects that are equally near the start
     */
    ScoreTrace(Fitter fitter, double start, double step, double reach, boolean decidesTies) {
        this.fitter = fitter;
        this.start = start;
        this.reach = reach;
        findRoot(step);
        walk(-1, step);
        walk(1, step);
        if (!hasRoot) {
            rootAmongKnown(step, decidesTies ? JUMP_PRECISION * step : 0);
        }
    }

    /** Also tries an effect that may be accepted on its own, with none around it. */
    void include(double effect) {
        score(effect);
    }

    double estimate() {
        return estimate;
    }

    /** False if no effect takes the kink out of this quantile. The estimate is then the one that leaves the least. */
    boolean hasRoot() {
        return hasRoot;
    }

    private double score(double effect) {
        HeldPath.Fit known = fits.get(effect);
        if (known == null) {
            known = fitter.at(effect, guess(effect));
            fits.put(effect, known);
        }
        return known.score();
    }

    /** The line through the two nearest fits. */
    private Optional<double[]> guess(double effect) {
        List<Double> nearest = fits.keySet().stream()
                .sorted(Comparator.comparingDouble(other -> Math.abs(other - effect)))
                .limit(2)
                .toList();
        return nearest.stream().findFirst().map(first -> {
            double[] guess = coefficients(first).clone();
            double second = nearest.get(nearest.size() - 1);
            double onward = (effect - first) / (first - second);
            if (Math.abs(onward) < 10) {
                Vectors.addScaled(guess, onward, Vectors.difference(coefficients(first), coefficients(second)));
            }
            return guess;
        });
    }

    private double[] coefficients(double effect) {
        return Objects.requireNonNull(fits.get(effect)).coefficients();
    }

    private void findRoot(double step) {
        estimate = start;
        double sign = Math.copySign(1, score(start));
        double stride = step * Math.max(0.3, Math.abs(score(start)));
        for (double from = start; !hasRoot && sign * (from - start) < reach; stride *= 2) {
            double to = from + sign * stride;
            if (sign * score(to) <= 0) {
                narrow(Math.min(from, to), Math.max(from, to), step);
            }
            from = to;
        }
    }

    /** False position, kept away from the ends. At a lump the score jumps across zero, and the bracket closes on the jump. */
    private void narrow(double from, double to, double step) {
        double low = from;
        double high = to;
        for (int k = 0;
                k < MOST_STEPS
                        && high - low > JUMP_PRECISION * step
                        && Math.min(Math.abs(score(low)), Math.abs(score(high))) > ROOT_PRECISION;
                k++) {
            double middle = low + (high - low) * Math.max(0.2, Math.min(0.8, score(low) / (score(low) - score(high))));
            // Where the treatment has no effect, its lumps lie on those of the untreated, and the jump is at exactly
            // zero.
            middle = k > 3 && low < 0 && high > 0 ? 0 : middle;
            if (score(middle) * score(low) > 0) {
                low = middle;
            } else {
                high = middle;
            }
            if (high - low < ROOT_PRECISION * step && Math.abs(score(low) - score(high)) < PACE / 2) {
                break;
            }
        }
        hasRoot = true;
        boolean atZero = (low == 0 || high == 0) && high - low <= JUMP_PRECISION * step;
        estimate = atZero ? 0 : Math.abs(score(low)) < Math.abs(score(high)) ? low : high;
    }

    /** Where the score levels off, its least value may lie anywhere, so the nearest that is about as small is taken. */
    private void rootAmongKnown(double step, double perScore) {
        List<Double> known = List.copyOf(fits.keySet());
        Optional<Integer> crossing = IntStream.range(1, known.size())
                .filter(k -> score(known.get(k - 1)) * score(known.get(k)) <= 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        k -> Math.min(Math.abs(known.get(k - 1) - start), Math.abs(known.get(k) - start))));
        if (crossing.isPresent()) {
            narrow(known.get(crossing.get() - 1), known.get(crossing.get()), step);
            return;
        }
        double least = fits.values().stream()
                .mapToDouble(fit -> Math.abs(fit.score()))
                .min()
                .orElseThrow();
        estimate = fits.keySet().stream()
                .filter(effect -> Math.abs(score(effect)) <= least + PACE / 2)
                .min(Comparator.comparingDouble(
                        effect -> Math.abs(effect - start) + perScore * Math.abs(score(effect))))
                .orElseThrow();
    }

    private void walk(int sign, double step) {
        double from = estimate;
        double stride = PACE * step;
        for (int k = 0; sign * (from - start) < reach && k < 2 * MOST_STEPS; k++) {
            double to = from + sign * (k < MOST_STEPS ? Math.min(stride, 2 * reach) : 2 * reach);
            double change = Math.abs(score(to) - score(from));
            lookInto(from, to, HALVINGS_AT_A_JUMP);
            stride *= Math.abs(score(to)) > FINE_UP_TO ? 8 : Math.max(0.5, Math.min(3, PACE / change));
            from = to;
        }
    }

    private void lookInto(double from, double to, int halvings) {
        if (halvings > 0
                && Math.abs(score(to) - score(from)) > JUMP
                && Math.min(Math.abs(score(from)), Math.abs(score(to))) < FINE_UP_TO - 1) {
            double middle = (from + to) / 2;
            lookInto(from, middle, halvings - 1);
            lookInto(middle, to, halvings - 1);
        }
    }

    /**
     * The band holds every effect between the outermost that are accepted. If none may be, the model is wrong, and nothing is ruled out.
     *
     * @param unit the true standard deviation of the rough scores
     */
    ScoreCurve curve(double unit) {
        if (!hasRoot && fits.values().stream().allMatch(fit -> Math.abs(fit.score()) > ALWAYS_ACCEPTED * unit)) {
            return ScoreCurve.open(estimate);
        }
        return ScoreCurve.of(
                estimate,
                (sign, critical) -> end(
                        sign < 0
                                ? fits.headMap(estimate, true)
                                : fits.tailMap(estimate, true).descendingMap(),
                        sign,
                        critical * unit));
    }

    private double end(NavigableMap<Double, HeldPath.Fit> inward, double sign, double critical) {
        double outer = sign * Double.POSITIVE_INFINITY;
        for (double effect : inward.keySet()) {
            boolean crosses = Double.isFinite(outer) && score(outer) * score(effect) < 0;
            if (Math.abs(score(effect)) <= critical || crosses || effect == estimate) {
                if (Double.isInfinite(outer)
                        || (Math.abs(score(outer) - score(effect)) > JUMP
                                && (crosses || Math.abs(score(effect)) < FINE_UP_TO - 1))) {
                    return outer;
                }
                double part = (Math.copySign(critical, score(outer)) - score(effect)) / (score(outer) - score(effect));
                return part > 0 ? effect + (outer - effect) * Math.min(1, part) : effect;
            }
            outer = effect;
        }
        return estimate;
    }
}
