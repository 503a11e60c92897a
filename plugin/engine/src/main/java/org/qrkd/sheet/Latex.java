package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qrkd.sheet.PaperTable.Join;
import org.qrkd.sheet.PaperTable.Line;
import org.qrkd.wording.Words;

/** A paper's table as LaTeX. What does not fit on a page goes on in further floats. */
final class Latex {
    /** The characters beside the labels that fit between margins of an inch. */
    private static final int PAGE_WIDTH = 88;

    private static final int PAGE_LINES = 44;

    /** What LaTeX would obey, join with a neighbour, or not find in its text fonts. */
    private static final Map<Character, String> SYMBOLS = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\texttt{\\char34}"),
            Map.entry('`', "\\textasciigrave{}"),
            Map.entry('[', "{[}"),
            Map.entry(']', "{]}"),
            Map.entry('*', "{*}"),
            Map.entry('τ', "$\\tau$"),
            Map.entry('†', "$^\\dagger$"),
            Map.entry('∞', "$\\infty$"),
            Map.entry('−', "$-$"),
            Map.entry('≤', "$\\le$"),
            Map.entry('≥', "$\\ge$"));

    private Latex() {}

    static String of(PaperTable table) {
        List<List<Line>> pages = pages(table.lines());
        List<String> floats = new ArrayList<>();
        int from = 0;
        while (from < table.headings().size()) {
            int to = endOfPage(table, from);
            for (List<Line> lines : pages) {
                floats.add(tabular(table, lines, from, to, floats.isEmpty()));
            }
            from = to;
        }
        // LaTeX holds only so many floats, and cannot break one: notes that do not fit follow as text.
        List<String> notes = table.notes();
        int room = PAGE_LINES + 10 - pages.get(pages.size() - 1).size();
        int inside = 0;
        while (inside < notes.size()
                && String.join("", notes.subList(0, inside + 1)).length() / 70 + inside <= room) {
            inside++;
        }
        String end = "\\end{table}\n";
        return "% Needs \\usepackage{booktabs}.\n"
                + String.join(floats.size() > 10 ? end + "\\clearpage\n" : end, floats)
                + small(notes.subList(0, inside)) + end
                + (inside == notes.size() ? "" : "\\clearpage\n" + small(notes.subList(inside, notes.size())));
    }

    private static String small(List<String> notes) {
        return notes.stream()
                .map(note -> escaped(note) + "\\par\n")
                .collect(Collectors.joining("", "\\par\\smallskip{\\footnotesize\\raggedright\n", "}\n"));
    }

    /** The column after the last that fits beside the given one. */
    private static int endOfPage(PaperTable table, int from) {
        int to = from + 1;
        int used = width(table, from);
        while (to < table.headings().size() && used + width(table, to) <= PAGE_WIDTH) {
            used += width(table, to++);
        }
        return to;
    }

    private static int width(PaperTable table, int column) {
        Stream<String> cells =
                table.lines().stream().flatMap(line -> parts(line.cells().get(column)).stream());
        return 1
                + Stream.concat(cells, Stream.of(table.headings().get(column).split(", ")))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
    }

    /** A range of powers of ten would set its column's width, so it takes two lines. */
    private static List<String> parts(String cell) {
        return cell.contains("e") ? List.of(cell.split(" (?=to )")) : List.of(cell);
    }

    private static List<List<Line>> pages(List<Line> lines) {
        List<List<Line>> pages = new ArrayList<>();
        for (Line line : lines) {
            if (pages.isEmpty() || (pages.get(pages.size() - 1).size() >= PAGE_LINES && line.join() != Join.BELOW)) {
                pages.add(new ArrayList<>());
            }
            pages.get(pages.size() - 1).add(line);
        }
        return pages;
    }

    /** A float without its end. */
    private static String tabular(PaperTable table, List<Line> lines, int from, int to, boolean first) {
        StringBuilder text = new StringBuilder(
                        "\\begin{table}[htbp]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n")
                .append(
                        first
                                ? "\\caption{" + table.caption() + "}\n\\smallskip\n"
                                : "\\textit{Continued}\\par\\smallskip\n")
                .append("\\makebox[\\linewidth]{\\begin{tabular}{l" + "c".repeat(to - from) + "}\n\\toprule\n")
                .append(row("", table.headings().subList(from, to).stream().map(Latex::heading)));
        for (Line line : lines) {
            text.append(line.join() == Join.RULE || line.equals(lines.get(0)) ? "\\midrule\n" : "")
                    .append(row(
                            line.join() == Join.BELOW ? "" : escaped(line.label()),
                            line.cells().subList(from, to).stream().map(Latex::cell)));
        }
        return text + "\\bottomrule\n\\end{tabular}}\n";
    }

    private static String row(String label, Stream<String> cells) {
        return label + cells.map(cell -> " & " + cell).collect(Collectors.joining()) + " \\\\\n";
    }

    /** An outcome stands above its group. */
    private static String heading(String name) {
        String[] parts = name.split(", ", 2);
        return parts.length == 1 || !parts[1].contains(" = ")
                ? escaped(name)
                : "\\shortstack{" + escaped(parts[0]) + "\\strut\\\\" + escaped(parts[1]) + "\\strut}";
    }

    private static String cell(String text) {
        List<String> lines = parts(text).stream().map(Latex::number).toList();
        return lines.size() == 1
                ? lines.get(0)
                : "\\begin{tabular}[t]{@{}c@{}}" + String.join("\\\\", lines) + "\\end{tabular}";
    }

    /** Our own text: digits, brackets and signs. The mark takes no room, so that the numbers stay in line. */
    private static String number(String cell) {
        return cell.equals(Numbers.NOT_AVAILABLE)
                ? "--"
                : cell.replaceAll("e(-?)\\+?0?(\\d+)", "\\$\\\\times10^{$1$2}\\$")
                        .replace("-∞", "$-\\infty$")
                        .replaceAll("(?<!\\{)-(?=\\d)", "\\$-\\$")
                        .replace("∞", "$\\infty$")
                        .replace("<", "$<$")
                        .replace(PaperTable.MARK, "\\rlap{$^\\dagger$}");
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        for (char letter : Words.printable(text).toCharArray()) {
            safe.append(
                    "#$%&_{}".indexOf(letter) >= 0
                            ? "\\" + letter
                            : SYMBOLS.getOrDefault(letter, String.valueOf(letter)));
        }
        return safe.toString().replaceAll("([-'])(?=\\1)", "$1{}");
    }
}
