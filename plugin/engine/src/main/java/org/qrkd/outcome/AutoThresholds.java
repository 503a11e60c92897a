package org.qrkd.outcome;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.qrkd.local.Sides;
import org.qrkd.numeric.Probe;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** Thresholds at the outcome's lumps and deciles, among the rows nearest to the kink. */
public final class AutoThresholds {
    /** The rows that count as near the kink: this share, within the limits that follow. */
    private static final double NEAR_SHARE = 0.2;

    private static final int USUAL_ROWS_PER_SIDE = 250;
    private static final int LEAST_ROWS_PER_SIDE = 60;

    /** Enough to place a decile to a few thousandths. */
    private static final int MOST_ROWS = 20_000;

    /** A value that holds this share of those rows is a lump. */
    private static final double LUMP = 0.04;

    /** A threshold leaves at least this share on each side of it, and a decile lies so far from the thresholds before it. */
    private static final double LEAST_SHARE = 0.025;

    private static final int DECILES = 10;

    /** The outcome drifts if one side's median lies beyond this decile of the other, from either end. */
    private static final int DRIFT_DECILE = 3;

    /** A decile is rounded to about this part of the outcome's spread. */
    private static final double ROUNDED_TO = 1.0 / 50;

    private final OutcomeShape near;
    private final List<Double> chosen = new ArrayList<>();

    private AutoThresholds(Sides sides) {
        int perSide = (int)
                Math.max(USUAL_ROWS_PER_SIDE, NEAR_SHARE / 2 * sides.sample().size());
        while (perSide >= 2 * LEAST_ROWS_PER_SIDE && drifts(sides, perSide)) {
            perSide /= 2;
        }
        near = outcomes(sides, sides.leftEnd() - perSide, sides.rightStart() + perSide);
    }

    /** Whether the outcome moves so much over these rows that their deciles would not be those at the kink. */
    private static boolean drifts(Sides sides, int perSide) {
        OutcomeShape left = outcomes(sides, sides.leftEnd() - perSide, sides.leftEnd());
        OutcomeShape right = outcomes(sides, sides.rightStart(), sides.rightStart() + perSide);
        double median = left.at(left.size() / 2);
        return median > right.at(right.size() * (DECILES - DRIFT_DECILE) / DECILES)
                || median < right.at(right.size() * DRIFT_DECILE / DECILES);
    }

    /** A range is widened so that it parts no tied values of x. */
    private static OutcomeShape outcomes(Sides sides, int start, int end) {
        double last = sides.offset(Math.min(sides.sample().size(), end) - 1);
        int to = sides.firstRow(row -> sides.offset(row) > last);
        return new OutcomeShape(sides.sample(), Probe.rows(sides.firstTiedWith(Math.max(0, start)), to, MOST_ROWS));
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

    private void addLumps() {
        for (double lump : near.lumps(LUMP)) {
            add(near.at(Math.max(0, near.rowsBelow(lump) - 1)), 1);
            add(lump, 1);
        }
    }

    /** Rounded to what the outcome's spread calls for, so that they read well. */
    private void addDeciles() {
        double spread = near.at(near.size() * (DECILES - 1) / DECILES) - near.at(near.size() / DECILES);
        for (int k = 1; k < DECILES && spread > 0 && Double.isFinite(spread); k++) {
            double decile = near.at(k * near.size() / DECILES);
            double rounded = BigDecimal.valueOf(decile)
                    .setScale((int) Math.ceil(-Math.log10(ROUNDED_TO * spread)), RoundingMode.HALF_EVEN)
                    .doubleValue();
            add(
                    Math.abs(near.rowsUpTo(rounded) - near.rowsUpTo(decile)) < LEAST_SHARE * near.size()
                            ? rounded
                            : decile,
                    LEAST_SHARE * near.size());
        }
    }

    private void add(double threshold, double leastRowsApart) {
        int below = near.rowsUpTo(threshold);
        if (Math.min(below, near.size() - below) >= LEAST_SHARE * near.size()
                && chosen.stream().allMatch(other -> Math.abs(near.rowsUpTo(other) - below) >= leastRowsApart)) {
            chosen.add(threshold + 0.0);
        }
    }
}
