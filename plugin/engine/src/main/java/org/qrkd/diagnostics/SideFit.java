package org.qrkd.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qrkd.design.Kernel;
import org.qrkd.diagnostics.Profile.Side;
import org.qrkd.numeric.Cholesky;

/** A least-squares polynomial in u = distance / width for each column, on one side, under a triangular kernel. */
final class SideFit {
    private final Profile profile;
    private final Side side;
    private final double width;
    private final int count;
    /** Σ w uᵏ. */
    private final double[] moments;

    private final Cholesky gram;
    private final double[][] coefficients;

    /** The points before {@code first} are left out. */
    SideFit(Profile profile, Side side, int first, double width, int degree) {
        this.profile = profile;
        this.side = side;
        this.width = width;
        moments = new double[2 * degree + 3];
        double[][] products = new double[profile.columns()][degree + 1];
        double[] powers = new double[moments.length];
        int point = first;
        for (; point < profile.size(side) && profile.distance(side, point) < width; point++) {
            double u = position(point);
            double term = weight(point);
            for (int k = 0; k < moments.length; k++) {
                powers[k] = term;
                moments[k] += term;
                term *= u;
            }
            for (int column = 0; column < products.length; column++) {
                double value = profile.value(side, point, column);
                for (int k = 0; k <= degree; k++) {
                    products[column][k] += powers[k] * value;
                }
            }
        }
        count = point;
        gram = new Cholesky(IntStream.rangeClosed(0, degree)
                .mapToObj(k -> Arrays.copyOfRange(moments, k, k + degree + 1))
                .toArray(double[][]::new));
        coefficients = Arrays.stream(products).map(gram::solve).toArray(double[][]::new);
    }

    int count() {
        return count;
    }

    boolean isDetermined() {
        return IntStream.range(0, coefficients[0].length).noneMatch(gram::isDependent);
    }

    double position(int point) {
        return profile.distance(side, point) / width;
    }

    double weight(int point) {
        return profile.weight(side, point) * Kernel.TRIANGULAR.weight(position(point));
    }

    double[] coefficients(int column) {
        return coefficients[column].clone();
    }

    double residual(int point, int column) {
        return profile.value(side, point, column) - polynomial(coefficients[column], position(point));
    }

    /** (Σ w z z')⁻¹ c: the polynomial that, times a point's weight, is its loading on c'β. */
    double[] sensitivity(double[] contrast) {
        return gram.solve(contrast);
    }

    /** What the sum with this sensitivity comes to where the values are uᵖ. */
    double responseTo(int power, double[] sensitivity) {
        double sum = 0;
        for (int k = 0; k < sensitivity.length; k++) {
            sum += sensitivity[k] * moments[k + power];
        }
        return sum;
    }

    static double polynomial(double[] coefficients, double u) {
        double value = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            value = value * u + coefficients[k];
        }
        return value;
    }
}
