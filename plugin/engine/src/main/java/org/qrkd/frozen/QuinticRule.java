package org.qrkd.frozen;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.bandwidth.ClearRange;
import org.qrkd.bandwidth.RuleOfThumb;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.numeric.Vectors;
import org.qrkd.outcome.OutcomeLimit;
import org.qrkd.parallel.Work;

/**
 * A bound on the derivative of order p + 1, read from flexible curves at five quantiles. Their noise counts as bend on
 * purpose: it is the size of the bends that these data cannot rule out.
 */
final class QuinticRule implements RuleOfThumb {

    /** They span the usual deciles, whichever quantiles are asked for. */
    private static final double[] PILOTS = {0.1, 0.3, 0.5, 0.7, 0.9};

    /** A curve's root mean square bend, times this, is the bound. The worst case under a bound is far from typical. */
    private static final double FACTOR = 0.5;

    /** The same for how a curve's bends differ from those of the others. */
    private static final double DIFFERENCE_FACTOR = 0.6;

    /** One curve's bend may be small by chance, so this share of its square comes from all five. */
    private static final double POOLED = 0.8;

    /** A precise quantile may bend as much as a typical one, but one on a lump does not: at most so many times its noise. */
    private static final double MOST_LIFT = 3;

    /** The mean's interval has none of the slack that a band over many quantiles has. */
    private static final double MEAN_FACTOR = 0.75;

    /** A share bends more sharply than the outcome behind it, and has no other curves to learn from. */
    private static final double SHARE_FACTOR = 0.9;

    /** Beside a lump a quantile has next to no noise. In comparisons it gets at least this share of the average. */
    private static final double LEAST_NOISE = 0.25;

    /** The share of rows that is left out at each end of x, where a few would set the polynomial's course. */
    private static final double TRIMMED = 0.01;

    /** A short side loses at most one in so many of its rows that way. */
    private static final int TRIMMED_ONE_IN = 10;

    private final double[] taus;
    private final double[] noises;
    private final double[] bounds;
    private final double[] differences;
    private final double meanBound;

    QuinticRule(Window whole, int order, List<OutcomeLimit> limits, Work work) {
        Window window = trimmed(whole, order);
        IntToDoubleFunction outcome = new Pilot(window, order, work).netOf(AutoSurvey.withoutTies(window.sample()));
        FlexibleFit fit = new FlexibleFit(window, order, outcome, work);
        taus = ClearRange.within(window.width(), limits, PILOTS[0]).place(PILOTS);
        List<double[]> curves = fit.quantiles(taus);
        double[] average = new double[curves.get(0).length];
        curves.forEach(curve -> Vectors.addScaled(average, 1.0 / taus.length, curve));
        double[] rough = each(k -> fit.noise(taus[k], curves.get(k)));
        noises = each(k -> Math.max(rough[k], LEAST_NOISE * Vectors.absoluteSum(rough) / taus.length));
        double[] bends = each(k -> fit.bend(curves.get(k)));
        double pooled = noises[0] > 0 ? overNoise(bends) : 0;
        double typical = Arrays.stream(noises).sorted().toArray()[taus.length / 2];
        bounds = each(k -> FACTOR * blend(bends[k], pooled * Math.min(typical, MOST_LIFT * rough[k]), POOLED));
        differences = each(k -> DIFFERENCE_FACTOR * fit.bend(Vectors.difference(curves.get(k), average)));
        meanBound = MEAN_FACTOR * blend(fit.bend(fit.mean()), pooled * typical, 0.5);
    }

    /** For a yes-or-no outcome. With no quantiles to pool with, its curve's bend is pooled with what noise alone would give. */
    QuinticRule(Window whole, int order, Work work) {
        Window window = trimmed(whole, order);
        FlexibleFit fit = new FlexibleFit(
                window, order, new Pilot(window, order, work).meanNetOf(window.sample()::outcome), work);
        double[] curve = fit.mean();
        double noise = fit.spread(curve);
        double bound = Math.hypot(
                SHARE_FACTOR * blend(fit.bend(curve), noise * fit.bendOfNoise(), 0.5), Saturation.bend(window, order));
        taus = PILOTS;
        noises = each(k -> noise);
        bounds = each(k -> bound);
        differences = bounds;
        meanBound = bound;
    }

    private static double blend(double own, double shared, double share) {
        return Math.hypot(Math.sqrt(1 - share) * own, Math.sqrt(share) * shared);
    }

    private static Window trimmed(Window window, int order) {
        Sides sides = window.sides();
        int size = sides.sample().size();
        int most = (int) (TRIMMED * size);
        double least = sides.offset(Math.min(most, sides.leftEnd() / TRIMMED_ONE_IN));
        double greatest = sides.offset(size - 1 - Math.min(most, (size - sides.rightStart()) / TRIMMED_ONE_IN));
        Window inner = new Window(
                sides,
                window.width(),
                Math.max(window.from(), sides.firstRow(row -> sides.offset(row) >= least)),
                Math.min(window.to(), sides.firstRow(row -> sides.offset(row) > greatest)));
        int needed = order + 2;
        return Math.min(inner.distinctLeft(needed), inner.distinctRight(needed)) < needed ? window : inner;
    }

    private static double[] each(IntToDoubleFunction ofPilot) {
        return IntStream.range(0, PILOTS.length).mapToDouble(ofPilot).toArray();
    }

    /** The root mean square, over the pilots, of a value over the noise. */
    private double overNoise(double[] values) {
        double[] ratios = each(k -> values[k] == 0 ? 0 : values[k] / noises[k]);
        return Arrays.stream(ratios).reduce(0, Math::hypot) / Math.sqrt(ratios.length);
    }

    @Override
    public double at(double tau) {
        return between(bounds, tau);
    }

    @Override
    public double ownShare(double tau) {
        return at(tau) > 0 ? Math.min(1, between(differences, tau) / at(tau)) : 0;
    }

    @Override
    public OptionalDouble noise(double tau) {
        return OptionalDouble.of(between(noises, tau));
    }

    @Override
    public double forMean() {
        return meanBound;
    }

    /** The typical bound per unit of noise, which sets the bandwidth. */
    double boundOverNoise() {
        return overNoise(bounds);
    }

    /** The same for a stated bound. */
    double overNoise(double stated) {
        return overNoise(each(k -> stated));
    }

    /** Straight between the pilots, and level beyond them. */
    private double between(double[] values, double tau) {
        double position = Math.max(0, Math.min(1, (tau - taus[0]) / (taus[taus.length - 1] - taus[0])));
        int below = Math.min(values.length - 2, (int) (position * (values.length - 1)));
        double part = position * (values.length - 1) - below;
        return (1 - part) * values[below] + part * values[below + 1];
    }
}
