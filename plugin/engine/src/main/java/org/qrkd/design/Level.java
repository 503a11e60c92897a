package org.qrkd.design;

import org.qrkd.numeric.Tail;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** The confidence level of a band. A test at level 0.95 rejects where p ≤ 0.05. */
public final class Level {
    /** A 95% band, and tests of size 5%. */
    public static final double DEFAULT = 0.95;

    private Level() {}

    /**
     * Refuses a level that is no confidence level, or that so few draws cannot resolve.
     *
     * @param level from 0.5 to below 1
     * @param draws how many simulated processes there are
     * @throws QrkdException if the level is refused
     */
    public static void check(double level, int draws) {
        if (!(level >= 0.5 && level < 1)) {
            throw new QrkdException(
                    "The level " + Words.number(level)
                            + " is not a confidence level. Give a share from 0.5 to below 1, such as 0.95 for a 95% band and 5% tests.");
        }
        if (Tail.count(level, draws) < 1) {
            throw new QrkdException("The level " + Words.number(level) + " cannot be resolved with "
                    + Words.count(draws, "draw") + ". Lower the level, or estimate with more than "
                    + Words.count(Math.round(1 / (1 - level)), "draw") + ".");
        }
    }

    /**
     * {@return the largest j for which a p-value of j / (1 + draws) rejects}
     *
     * @param level the confidence level
     * @param draws how many simulated processes there are
     * @deprecated This is a working of QRKD's tests. Read their critical values instead.
     */
    @Deprecated(since = "1.1.0")
    public static int tailCount(double level, int draws) {
        return Tail.count(level, draws);
    }
}
