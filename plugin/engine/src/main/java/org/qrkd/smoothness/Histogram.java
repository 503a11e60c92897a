package org.qrkd.smoothness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.diagnostics.BinnedSeries;
import org.qrkd.diagnostics.Curve;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.variance.VarianceEstimator;
import org.qrkd.wording.Words;

/**
 * The weighted density of the running variable in narrow cells. Where its values lie on a grid, such as whole dollars,
 * every cell holds as many grid points. Rows exactly at the kink count on both sides, so that a pile there is seen.
 */
public final class Histogram implements Profile {

    /** So many that the narrowest window still has fifteen. */
    private static final int CELLS_IN_WIDEST = 300;

    private static final int MOST_CELLS = 3 * CELLS_IN_WIDEST;

    /** On each side: one more than a quadratic has terms. */
    private static final int LEAST_CELLS = 4;
    /** Values off a grid must be at least this many, or their spacing would pass for the density. */
    private static final int LEAST_VALUES_OFF_GRID = 20;
    /** Cells this near the kink are no evidence of heaping, because sorting would pile rows up in them. */
    private static final int CELLS_AT_KINK = 2;

    /** With fewer rows on the four nearest points of a grid, chance can leave the one at the kink empty. */
    private static final int LEAST_ROWS_BESIDE_SKIPPED = 12;

    /** In steps. Values that were rounded for a file miss their grid by less. */
    private static final double OFF_GRID = 0.15;

    /** In steps. A kink this near to a point of the grid lies on it. */
    private static final double AT_GRID_POINT = 0.05;

    /** Without heaps the roughness is 1, with a standard deviation of about 2 / √cells. This is 3.5 of those. */
    private static final double HEAPED_BEYOND = 7;

    /** On a side of the widest window. A grid with fewer has a cell for each value. */
    private static final int FEW_VALUES = 50;

    private final Sides sides;
    private final Work work;
    private final double widest;
    private final boolean closesGap;
    private final double cellWidth;
    private final double totalWeight;
    private final Cells left;
    private final Cells right;

    public Histogram(Sides sides, double widest, Work work) {
        this(sides, widest, false, work);
    }

    private Histogram(Sides sides, double widest, boolean closesGap, Work work) {
        this.widest = widest;
        this.closesGap = closesGap;
        this.sides = sides;
        this.work = work;
        Sample sample = sides.sample();
        Window window = sides.window(widest);
        double step = gridStep(window);
        cellWidth = step > 0 ? step * Math.ceil(widest / CELLS_IN_WIDEST / step) : widest / CELLS_IN_WIDEST;
        totalWeight =
                IntStream.range(0, sample.size()).mapToDouble(sample::weight).sum();
        left = new Cells(Side.LEFT, step);
        right = new Cells(Side.RIGHT, step);
        int values = window.distinctLeft(LEAST_VALUES_OFF_GRID) + window.distinctRight(LEAST_VALUES_OFF_GRID);
        if ((step == 0 && values < LEAST_VALUES_OFF_GRID)
                || Math.min(size(Side.LEFT), size(Side.RIGHT)) < LEAST_CELLS) {
            throw new QrkdException(
                    "The values of " + Words.quoted(sample.variables().runningLabel())
                            + " are too few or too unevenly spread to show a density; compare their counts by eye.");
        }
    }

    /** Where the grid skips the kink, the same cells with those beside it taken for neighbours. */
    public Optional<Histogram> withGapClosed() {
        return left.skipsKink ? Optional.of(new Histogram(sides, widest, true, work)) : Optional.empty();
    }

    /** The spacing of the grid on which the window's values lie, give or take their rounding; 0 if there is none. */
    private static double gridStep(Window window) {
        Sample sample = window.sample();
        double[] gaps = IntStream.range(window.from() + 1, window.to())
                .mapToDouble(row -> sample.running(row) - sample.running(row - 1))
                .filter(gap -> gap > 1e-10 * window.width())
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (double gap : gaps) {
            least = Math.min(least, gap);
        }
        double steps = 0;
        for (double gap : gaps) {
            if (Math.abs(gap / least - Math.rint(gap / least)) > OFF_GRID) {
                return 0;
            }
            steps += Math.rint(gap / least);
        }
        return steps == 0 ? 0 : (window.reachLeft() + window.reachRight()) / steps;
    }

