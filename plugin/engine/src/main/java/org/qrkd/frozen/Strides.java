package org.qrkd.frozen;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.qrkd.local.Window;
import org.qrkd.numeric.Probe;

/** Thins rows as release 1.1 did, by counting from the left. */
final class Strides {
    /** In standard deviations, which chance all but never reaches. */
    private static final double IN_STEP_BEYOND = 5;

    private Strides() {}

    /**
     * Every k-th row, unless that falls in step with runs of tied x. A run is sorted by
     * the outcome, so its first row must not be picked far more often than its last.
     *
     * @param from where a run begins
     */
    static int[] every(int stride, int from, int to, IntToDoubleFunction x) {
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
        return excess > IN_STEP_BEYOND * Math.sqrt(ends) ? Probe.rows(from, to, rows.length) : rows;
    }

    /** One row in so many, in blocks for a regression. */
    static List<int[]> blocks(Window window, int stride) {
        return Window.inBlocks(every(stride, window.from(), window.to(), window.sample()::running));
    }
}
