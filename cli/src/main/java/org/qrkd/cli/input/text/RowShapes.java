package org.qrkd.cli.input.text;

import java.util.List;
import org.qrkd.cli.input.Separator;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** Refuses a row that does not fit the header, and counts what looks like a row and is none. */
final class RowShapes {
    private final Separator separator;
    private final long headerLine;
    private final int leastCells;
    private final int headerCells;
    private int firstRowCells;
    private long emptyRows;
    private long enclosedLines;
    private long firstEnclosingLine;

    RowShapes(Layout layout, long headerLine) {
        this.headerLine = headerLine;
        separator = layout.separator();
        leastCells = layout.header().namedWidth() + (layout.rowNames() ? 1 : 0);
        headerCells = layout.header().names().size() + (layout.rowNames() ? 1 : 0);
    }

    /** Whether a row is an observation of one line that changes nothing here. Any thread may ask, once a first row is known. */
    boolean isUsual(Row row) {
        int filled = row.filledCells();
        return row.cells == firstRowCells && filled > 0 && filled <= headerCells && row.breaks == 0;
    }

    boolean isObservation(Row row) {
        int filled = row.filledCells();
        if (filled == 0) {
            emptyRows += row.cells > 1 ? 1 : 0;
            return false;
        }
        // Empty cells may trail, but only as in the first row: otherwise a stray separator may have moved the others.
        int mostCells = firstRowCells == 0 ? row.cells : Math.max(headerCells, firstRowCells);
        if (row.cells < leastCells || filled > headerCells || row.cells > mostCells) {
            throw new QrkdException("Line " + row.line + " has " + Words.count(row.cells, "cell")
                    + ", and the header in line " + headerLine + " has " + headerCells + ". "
                    + (row.cells < leastCells
                            ? "Complete the line, or delete it if it is a note."
                            : "Put quotes around any cell that holds a " + Words.keyword(separator) + ".")
                    + (firstRowCells == 0
                            ? " If the header is wrong, correct it, or give --skip or --separator."
                            : ""));
        }
        firstRowCells = firstRowCells == 0 ? row.cells : firstRowCells;
        // Two stray quotes make valid CSV in which the rows between them are one cell.
        if (row.enclosedSeparators >= leastCells - 1 && row.breaks > 0) {
            firstEnclosingLine = enclosedLines == 0 ? row.line : firstEnclosingLine;
            enclosedLines += row.breaks;
        }
        return true;
    }

    void report(List<String> notes) {
        if (enclosedLines > 0) {
            notes.add("A quoted cell in line " + firstEnclosingLine + " runs over lines that look like rows. In all, "
                    + Words.count(enclosedLines, "such line") + " counted as text, not as rows. If they are rows,"
                    + " remove the quotes.");
        }
        if (emptyRows > 0) {
            notes.add("Skipped " + Words.count(emptyRows, "row") + " in which every cell is empty.");
        }
    }
}
