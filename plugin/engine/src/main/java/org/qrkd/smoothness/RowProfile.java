package org.qrkd.smoothness;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;
import org.qrkd.variance.VarianceEstimator;

/**
 * Columns of the sample, row by row. Rows exactly at the kink belong to neither side and are left out.
 *
 * @param values should be centred, so that rounding is small beside their variation
 */
public record RowProfile(Sides sides, List<IntToDoubleFunction> values, Work work) implements Profile {
    /** Residuals below this share of the values are rounding error. */
    private static final double EXACT_BELOW = 1e-9;

    private int row(Side side, int point) {
        return side == Side.LEFT ? sides.leftEnd() - 1 - point : sides.rightStart() + point;
    }

    @Override
    public int columns() {
        return values.size();
    }

    @Override
    public int size(Side side) {
        return side == Side.LEFT ? sides.leftEnd() : sides.sample().size() - sides.rightStart();
    }

    @Override
    public double distance(Side side, int point) {
        return Math.abs(sides.offset(row(side, point)));
    }

    @Override
    public double weight(Side side, int point) {
        return sides.sample().weight(row(side, point));
    }

    @Override
    public double value(Side side, int point, int column) {
        return values.get(column).applyAsDouble(row(side, point));
    }

    @Override
    public double[][] covariance(Sum sum) {
        double[] errors = new double[columns()];
        double[] sizes = new double[columns()];
        Window window =
                new Window(sides, 0, sides.leftEnd() - sum.count(Side.LEFT), row(Side.RIGHT, sum.count(Side.RIGHT)));
        double[][] covariance =
                VarianceEstimator.of(window).covariance(columns(), rows -> influence(sum, rows, errors, sizes), work);
        for (int column = 0; column < errors.length; column++) {
            if (errors[column] <= EXACT_BELOW * sizes[column]) {
                Arrays.fill(covariance[column], 0);
                for (double[] row : covariance) {
                    row[column] = 0;
                }
            }
        }
        return covariance;
    }

    /** By column and row. Adds up how large it is, and how large it would be without a fit. */
    private double[][] influence(Sum sum, int[] rows, double[] errors, double[] sizes) {
        double[][] influence = new double[columns()][];
        Arrays.setAll(influence, column -> read(values.get(column), rows));
        double[] residuals = new double[columns()];
        double[] ownErrors = new double[columns()];
        double[] ownSizes = new double[columns()];
        for (int i = 0; i < rows.length; i++) {
            Side side = rows[i] < sides.leftEnd() ? Side.LEFT : Side.RIGHT;
            int point = side.sign() * (rows[i] - row(side, 0));
            double loading = point < 0 ? 0 : sum.loading(side, point);
            for (int column = 0; column < residuals.length; column++) {
                residuals[column] = influence[column][i];
                ownSizes[column] += Math.abs(loading * residuals[column]);
            }
            sum.subtractCurves(side, Math.max(0, point), residuals);
            for (int column = 0; column < residuals.length; column++) {
                influence[column][i] = loading * residuals[column];
                ownErrors[column] += Math.abs(influence[column][i]);
            }
        }
        synchronized (errors) {
            Vectors.addScaled(errors, 1, ownErrors);
            Vectors.addScaled(sizes, 1, ownSizes);
        }
        return influence;
    }

    private static double[] read(IntToDoubleFunction column, int[] rows) {
        double[] values = new double[rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = column.applyAsDouble(rows[i]);
        }
        return values;
    }
}
