package org.qrkd.smoothness;

import java.util.OptionalDouble;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.wording.Words;

/**
 * The windows that a test for a break may use. They follow from the running variable, whatever the outcome is.
 *
 * @param forStraight the window for a column that shows no curvature
 */
public record WidthRange(double narrowest, double widest, double forStraight) {

    /** Of one side's rows. The far tail, where a few rows would set the curve, stays out. */
    private static final double SHARE_IN_WIDEST = 0.75;

    private static final double SHARE_FOR_STRAIGHT = 0.8;

    /** A window narrower than the widest by more, or with fewer rows a side, has no power left. */
    private static final double MOST_NARROWING = 20;

    private static final int WANTED_ROWS = 50;

    /** Below these, a test's chi-squared law says nothing. */
    private static final int LEAST_ROWS = 20;

    private static final int LEAST_VALUES = 4;
    private static final int LEAST_CLUSTERS = 10;

    /**
     * Refuses a sample that is too small for the tests.
     *
     * @param given the analyst's own bandwidth, which is exceeded only where it holds too few rows
     */
    public static WidthRange of(Sides sides, OptionalDouble given) {
        double limit = given.orElse(Double.POSITIVE_INFINITY);
        double widest = Math.min(distanceHolding(SHARE_IN_WIDEST, sides), limit);
        double forStraight = Math.min(distanceHolding(SHARE_FOR_STRAIGHT, sides), limit);
        double narrowest = Math.max(widest / MOST_NARROWING, sides.narrowestBandwidth(LEAST_VALUES - 1, WANTED_ROWS));
        WidthRange range = new WidthRange(narrowest, Math.max(narrowest, widest), Math.max(narrowest, forStraight));
        checkSize(sides.window(range.widest()));
        return range;
    }

    /** On the side where that takes the shorter distance. */
    private static double distanceHolding(double share, Sides sides) {
        int rowsRight = sides.sample().size() - sides.rightStart();
        return Math.min(
                -sides.offset((int) ((1 - share) * sides.leftEnd())),
                sides.offset(sides.rightStart() + (int) (share * rowsRight)));
    }

    private static void checkSize(Window window) {
        Sample sample = window.sample();
        int rows = Math.min(window.rowsLeft(), window.rowsRight());
        if (rows < LEAST_ROWS) {
            throw new QrkdException("One side of the kink has " + Words.count(rows, "row") + " and the test needs "
                    + LEAST_ROWS + "; use more data.");
        }
        int values = Math.min(window.distinctLeft(LEAST_VALUES), window.distinctRight(LEAST_VALUES));
        if (values < LEAST_VALUES) {
            throw new QrkdException(Words.quoted(sample.variables().runningLabel()) + " has "
                    + Words.count(values, "distinct value") + " on one side of the kink and the test needs "
                    + LEAST_VALUES + "; measure it more finely.");
        }
        if (window.hasHole()) {
            throw new QrkdException("The data have a hole at the kink, so nothing can be tested there;"
                    + " check the kink, and how the rows were selected.");
        }
        int clusters = window.clusters(window.from(), window.to());
        if (clusters < LEAST_CLUSTERS) {
            throw new QrkdException("The rows near the kink form " + Words.count(clusters, "cluster")
                    + " and the test needs " + LEAST_CLUSTERS + "; cluster by smaller units.");
        }
    }
}