    /** One side's cells, as far as the data fill them. */
    private final class Cells {
        private final Side side;
        /** The grid's point at the kink is empty, and those beside it are well filled: that is coding, not sorting. */
        private final boolean skipsKink;
        /** The distance at which the first cell begins. */
        private final double start;

        private final double[] heights;
        private final int[] rows;

        Cells(Side side, double step) {
            this.side = side;
            Sample sample = sides.sample();
            double nearest = Math.abs(sides.offset(side == Side.LEFT ? sides.leftEnd() - 1 : sides.rightStart()));
            double firstPoint = step > 0 ? nearest - step * Math.floor(nearest / step + AT_GRID_POINT) : 0;
            skipsKink = firstPoint < AT_GRID_POINT * step
                    && sides.rowsAtKink() == 0
                    && sides.window(2.5 * step).size() >= LEAST_ROWS_BESIDE_SKIPPED;
            start = firstPoint + (skipsKink ? step : -step) / 2;
            // The last cell is left out: it is part empty, or holds the pile at a floor or a ceiling.
            double farthest = Math.abs(sides.offset(side == Side.LEFT ? 0 : sample.size() - 1));
            heights = new double[(int) Math.min(MOST_CELLS, (farthest - start) / cellWidth)];
            rows = new int[heights.length];
            for (int row = 0; row < sample.size(); row++) {
                int cell = cellOf(row);
                if (cell < heights.length) {
                    heights[cell] += height(row);
                    rows[cell]++;
                }
            }
        }

        /** Beyond every cell for a row on the other side. */
        int cellOf(int row) {
            double distance = side.sign() * sides.offset(row);
            return distance < 0 ? Integer.MAX_VALUE : (int) ((distance - start) / cellWidth);
        }

        double loadingOf(int row, double[] loadings) {
            int cell = cellOf(row);
            return cell < loadings.length ? loadings[cell] : 0;
        }
    }

    /** What a row adds to the height of its cell. */
    private double height(int row) {
        return sides.sample().weight(row) / totalWeight / cellWidth;
    }

    private Cells cells(Side side) {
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
        return cells(side).heights.length;
    }

    @Override
    public double distance(Side side, int point) {
        return Math.max(0, (closesGap ? 0 : cells(side).start) + (point + 0.5) * cellWidth);
    }

    @Override
    public double weight(Side side, int point) {
        return 1;
    }

    @Override
    public double value(Side side, int point, int column) {
        return cells(side).heights[point];
    }

    /** From the rows' influence, or from the heaps at round numbers where those cause the larger error. */
    @Override
    public double[][] covariance(Sum sum) {
        double[] onLeft = loadings(sum, Side.LEFT);
        double[] onRight = loadings(sum, Side.RIGHT);
        Window window = sides.window((Math.max(onLeft.length, onRight.length) + 1) * cellWidth);
        IntToDoubleFunction influence =
                row -> height(row) * (left.loadingOf(row, onLeft) + right.loadingOf(row, onRight));
        double variance = VarianceEstimator.of(window)
                .variance(rows -> Arrays.stream(rows).mapToDouble(influence).toArray(), work);
        double expectedRoughness = 0;
        for (int row = window.from(); row < window.to(); row++) {
            if (isInner(left.cellOf(row), onLeft.length) || isInner(right.cellOf(row), onRight.length)) {
                expectedRoughness += height(row) * height(row);
            }
        }
        double heaping = (roughness(left.heights, onLeft.length) + roughness(right.heights, onRight.length))
                / Math.max(expectedRoughness, Double.MIN_NORMAL);

        boolean heaped =
                expectedRoughness > 0 && heaping > 1 + HEAPED_BEYOND / Math.sqrt(onLeft.length + onRight.length);
        // Few cells have too few rotations to show an error, so each value's count gets one of its own (Lee and Card
        // 2008).
        boolean few = expectedRoughness > 0 && widest < FEW_VALUES * cellWidth;
        double ofValues = few ? variance * Math.max(1, heaping) : variance;
        return new double[][] {{Math.max(ofValues, heaped ? errorFromHeaps(onLeft, onRight) : 0)}};
    }

