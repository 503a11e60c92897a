package org.qrkd.cli.input;

import org.qrkd.wording.Words;

/** A cell that a message points to. */
public record Cell(String rowWord, long row, String column, String text) {
    private static final int LONGEST_SHOWN = 60;

    /** Spaces, no-break spaces and control characters, none of which counts at the ends of a cell. */
    public static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (c == '\u00a0' || c == '\ufeff' || c == '\u3000'));
    }

    public static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static String shown(String text) {
        return Words.quoted(text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text);
    }

    /** Such as: In line 2, "wage" is "high". */
    String statement() {
        return "In " + rowWord + " " + row + ", " + Words.quoted(column) + " is " + shown(text);
    }

    /** Such as: "high" in line 2. */
    String mention() {
        return shown(text) + " in " + rowWord + " " + row;
    }
}
