package org.qrkd.local;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** Thresholds at the outcome's lumps and deciles, among the rows nearest to the kink. */
public final class AutoThresholds {
    private static final double NEAR_SHARE = 0.2;
    private static final int USUAL_ROWS_PER_SIDE = 250;
    private static final int LEAST_ROWS_PER_SIDE = 60;
    private static final int MOST_ROWS = 20_000;

    /** A value that holds this share of those rows is a lump. */
    private static final double LUMP = 0.04;

    /** A threshold leaves at least this share on each side of it, and a decile lies so far from the thresholds before it. */
    private static final double LEAST_SHARE = 0.025;

    private static final int DECILES = 10;

    private final double[] sorted;
    private final List<Double> chosen = new ArrayList<>();

    private AutoThresholds(Sides sides) {
        int perSide = (int)
                Math.max(USUAL_ROWS_PER_SIDE, NEAR_SHARE / 2 * sides.sample().size());
        while (perSide >= 2 * LEAST_ROWS_PER_SIDE && drifts(sides, perSide)) {
            perSide /= 2;
        }
        sorted = outcomes(sides, sides.leftEnd() - perSide, sides.rightStart() + perSide);
    }

    /** Whether the outcome moves so much over these rows that their deciles would not be those at the kink. */
    private static boolean drifts(Sides sides, int perSide) {
        double[] left = outcomes(sides, sides.leftEnd() - perSide, sides.leftEnd());
        double[] right = outcomes(sides, sides.rightStart(), sides.rightStart() + perSide);
        return left[left.length / 2] > right[right.length * 7 / 10]
                || left[left.length / 2] < right[right.length * 3 / 10];
    }

    /** Sorted, and thinned if there are many. */
    private static double[] outcomes(Sides sides, int start, int end) {
        int from = sides.firstTiedWith(Math.max(0, start));
        double last = sides.offset(Math.min(sides.sample().size(), end) - 1);
        int to = sides.firstRow(row -> sides.offset(row) > last);
        int count = Math.min(MOST_ROWS, to - from);
        return IntStream.range(0, count)
                .mapToDouble(k -> sides.sample().outcome(from + (int) ((long) k * (to - from) / count)))
                .sorted()
                .toArray();
    }

    /** Rising. A lump gives two: itself, and the value before it, above which lie the lump and all beyond. */
    public static List<Double> choose(Sides sides) {
        AutoThresholds thresholds = new AutoThresholds(sides);
        thresholds.addLumps();
        thresholds.addDeciles();
        if (thresholds.chosen.isEmpty()) {
            throw new QrkdException(
                    "Near the kink, " + Words.quoted(sides.sample().variables().outcome())
                            + " has almost one value only, so no threshold divides its rows. Check the outcome, or state the thresholds.");
        }
        return thresholds.chosen.stream().sorted().toList();
    }

    private int upTo(double value) {
        return Sides.firstOf(sorted.length, k -> sorted[k] > value);
    }

    private void addLumps() {
        for (int start = 0; start < sorted.length; start = upTo(sorted[start])) {
            if (upTo(sorted[start]) - start >= Math.max(2, LUMP * sorted.length)) {
                add(sorted[Math.max(0, start - 1)], 1);
                add(sorted[start], 1);
            }
        }
    }

    /** Rounded to what the outcome's spread calls for, so that they read well. */
    private void addDeciles() {
        double spread = sorted[sorted.length * (DECILES - 1) / DECILES] - sorted[sorted.length / DECILES];
        for (int k = 1; k < DECILES && spread > 0 && Double.isFinite(spread); k++) {
            double decile = sorted[k * sorted.length / DECILES];
            double rounded = BigDecimal.valueOf(decile)
                    .setScale((int) Math.ceil(-Math.log10(spread / 50)), RoundingMode.HALF_EVEN)
                    .doubleValue();
            add(
                    Math.abs(upTo(rounded) - upTo(decile)) < LEAST_SHARE * sorted.length ? rounded : decile,
                    LEAST_SHARE * sorted.length);
        }
    }

    private void add(double threshold, double leastRowsApart) {
        int below = upTo(threshold);
        if (Math.min(below, sorted.length - below) >= LEAST_SHARE * sorted.length
                && chosen.stream().allMatch(other -> Math.abs(upTo(other) - below) >= leastRowsApart)) {
            chosen.add(threshold + 0.0);
        }
    }
}
