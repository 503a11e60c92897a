package org.qrkd.smoothness;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.outcome.Tamed;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/**
 * The test for a jump in the outcome's mean. The estimator joins both sides at the kink, so it would read a jump as a
 * change in slope.
 *
 * @param origin what was subtracted from the outcome
 */
public record OutcomeJump(BreakTest test, double origin) {
    /** Every estimate runs this test unasked, so it must seldom cry wolf. */
    private static final double WARN_BELOW = 0.01;
    /** The cells' test is a little noisier than the rows', and is not to overrule it. */
    private static final double SUSPECT_BELOW = 0.02;

    /** Enough for the outer percentiles. */
    private static final int ROWS_FOR_TAMING = 5000;

    public static OutcomeJump of(Sides sides, WidthRange range, Work work) {
        return of(sides, sides.sample()::outcome, range, work);
    }

    /** The same test of another column. */
    public static OutcomeJump of(Sides sides, IntToDoubleFunction column, WidthRange range, Work work) {
        Tamed values = Tamed.of(column, sides.window(2 * range.widest()));
        RowProfile rows = new RowProfile(sides, List.of(values), work);
        return new OutcomeJump(BreakTest.corrected(rows, BreakTest.Break.JUMP, range), values.median());
    }

    /**
     * A warning if the outcome jumps. It takes about one pass over the rows, unless that finds a suspect.
     *
     * @param given the analyst's own bandwidth
     */
    public static List<String> warnings(Sides sides, OptionalDouble given, Work work) {
        try {
            WidthRange range = WidthRange.of(sides, given);
            if (!isSuspect(sides.window(2 * range.widest()), range, work)) {
                return List.of();
            }
            Measurement jump = of(sides, range, work).test().result();
            return jump.pValue() < WARN_BELOW ? List.of(warning(sides, jump)) : List.of();
        } catch (QrkdException tooFewRows) {
            // The estimate's other warnings speak of holes and of few values or clusters.
            return List.of();
        }
    }

    private static boolean isSuspect(Window window, WidthRange range, Work work) {
        Tamed values = Tamed.of(window.sample()::outcome, window, ROWS_FOR_TAMING);
        CellProfile cells = new CellProfile(window, values, work);
        return BreakTest.corrected(cells, BreakTest.Break.JUMP, range).result().pValue() < SUSPECT_BELOW;
    }

    private static String warning(Sides sides, Measurement jump) {
        return "The mean of " + Words.quoted(sides.sample().variables().outcome()) + " seems to jump at the kink, by "
                + Words.rounded(jump.estimate(0), 3) + " (standard error "
                + Words.rounded(Math.sqrt(jump.variance(0)), 2)
                + "). The estimator assumes no jump, and would read one as an effect: look for another rule that"
                + " changes there, and consider a discontinuity design.";
    }
}
