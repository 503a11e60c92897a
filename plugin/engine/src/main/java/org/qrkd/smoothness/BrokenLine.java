package org.qrkd.smoothness;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.qrkd.design.Variables;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.numeric.LeastSquares;
import org.qrkd.numeric.Probe;
import org.qrkd.wording.Words;

/**
 * The two joined lines that follow a window's outcome best, by least squares.
 *
 * @param corner where they meet, as an offset from the kink
 * @param explained the sum of squares that they account for
 */
record BrokenLine(Window window, double corner, double left, double right, double explained) {

    /** The line is only named in a message, to three digits. */
    private static final int MOST_ROWS = 4000;

    private static final int CORNERS = 40;
    private static final int ROUNDS = 3;

    /** Slopes that differ by less than this share, or meet at the very edge, may not be the kink that is sought. */
    private static final double LEAST_BEND = 0.1;

    /** Where that edge begins, in widths. */
    private static final double EDGE = 0.7;

    /** Tries evenly spaced corners, and then finer ones around the best. */
    static BrokenLine through(Window window) {
        Sides sides = window.sides();
        int[] rows = Probe.rows(window.from(), window.to(), MOST_ROWS);
        double origin = sides.sample().outcome(sides.rightStart());
        double[] x = Arrays.stream(rows).mapToDouble(sides::offset).toArray();
        double[] y = Arrays.stream(rows)
                .mapToDouble(row -> sides.sample().outcome(row) - origin)
                .toArray();
        BrokenLine best = at(window, (x[0] + x[x.length - 1]) / 2, x, y);
        for (int round = 0; round < ROUNDS; round++) {
            double centre = best.corner;
            double step = (x[x.length - 1] - x[0]) / CORNERS / Math.pow(CORNERS / 2.0, round);
            best = IntStream.range(1 - CORNERS / 2, CORNERS / 2)
                    .mapToObj(k -> at(window, centre + k * step, x, y))
                    .max(Comparator.comparingDouble(BrokenLine::explained))
                    .orElseThrow();
        }
        return best;
    }

    private static BrokenLine at(Window window, double corner, double[] x, double[] y) {
        double[][] terms = new double[3][x.length];
        Arrays.fill(terms[0], 1);
        Arrays.setAll(terms[1], i -> Math.min(0, x[i] - corner));
        Arrays.setAll(terms[2], i -> Math.max(0, x[i] - corner));
        LeastSquares fit = LeastSquares.of(terms, terms[0], y);
        double[] coefficients = fit.coefficients(0);
        return new BrokenLine(window, corner, coefficients[1], coefficients[2], fit.explained(0));
    }

    boolean isStraight() {
        return Math.abs(right - left) <= LEAST_BEND * Math.max(Math.abs(left), Math.abs(right))
                || Math.abs(corner) > EDGE * window.width();
    }

    /** Such as "the slopes 0.0369 and 0, with a kink at 4350". */
    String inWords(double kink) {
        double steepest = Math.max(Math.abs(left), Math.abs(right));
        String slopes = "the slopes " + rounded(left, steepest) + " and " + rounded(right, steepest);
        if (Math.abs(right - left) <= 0.01 * steepest) {
            return "a straight line with the slope " + rounded(left, steepest);
        }
        Variables variables = window.sample().variables();
        return slopes + ", with a kink where " + Words.quoted(variables.runningLabel()) + " is about "
                + rounded(kink + corner, (window.reachLeft() + window.reachRight()) / 2);
    }

    /** To the third digit of the scale. */
    private static String rounded(double value, double scale) {
        if (!Double.isFinite(value) || !(scale > 0)) {
            return Words.number(value);
        }
        int decimals = 2 - (int) Math.floor(Math.log10(scale));
        return Words.exact(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
    }
}
