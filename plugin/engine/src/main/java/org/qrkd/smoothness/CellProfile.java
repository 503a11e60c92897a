package org.qrkd.smoothness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.qrkd.local.Window;
import org.qrkd.parallel.Work;

/**
 * One column's means in some hundreds of cells of neighbouring rows, which one pass gives. Cells count as independent,
 * so it knows no clusters.
 */
final class CellProfile implements Profile {
    /** A cell takes one more row for each so many that lie nearer the kink, so every window holds many cells. */
    private static final int GROWTH = 100;

    private record Cell(double distance, double weight, double value) {}

    private final List<Cell> left;
    private final List<Cell> right;
    private final Work work;

    CellProfile(Window window, IntToDoubleFunction column, Work work) {
        this.work = work;
        List<List<Cell>> sides = work.map(
                2,
                side -> side == 0
                        ? gather(window, column, window.sides().leftEnd() - 1, -1, window.rowsLeft())
                        : gather(window, column, window.sides().rightStart(), 1, window.rowsRight()));
        left = sides.get(0);
        right = sides.get(1);
    }

    private List<Cell> gather(Window window, IntToDoubleFunction column, int nearest, int direction, int rows) {
        List<Cell> cells = new ArrayList<>();
        int taken = 0;
        while (taken < rows) {
            work.checkCancelled();
            double distance = 0;
            double weight = 0;
            double value = 0;
            for (int end = Math.min(rows, taken + 1 + taken / GROWTH); taken < end; taken++) {
                int row = nearest + direction * taken;
                double own = window.sample().weight(row);
                distance += own * direction * window.sides().offset(row);
                weight += own;
                value += own * column.applyAsDouble(row);
            }
            cells.add(new Cell(distance / weight, weight, value / weight));
        }
        return cells;
    }

    private List<Cell> cells(Side side) {
        return side == Side.LEFT ? left : right;
    }

    @Override
    public Work work() {
        return work;
    }

    @Override
    public int columns() {
        return 1;
    }

    @Override
    public int size(Side side) {
        return cells(side).size();
    }

    @Override
    public double distance(Side side, int point) {
        return cells(side).get(point).distance();
    }

    @Override
    public double weight(Side side, int point) {
        return cells(side).get(point).weight();
    }

    @Override
    public double value(Side side, int point, int column) {
        return cells(side).get(point).value();
    }

    @Override
    public double[][] covariance(Sum sum) {
        double variance = 0;
        for (Side side : Side.values()) {
            for (int point = 0; point < sum.count(side); point++) {
                double[] residual = {value(side, point, 0)};
                sum.subtractCurves(side, point, residual);
                double influence = sum.loading(side, point) * residual[0];
                variance += influence * influence;
            }
        }
        return new double[][] {{variance}};
    }
}
