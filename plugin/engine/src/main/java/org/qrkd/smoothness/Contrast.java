package org.qrkd.smoothness;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.numeric.Vectors;
import org.qrkd.smoothness.Profile.Side;

/**
 * c'β over the polynomials of both sides, for each column. Its residuals are those of the fit that is held to c'β = 0,
 * which makes its test a score test: that keeps its level better with skewed values and few clusters.
 */
public final class Contrast implements Profile.Sum {
    private final Profile profile;
    private final List<SideFit> fits;
    private final double[][] sensitivities = new double[2][];
    private final double[] estimates;
    /** By side, the curves of the fit that is held to c'β = 0. */
    private final double[][][] heldCurves = new double[2][][];

    Contrast(Profile profile, double width, int degree, Function<Side, double[]> vector) {
        this(profile, fits(profile, width, degree), vector);
    }

    /** From the fits of the left and the right side. */
    Contrast(Profile profile, List<SideFit> fits, Function<Side, double[]> vector) {
        this.profile = profile;
        this.fits = fits;
        double[] left = vector.apply(Side.LEFT);
        double[] right = vector.apply(Side.RIGHT);
        sensitivities[0] = fits.get(0).sensitivity(left);
        sensitivities[1] = fits.get(1).sensitivity(right);
        estimates = new double[profile.columns()];
        Arrays.setAll(
                estimates,
                column -> Vectors.dot(left, fits.get(0).coefficients(column))
                        + Vectors.dot(right, fits.get(1).coefficients(column)));
        double leverage = Vectors.dot(left, sensitivities[0]) + Vectors.dot(right, sensitivities[1]);
        double[] released = Vectors.scaled(leverage > 0 ? 1 / leverage : 0, estimates);
        Arrays.setAll(heldCurves, side -> fits.get(side).curvesLess(sensitivities[side], released));
    }

    static List<SideFit> fits(Profile profile, double width, int degree) {
        return Stream.of(Side.LEFT, Side.RIGHT)
                .map(side -> new SideFit(profile, side, 0, width, degree))
                .toList();
    }

    private static int index(Side side) {
        return side == Side.LEFT ? 0 : 1;
    }

    SideFit fit(Side side) {
        return fits.get(index(side));
    }

    private double[] sensitivity(Side side) {
        return sensitivities[index(side)];
    }

    Measurement measure() {
        return new Measurement(profile, this, estimates);
    }

    /** This contrast less one from a wider window, with the noise of both. */
    Measurement measureLess(Contrast wider) {
        Contrast own = this;
        List<double[][]> widerCurves = IntStream.range(0, 2)
                .mapToObj(side ->
                        wider.fits.get(side).curvesLess(wider.sensitivities[side], new double[estimates.length]))
                .toList();
        Profile.Sum difference = new Profile.Sum() {
            @Override
            public int count(Side side) {
                return wider.count(side);
            }

            @Override
            public double loading(Side side, int point) {
                return (point < own.count(side) ? own.loading(side, point) : 0) - wider.loading(side, point);
            }

            @Override
            public void subtractCurves(Side side, int point, double[] values) {
                if (point < own.count(side)) {
                    own.subtractCurves(side, point, values);
                } else {
                    wider.fit(side).subtract(widerCurves.get(index(side)), point, values);
                }
            }
        };
        return new Measurement(profile, difference, Vectors.difference(estimates, wider.estimates));
    }

    @Override
    public int count(Side side) {
        return fit(side).count();
    }

    @Override
    public double loading(Side side, int point) {
        return fit(side).weight(point) * direction(side, point);
    }

    @Override
    public void subtractCurves(Side side, int point, double[] values) {
        fit(side).subtract(heldCurves[index(side)], point, values);
    }

    private double direction(Side side, int point) {
        return SideFit.polynomial(sensitivity(side), fit(side).position(point));
    }
}
