package org.qrkd.smoothness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qrkd.design.Kernel;
import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.LeastSquares;
import org.qrkd.numeric.Vectors;
import org.qrkd.smoothness.Profile.Side;
import org.qrkd.solver.RowBlock;

/** A least-squares polynomial in u = distance / width for each column, on one side, under a triangular kernel. */
final class SideFit {
    /** So many further powers of u are fitted as if they were values, to learn the error that they cause. */
    private static final int HIGHER_POWERS = 2;

    private final Profile profile;
    private final Side side;
    private final double width;
    private final int count;
    private final Cholesky gram;
    private final double[][] coefficients;

    /** The points before {@code first} are left out. */
    SideFit(Profile profile, Side side, int first, double width, int degree) {
        this.profile = profile;
        this.side = side;
        this.width = width;
        count = Math.max(first, profile.countWithin(side, width));

        LeastSquares fit = new LeastSquares(degree + 1, profile.columns() + HIGHER_POWERS);
        for (int start = first; start < count; start += RowBlock.MAX_SIZE) {
            profile.work().checkCancelled();
            add(start, Math.min(RowBlock.MAX_SIZE, count - start), degree + 1, fit);
        }
        gram = fit.factor();
        coefficients = IntStream.range(0, profile.columns() + HIGHER_POWERS)
                .mapToObj(fit::coefficients)
                .toArray(double[][]::new);
    }

    private void add(int start, int size, int terms, LeastSquares fit) {
        // The regressors, and then the outcomes: the next powers of u and the profile's columns.
        double[][] columns = new double[terms + HIGHER_POWERS + profile.columns()][size];
        double[] weights = new double[size];
        for (int i = 0; i < size; i++) {
            columns[0][i] = 1;
            columns[1][i] = position(start + i);
            weights[i] = weight(start + i);
        }
        for (int column = 0; column < profile.columns(); column++) {
            readValues(start, column, columns[terms + HIGHER_POWERS + column]);
        }
        for (int power = 2; power < terms + HIGHER_POWERS; power++) {
            Vectors.multiply(columns[power - 1], columns[1], columns[power], size);
        }
        fit.add(
                LeastSquares.columns(Arrays.copyOf(columns, terms)),
                weights,
                Arrays.copyOfRange(columns, terms, columns.length));
    }

    private void readValues(int start, int column, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = profile.value(side, start + i, column);
        }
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
        return coefficients[HIGHER_POWERS + column].clone();
    }

    double residual(int point, int column) {
        return profile.value(side, point, column) - polynomial(coefficients[HIGHER_POWERS + column], position(point));
    }

    /** By power and column, the coefficients less a polynomial times each column's factor. */
    double[][] curvesLess(double[] polynomial, double[] factors) {
        double[][] curves = new double[polynomial.length][factors.length];
        for (int power = 0; power < curves.length; power++) {
            for (int column = 0; column < factors.length; column++) {
                curves[power][column] =
                        coefficients[HIGHER_POWERS + column][power] - polynomial[power] * factors[column];
            }
        }
        return curves;
    }

    /** Subtracts such curves from a point's values. */
    void subtract(double[][] curves, int point, double[] values) {
        double position = position(point);
        double term = -1;
        for (double[] ofPower : curves) {
            Vectors.addScaled(values, term, ofPower);
            term *= position;
        }
    }

    /** (Σ w z z')⁻¹ c: the polynomial that, times a point's weight, is its loading on c'β. */
    double[] sensitivity(double[] contrast) {
        return gram.solve(contrast);
    }

    /** The coefficients where the values are uᵖ, a power above the degree. */
    double[] responseTo(int power) {
        return coefficients[power - coefficients[0].length].clone();
    }

    static double polynomial(double[] coefficients, double u) {
        double value = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            value = value * u + coefficients[k];
        }
        return value;
    }
}
