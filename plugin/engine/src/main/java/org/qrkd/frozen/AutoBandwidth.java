package org.qrkd.frozen;

import org.qrkd.bandwidth.Bandwidths;
import org.qrkd.design.FitSettings;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.parallel.Work;

/** The widest bandwidth whose {@link ExpectedBias} is small beside the standard error. */
final class AutoBandwidth {
    /** In standard errors. A true bias of this size would lower a 95% interval's coverage to 92%. */
    private static final double TOLERATED_BIAS = 0.5;
    /** The search starts at this multiple of the distance within which {@link #BULK} of the rows lie. */
    private static final double WIDEST = 1.4;
    /** With more rows than this the start narrows slowly, since a bend too faint to see then biases more. */
    private static final double SMALL_SAMPLE = 1000;

    /** A few far rows must not set the start. */
    private static final double BULK = 0.9;

    /** With fewer, an outer decile has under three rows beyond it. */
    private static final int LEAST_ROWS_PER_SIDE = 30;
    /** Four steps halve the bandwidth. */
    private static final double STEP = Math.pow(0.5, 0.25);
    /** Bias over standard error falls at most about this much in a step. */
    private static final double FASTEST_FALL = 2.2;

    /** The search never more than halves the bandwidth at once. */
    private static final int LONGEST_SKIP = 4;

    /** A pilot costs five fits, so neighbouring steps share one. */
    private static final int STEPS_PER_PILOT = 2;
    /** A pilot looks this many bandwidths far, or a little more: a bend shows better from afar than from within. */
    private static final double PILOT_REACH = 2.2;

    /** Only a bias this many times too large calls for closer looks. After a faint one they would just chase noise. */
    private static final double PLAIN_EXCESS = 3;

    /** Slower than the −1/7 of the least error: the search itself narrows where a bend shows. */
    private static final double NARROWING_POWER = -0.1;

    private AutoBandwidth() {}

    static double choose(AutoSurvey survey, Work work) {
        Sides sides = survey.sides();
        FitSettings fit = survey.fit();

        double widest = widest(sides);
        double narrowest = narrowest(sides, fit.order());
        ExpectedBias bias = null;
        int rowsSeen = Integer.MAX_VALUE;
        boolean plainBend = false;
        for (int step = 0; ; ) {
            double width = widest * Math.pow(STEP, step);
            if (width <= narrowest) {
                return narrowest;
            }
            Window window = sides.window(PILOT_REACH * widest * Math.pow(STEP, step - step % STEPS_PER_PILOT));
            if (bias == null || (plainBend && window.size() < rowsSeen)) {
                work.progress(1 - width / widest);
                rowsSeen = window.size();
                bias = new ExpectedBias(survey.misfit(window, work.silent()), fit.order(), fit.kernel());
            }
            double excess = bias.at(width) / TOLERATED_BIAS;
            if (excess < 1) {
                return width;
            }
            plainBend |= excess > PLAIN_EXCESS;
            // A bias far too large cannot vanish within a step or two, so those are skipped.
            step += Math.max(1, Math.min(LONGEST_SKIP, (int) (Math.log(excess) / Math.log(FASTEST_FALL))));
        }
    }

    /** Whether the search tried wider bandwidths than this one, and ran out of rows before it found one to trust. */
    static boolean gaveUp(Sides sides, int order, double width) {
        return width == narrowest(sides, order) && width < widest(sides);
    }

    static double narrowest(Sides sides, int order) {
        return sides.narrowestBandwidth(order, Bandwidths.withCovariates(sides, LEAST_ROWS_PER_SIDE));
    }

    static double widest(Sides sides) {
        // Rows at the kink tell nothing of the slopes, however many they are.
        int atKink = sides.rowsAtKink();
        int count = atKink + (int) Math.ceil(BULK * (sides.sample().size() - atKink));
        // The nearest rows are a range, which begins where sliding it further right would no longer help.
        int first = sides.firstRow(
                row -> row + count >= sides.sample().size() || -sides.offset(row) <= sides.offset(row + count));
        double narrowing = Math.min(1, Math.pow(sides.sample().size() / SMALL_SAMPLE, NARROWING_POWER));
        return WIDEST * narrowing * Math.max(-sides.offset(first), sides.offset(first + count - 1));
    }
}
