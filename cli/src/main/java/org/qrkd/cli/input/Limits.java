package org.qrkd.cli.input;

import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** The limits of reading. Those of the analysis are the engine's. */
public final class Limits {
    public static final int LINE_LENGTH = 4_000_000;

    /** Stata, which has the widest tables, stops at 120,000. */
    public static final int COLUMNS = 200_000;

    static final int GROUPS = 10_000;

    /** Far above the engine's limit for one analysis. It stops the reading before an identifier fills the memory. */
    static final int CATEGORIES = 100_000;

    /** The header is looked for in this many lines. */
    public static final int HEAD_LINES = 100;

    private Limits() {}

    static QrkdException tooManyGroups(String column) {
        return new QrkdException("The column " + Words.quoted(column) + " makes more than "
                + Words.count(GROUPS, "group") + ", which is the limit. Give --by a column with fewer values.");
    }

    static QrkdException tooManyCategories(String column) {
        return new QrkdException(
                "The covariate " + Words.quoted(column) + " has more than " + Words.count(CATEGORIES, "different value")
                        + ", so it looks like an identifier. Leave it out, or give it as --cluster.");
    }

    public static QrkdException tooManyCells(long line) {
        return new QrkdException("Line " + line + " has more than " + Words.count(COLUMNS, "cell")
                + ", which is the limit. Save the file with fewer columns, and with a line for each row.");
    }

    public static QrkdException lineTooLong(long line) {
        return new QrkdException(
                "Line " + line + " is longer than the limit of " + Words.count(LINE_LENGTH, "character")
                        + ". Close any open quote there, or save the file as CSV with fewer columns.");
    }
}
