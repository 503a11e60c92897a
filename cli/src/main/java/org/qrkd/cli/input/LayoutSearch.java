package org.qrkd.cli.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import org.qrkd.run.QrkdException;

/** Finds the header and the separator: the first line that some separator splits into the wanted names. */
final class LayoutSearch {
    /** A name with line breaks in it makes the header this many lines at most. */
    private static final int HEADER_LINES = 30;

    private static final int ROWS_LOOKED_AT = 20;

    private final List<String> lines;
    private final List<String> wanted;

    private record Candidate(Separator separator, int line, Header header, int found) {}

    private LayoutSearch(List<String> lines, List<String> wanted) {
        this.lines = lines;
        this.wanted = wanted;
    }

    static Layout in(List<String> lines, List<String> wanted, ReadSettings settings) {
        LayoutSearch search = new LayoutSearch(lines, wanted);
        int first = (int)
                lines.stream().takeWhile(line -> Cell.trimmed(line).isEmpty()).count();
        if (first == lines.size()) {
            throw new QrkdException(
                    "The file is empty" + (settings.skip().isPresent() ? " below the skipped lines" : "")
                            + ". Give one with a header and a row per observation.");
        }
        int end = settings.skip().isPresent() ? first + 1 : lines.size();
        List<Separator> separators = settings.separator().map(List::of).orElse(List.of(Separator.values()));
        return search.layout(search.best(separators, first, end));
    }

    /** Without a full match, the likeliest header serves to suggest names. */
    private Candidate best(List<Separator> separators, int first, int end) {
        Candidate best = candidate(separators.get(0), first);
        for (Separator separator : separators) {
            for (int line = first; line < end && best.found() < wanted.size(); line++) {
                if (lines.get(line).indexOf(separator.symbol()) >= 0) {
                    Candidate next = candidate(separator, line);
                    best = isBetter(next, best) ? next : best;
                }
            }
        }
        return best;
    }

    private boolean isBetter(Candidate next, Candidate best) {
        // Spaces split any title into words, some of which may be column names.
        if (next.separator() == Separator.SPACE && best.header().namedWidth() > 1) {
            return next.found() > best.found() && isAsWideAsNextRow(next);
        }
        return next.found() == best.found()
                ? best.header().namedWidth() < 2 && next.header().namedWidth() >= 2
                : next.found() > best.found();
    }

    private boolean isAsWideAsNextRow(Candidate candidate) {
        List<List<String>> rows = rows(candidate.separator(), candidate.line(), 2);
        return rows.size() == 2 && Math.abs(rows.get(1).size() - rows.get(0).size()) <= 1;
    }

    private Candidate candidate(Separator separator, int line) {
        Header header = new Header(rows(separator, line, 1).stream().findFirst().orElse(List.of()));
        return new Candidate(separator, line, header, header.countOf(wanted));
    }

    private List<List<String>> rows(Separator separator, int line, int count) {
        String text = String.join("", lines.subList(line, Math.min(lines.size(), line + HEADER_LINES + count)));
        try {
            return Layout.parser(separator, isPadded(separator, text)).ofCsvRecord(text).stream()
                    .limit(count)
                    .map(CsvRecord::getFields)
                    .map(cells -> cells.stream()
                            .filter(cell -> separator != Separator.SPACE || !cell.isEmpty())
                            .toList())
                    .toList();
        } catch (CsvParseException notThisSeparator) {
            return List.of();
        }
    }

    /** The parser that allows for such spaces is slower, so other files do without it. */
    private static boolean isPadded(Separator separator, String text) {
        return separator != Separator.SPACE
                && (text.contains(separator.symbol() + " ") || text.contains(" \"") || text.contains("\" "));
    }

    private Layout layout(Candidate best) {
        String text = String.join("", lines.subList(best.line(), lines.size()));
        return new Layout(
                best.separator(), best.line(), best.header(), isPadded(best.separator(), text), hasRowNames(best));
    }

    /** A stray separator also makes a row longer, so the file must look as R writes it: with all names quoted. */
    private boolean hasRowNames(Candidate best) {
        List<List<String>> rows = rows(best.separator(), best.line(), ROWS_LOOKED_AT).stream()
                .skip(1)
                .filter(row -> row.size() > 1)
                .toList();
        int width = best.header().names().size() + 1;
        return rows.size() >= 2
                && lines.stream().skip(best.line()).limit(3).allMatch(line -> line.startsWith("\""))
                && rows.stream()
                        .allMatch(row -> row.size() == width && row.get(0).matches("\\d+"))
                && rows.stream().anyMatch(row -> !row.get(width - 1).isBlank());
    }
}
