package org.qrkd.cli.input;

/** What stands before the decimals. The other of the two may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA;

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
