package org.qrkd.outcome;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.numeric.Probe;
import org.qrkd.sample.Sample;

/** The values that an outcome takes in some rows, from which its steps and lumps are read. */
public final class OutcomeShape {
    /** Enough to count a lump of a hundredth to within a tenth of its size. */
    static final int PROBE_ROWS = 20_000;

    /** Steps count if most of so many rows are tied. Among more, any rounded outcome would have them. */
    private static final int STEP_ROWS = 2000;

    /** A value that holds this share of the rows keeps a quantile fit from moving freely. */
    private static final double LEAST_LUMP = 0.01;

    private final double[] sorted;

    public OutcomeShape(Sample sample, int[] rows) {
        sorted = Arrays.stream(rows).mapToDouble(sample::outcome).sorted().toArray();
    }

    /** From a probe of all rows. */
    public static OutcomeShape of(Sample sample) {
        return new OutcomeShape(sample, Probe.rows(0, sample.size(), PROBE_ROWS));
    }

    int size() {
        return sorted.length;
    }

    /** The value of a rank, from 0. */
    double at(int rank) {
        return sorted[rank];
    }

    int rowsBelow(double value) {
        return Sides.firstOf(sorted.length, k -> sorted[k] >= value);
    }

    int rowsUpTo(double value) {
        return Sides.firstOf(sorted.length, k -> sorted[k] > value);
    }

    int rowsAt(double value) {
        return rowsUpTo(value) - rowsBelow(value);
    }

    private static double[] distinct(double[] rising) {
        return IntStream.range(0, rising.length)
                .filter(k -> k == 0 || rising[k] > rising[k - 1])
                .mapToDouble(k -> rising[k])
                .toArray();
    }

    /** The values that hold at least this share of the rows, and more than one row; rising. */
    double[] lumps(double share) {
        return Arrays.stream(distinct(sorted))
                .filter(value -> rowsAt(value) >= Math.max(2, share * sorted.length))
                .toArray();
    }

    public boolean hasLump() {
        return lumps(LEAST_LUMP).length > 0;
    }

    /** The least of the most frequent values. */
    public double mode() {
        return Arrays.stream(distinct(sorted))
                .reduce((best, next) -> rowsAt(next) > rowsAt(best) ? next : best)
                .orElseThrow();
    }

    /** The usual distance between neighbouring values if most rows are tied, as with whole weeks, and otherwise 0. */
    public static double step(Sample sample) {
        double[] probe = new OutcomeShape(sample, Probe.rows(0, sample.size(), STEP_ROWS)).sorted;
        double[] values = distinct(probe);
        double[] gaps = IntStream.range(1, values.length)
                .mapToDouble(k -> values[k] - values[k - 1])
                .sorted()
                .toArray();
        return gaps.length == 0 || gaps.length > probe.length / 2 ? 0 : gaps[gaps.length / 2];
    }

    /** The distinct values of a column over a range of rows, rising, if there are at most two; otherwise none. */
    public static double[] fewValues(IntToDoubleFunction column, int from, int to) {
        double first = column.applyAsDouble(from);
        double second = first;
        for (int row = from + 1; row < to; row++) {
            double value = column.applyAsDouble(row);
            if (value != first && value != second) {
                if (second != first) {
                    return new double[0];
                }
                second = value;
            }
        }
        return first == second ? new double[] {first} : new double[] {Math.min(first, second), Math.max(first, second)};
    }

    /** Whether a column is a yes or no, however it is coded. No probe could tell. */
    public static boolean hasTwoValues(IntToDoubleFunction column, Sample sample) {
        return fewValues(column, 0, sample.size()).length == 2;
    }

    public static boolean isConstant(IntToDoubleFunction column, Window window) {
        return fewValues(column, window.from(), window.to()).length == 1;
    }
}