    /**
     * The mean square of the sum when the cells' departures from their curve are rotated past the kink. Taking heaps
     * for independent noise would overstate it: evenly spaced ones mostly cancel.
     */
    private double errorFromHeaps(double[] onLeft, double[] onRight) {
        // The inner half, where the heaps are about as high as at the kink.
        double width = Math.max(onLeft.length, onRight.length) * cellWidth / 2;
        SideFit leftFit = new SideFit(this, Side.LEFT, CELLS_AT_KINK, width, 2);
        SideFit rightFit = new SideFit(this, Side.RIGHT, CELLS_AT_KINK, width, 2);
        int size = leftFit.count() + rightFit.count();
        double[] departures = new double[size];
        for (int cell = CELLS_AT_KINK; cell < leftFit.count(); cell++) {
            departures[size - 1 - cell] = leftFit.residual(cell, 0);
        }
        for (int cell = CELLS_AT_KINK; cell < rightFit.count(); cell++) {
            departures[cell] = rightFit.residual(cell, 0);
        }
        return IntStream.range(0, size)
                .mapToDouble(shift -> {
                    double sum = 0;
                    for (int cell = 0; cell < onLeft.length; cell++) {
                        sum += onLeft[cell] * departures[Math.floorMod(shift - 1 - cell, size)];
                    }
                    for (int cell = 0; cell < onRight.length; cell++) {
                        sum += onRight[cell] * departures[(shift + cell) % size];
                    }
                    return sum * sum;
                })
                .average()
                .orElse(0);
    }

    private static double[] loadings(Sum sum, Side side) {
        return IntStream.range(0, sum.count(side))
                .mapToDouble(cell -> sum.loading(side, cell))
                .toArray();
    }

    private static boolean isInner(int cell, int count) {
        return cell > CELLS_AT_KINK && cell < count - 1;
    }

    /** Estimates the sum of the inner cells' variances from how far each lies from its neighbours. */
    private static double roughness(double[] heights, int count) {
        return IntStream.range(0, count)
                .filter(cell -> isInner(cell, count))
                .mapToDouble(cell -> Math.pow(heights[cell - 1] - 2 * heights[cell] + heights[cell + 1], 2) / 6)
                .sum();
    }

    /** The cells within the reach, merged into about so many bins on each side. */
    public List<BinnedSeries.Bin> bins(double kink, double reach, int binsPerSide, Optional<Curve> curve) {
        int merged = (int) Math.max(1, Math.round(reach / binsPerSide / cellWidth));
        List<BinnedSeries.Bin> bins = new ArrayList<>();
        for (Side side : Side.values()) {
            Cells cells = cells(side);
            int count = (int) Math.min(size(side), Math.ceil(reach / cellWidth)) / merged;
            for (int k = 0; k < count; k++) {
                int first = merged * (side == Side.LEFT ? count - 1 - k : k);
                double middle = kink + side.sign() * (cells.start + (first + merged / 2.0) * cellWidth);
                double half = merged * cellWidth / 2;
                bins.add(new BinnedSeries.Bin(
                        middle - half,
                        middle + half,
                        middle,
                        IntStream.range(first, first + merged)
                                .map(cell -> cells.rows[cell])
                                .sum(),
                        IntStream.range(first, first + merged)
                                        .mapToDouble(cell -> cells.heights[cell])
                                        .sum()
                                / merged,
                        curve.map(fit -> fit.valueAt(middle)).orElse(OptionalDouble.empty())));
            }
        }
        return bins;
    }
}
