package org.qrkd.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qrkd.margins.ScoreCurve;

/** Violations in units of the rank score: S at an effect of zero, or at the common effect that suits all quantiles best. */
final class ScoreViolations implements Violations {
    /** A lump has no spread, yet needs a weight in the plain form: this share of the greatest spread. */
    private static final double LEAST_SPREAD = 1e-3;

    private static final int HALVINGS = 60;

    private final Hypothesis hypothesis;
    private final List<Tested> tested;

    /** One quantile, whose scores count {@code weight} times. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Tested(ScoreCurve curve, double bias, double weight, double[] draws) {}

    /** Effects without a curve are left out. */
    ScoreViolations(Series series, Hypothesis hypothesis, TestForm form) {
        this.hypothesis = hypothesis;
        List<Intervals> all =
                series.members().stream().map(Series.Member::intervals).toList();
        List<Optional<ScoreCurve>> curves =
                all.stream().map(effect -> effect.curve(hypothesis)).toList();
        double[] spreads = curves.stream()
                .mapToDouble(curve -> curve.map(ScoreCurve::spread).orElse(Double.NaN))
                .toArray();
        double greatest = Arrays.stream(spreads).filter(Double::isFinite).max().orElse(0);
        boolean needsSpread = form == TestForm.PLAIN || hypothesis.comparesQuantiles();
        tested = IntStream.range(0, spreads.length)
                .filter(k -> needsSpread
                        ? Double.isFinite(spreads[k])
                        : curves.get(k).isPresent())
                .mapToObj(k -> new Tested(
                        curves.get(k).orElseThrow(),
                        all.get(k).bias(hypothesis),
                        switch (form) {
                            case STANDARDIZED -> 1;
                            case PLAIN ->
                                series.plainScale(k)
                                        * (greatest == 0 ? 1 : Math.max(spreads[k], LEAST_SPREAD * greatest));
                        },
                        series.errors().draws(k)))
                .toList();
    }

    @Override
    public int quantileCount() {
        return tested.size();
    }

    @Override
    public double observed() {
        if (hypothesis.comparesQuantiles()) {
            return leastWithCommonEffect();
        }
        return tested.stream()
                .mapToDouble(quantile -> quantile.weight()
                        * hypothesis.violation(quantile.curve().score(-1, quantile.bias())
                                - quantile.curve().score(1, -quantile.bias())))
                .max()
                .orElseThrow();
    }

    /** The least critical value at which all quantiles accept one effect. Searching over effects would miss a lump. */
    private double leastWithCommonEffect() {
        double low = 0;
        double high = acceptOneEffect(0)
                ? 0
                : ScoreCurve.GREATEST_SCORE
                        * tested.stream().mapToDouble(Tested::weight).max().orElseThrow();
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (acceptOneEffect(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean acceptOneEffect(double critical) {
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        for (Tested quantile : tested) {
            lower = Math.max(lower, quantile.curve().end(-1, critical / quantile.weight()) - quantile.bias());
            upper = Math.min(upper, quantile.curve().end(1, critical / quantile.weight()) + quantile.bias());
        }
        return lower <= upper;
    }

    @Override
    public double[] simulated() {
        double[] largest = new double[tested.get(0).draws().length];
        if (hypothesis.comparesQuantiles()) {
            double[] spreads = tested.stream()
                    .mapToDouble(quantile -> quantile.curve().spread())
                    .toArray();
            Arrays.setAll(largest, draw -> leastWithCommonError(draw, spreads));
            return largest;
        }
        for (Tested quantile : tested) {
            for (int draw = 0; draw < largest.length; draw++) {
                largest[draw] =
                        Math.max(largest[draw], quantile.weight() * hypothesis.violation(quantile.draws()[draw]));
            }
        }
        return largest;
    }

    /** The same search for one draw, on straight curves: each step makes the two intervals farthest apart meet. */
    private double leastWithCommonError(int draw, double[] spreads) {
        double critical = 0;
        for (int step = 0; step < HALVINGS; step++) {
            double lower = Double.NEGATIVE_INFINITY;
            double upper = Double.POSITIVE_INFINITY;
            double lowerPace = 0;
            double upperPace = 0;
            for (int k = 0; k < spreads.length; k++) {
                double error = spreads[k] * tested.get(k).draws()[draw];
                double pace = spreads[k] / tested.get(k).weight();
                if (error - critical * pace > lower) {
                    lower = error - critical * pace;
                    lowerPace = pace;
                }
                if (error + critical * pace < upper) {
                    upper = error + critical * pace;
                    upperPace = pace;
                }
            }
            double further = (lower - upper) / (lowerPace + upperPace);
            if (!(further > 1e-12 * critical)) {
                break;
            }
            critical += further;
        }
        return critical;
    }
}
