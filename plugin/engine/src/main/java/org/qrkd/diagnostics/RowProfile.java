package org.qrkd.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.qrkd.local.Sides;

/** Columns of the sample, row by row. Rows exactly at the kink belong to neither side and are left out. */
final class RowProfile implements Profile {
    /** Residuals below this share of the values are rounding error. */
    private static final double EXACT_BELOW = 1e-9;

    private final Sides sides;
    private final List<IntToDoubleFunction> columns;

    /** The columns should be centred, so that rounding is small beside their variation. */
    RowProfile(Sides sides, List<IntToDoubleFunction> columns) {
        this.sides = sides;
        this.columns = List.copyOf(columns);
    }

    private int row(Side side, int point) {
        return side == Side.LEFT ? sides.leftEnd() - 1 - point : sides.rightStart() + point;
    }

    @Override
    public int columns() {
        return columns.size();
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
        return columns.get(column).applyAsDouble(row(side, point));
    }

    @Override
    public double[][] covariance(Sum sum) {
        InfluenceSums sums = new InfluenceSums(sides.sample(), columns());
        double[] influence = new double[columns()];
        double[] errors = new double[columns()];
        double[] sizes = new double[columns()];
        for (Side side : Side.values()) {
            for (int point = 0; point < sum.count(side); point++) {
                double loading = sum.loading(side, point);
                for (int column = 0; column < influence.length; column++) {
                    influence[column] = loading * sum.residual(side, point, column);
                    errors[column] += Math.abs(influence[column]);
                    sizes[column] += Math.abs(loading * value(side, point, column));
                }
                sums.add(row(side, point), influence);
            }
        }
        double[][] covariance = sums.covariance();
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
}
