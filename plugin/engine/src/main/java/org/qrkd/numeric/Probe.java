package org.qrkd.numeric;

import java.util.function.IntToDoubleFunction;

/** Picks rows that stand for all. Every k-th row would not: a sorted panel or a season can have that very period. */
public final class Probe {
    /** In standard deviations, which chance all but never reaches. */
    private static final double IN_STEP_BEYOND = 5;

    private Probe() {}

    /** One row at random from each of so many equal stretches of a range, rising; all rows if there are no more. */
    public static int[] rows(int from, int to, int most) {
        int[] rows = new int[Math.min(to - from, most)];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = from + (int) ((k + RandomStreams.scatter(k)) * (to - from) / rows.length);
        }
        return rows;
    }

    /**
     * Every k-th row, as the automatic bandwidth takes them, unless that falls in step with runs of tied x. A run is sorted by
     * the outcome, so its first row must not be picked far more often than its last.
     *
     * @param from where a run begins
     */
    public static int[] every(int stride, int from, int to, IntToDoubleFunction x) {
        int[] rows = new int[1 + (to - from - 1) / stride];
        int excess = 0;
        int ends = 0;
        for (int k = 0; k < rows.length; k++) {
            int row = from + k * stride;
            rows[k] = row;
            int first = row == from || x.applyAsDouble(row - 1) != x.applyAsDouble(row) ? 1 : 0;
            int last = row == to - 1 || x.applyAsDouble(row + 1) != x.applyAsDouble(row) ? 1 : 0;
            excess += first - last;
            ends += first ^ last;
        }
        return excess > IN_STEP_BEYOND * Math.sqrt(ends) ? rows(from, to, rows.length) : rows;
    }
}
