package org.qrkd.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A table for a terminal, with its columns aligned on the right.
 *
 * @param <R> what a row is made from
 */
public final class TextTable<R> {
    private final List<R> rows;
    private final List<StringBuilder> lines = new ArrayList<>();

    public TextTable(List<R> rows) {
        this.rows = rows;
        for (int line = 0; line <= rows.size(); line++) {
            lines.add(new StringBuilder());
        }
    }

    /** A user's text on one line, without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public TextTable<R> column(String heading, Function<R, String> cell) {
        List<String> cells = new ArrayList<>(List.of(heading));
        rows.forEach(row -> cells.add(printable(cell.apply(row))));
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        for (int line = 0; line < cells.size(); line++) {
            lines.get(line)
                    .append(" ".repeat(2 + width - cells.get(line).length()))
                    .append(cells.get(line));
        }
        return this;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        return text.toString();
    }
}
