package org.qrkd.cli.input;

import org.qrkd.run.QrkdException;
import org.qrkd.run.Words;

/** The limits of reading. Those of the analysis are the engine's. */
final class Limits {
    static final int LINE_LENGTH = 4_000_000;
    static final int GROUPS = 10_000;

    /** The header is looked for in this many lines. */
    static final int HEAD_LINES = 100;

    private Limits() {}

    static QrkdException lineTooLong(long line) {
        return new QrkdException(
                "Line " + line + " is longer than the limit of " + Words.count(LINE_LENGTH, "character")
                        + ". Close any open quote there, or save the file as CSV with fewer columns.");
    }
}
