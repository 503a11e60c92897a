package org.qrkd.sheet;

import java.util.Collections;
import java.util.List;
import org.qrkd.wording.Words;

/** A paper's table as a pipe table, which GitHub, Pandoc and Quarto read. */
final class Markdown {
    private Markdown() {}

    static String of(PaperTable table) {
        List<String> headings = table.headings().stream().map(Markdown::escaped).toList();
        StringBuilder text =
                new StringBuilder(row("", headings)).append(row(":--", Collections.nCopies(headings.size(), ":-:")));
        table.lines()
                .forEach(line -> text.append(
                        row(line.join() == PaperTable.Join.BELOW ? "" : escaped(line.label()), line.cells())));
        table.notes().forEach(note -> text.append('\n').append(escaped(note)).append('\n'));
        return text.toString();
    }

    private static String row(String label, List<String> cells) {
        return "| " + label + " | " + String.join(" | ", cells) + " |\n";
    }

    /** An underscore within a word starts no emphasis, so names such as weeks_paid stay as they are. */
    private static String escaped(String text) {
        return Words.printable(text)
                .replaceAll("[\\\\`*\\[\\]|~^$@]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|(?<=-)-", "\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
