package org.qrkd.cli.input;

/** What stands between cells. */
public enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    PIPE('|'),
    /** A run of spaces counts as one. */
    SPACE(' ');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }
}
