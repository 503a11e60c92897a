package org.qrkd.bandwidth;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;

/**
 * Thins a large window to the rows under the teeth of a comb, which lie at fixed shares of its width. Neither the direction
 * of x nor one row then decides which are kept.
 */
final class Comb {
    /** Thinning only saves time, and a window of so many rows takes little. */
    private static final double KEPT_ROWS = 100_000;

    /** With fewer, the fits' errors would begin to show in the test. */
    private static final double LEAST_SHARE = 0.125;

    /** On each side. */
    private static final int TEETH = 64;

    /** On each side, so that every tooth can hold some. */
    private static final int LEAST_VALUES = 1000;

    private Comb() {}

    /** In blocks; empty where all rows are kept. */
    static Optional<List<int[]>> thinned(Window window) {
        double share = Math.max(LEAST_SHARE, KEPT_ROWS / window.size());
        if (share >= 1
                || Math.min(window.distinctLeft(LEAST_VALUES), window.distinctRight(LEAST_VALUES)) < LEAST_VALUES) {
            return Optional.empty();
        }
        Sides sides = window.sides();
        int[] rows = IntStream.range(-TEETH, TEETH)
                .flatMap(tooth -> {
                    double gap = (tooth < 0 ? window.reachLeft() : window.reachRight()) / TEETH;
                    return IntStream.range(
                            sides.firstRow(row -> sides.offset(row) >= gap * (tooth + 0.5 - share / 2)),
                            sides.firstRow(row -> sides.offset(row) > gap * (tooth + 0.5 + share / 2)));
                })
                .toArray();
        // Rows that crowd between the teeth would leave too few.
        return Optional.of(Window.inBlocks(rows)).filter(blocks -> 2.0 * rows.length > share * window.size());
    }
}
