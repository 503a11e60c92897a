package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.run.QrkdException;
import org.qrkd.study.Study;

/**
 * Results side by side, as a paper prints them: a column for each.
 *
 * @param notes paragraphs: how to read the table and how it was made, then each warning
 */
public record PaperTable(String caption, List<String> headings, List<Line> lines, List<String> notes) {
    /** Marks an effect whose uniform band excludes zero. */
    static final String MARK = "†";

    /** How a row is set off from the one above. */
    enum Join {
        RULE,
        PLAIN,
        /** It belongs to the row above, and needs no label in print. */
        BELOW
    }

    record Line(Join join, String label, List<String> cells) {}

    private static PaperTable of(
            String caption, Study<Sheet> study, List<Line> lines, Function<TableNote, String> note) {
        if (study.results().stream().map(Sheet::level).distinct().count() > 1) {
            throw new QrkdException(
                    "The estimates have different confidence levels, and a table states one. Choose one level for all.");
        }
        List<String> headings = headings(study);
        List<String> notes = new ArrayList<>(List.of("Notes: " + note.apply(new TableNote(headings, study.results()))));
        study.warnings().forEach(warning -> notes.add("Warning: " + warning));
        return new PaperTable(caption, headings, lines, notes);
    }

    /** A column for each analysis that has a result. All must be of one kind, and have the same level. */
    public static PaperTable of(Study<Sheet> study) {
        List<Sheet> sheets = study.results();
        return of(sheets.get(0).kind().paper().caption(), study, SheetLines.ofEffects(sheets), TableNote::ofEffects);
    }

    /** The same columns, with the covariates' coefficients in place of the effects. */
    public static PaperTable ofCoefficients(Study<Sheet> study) {
        return of(
                "Coefficients of the covariates",
                study,
                SheetLines.ofCoefficients(study.results()),
                note -> note.after(CoefficientLines.KEY));
    }

    private static List<String> headings(Study<?> study) {
        return study.entries().stream()
                .filter(entry -> entry.result().isPresent())
                .map(entry -> entry.name().isEmpty() ? entry.outcome() : entry.name())
                .toList();
    }

    /** Each sheet under its name, or if there are none, under its number and its outcome. */
    public static Study<Sheet> headed(List<Sheet> sheets, List<String> names) {
        Study.Builder<Sheet> study = Study.builder(Sheet::warnings);
        for (int column = 0; column < sheets.size(); column++) {
            Sheet sheet = sheets.get(column);
            String number = sheets.size() == 1 ? "" : "(" + (column + 1) + ") ";
            study.add(
                    names.isEmpty()
                            ? number + sheet.numbers().provenance().variables().outcome()
                            : names.get(column),
                    () -> sheet);
        }
        return study.build();
    }

    /** The table without its notes. The first column holds a label for each row, no two alike. */
    public Grid grid() {
        return new Grid(
                Stream.concat(Stream.of("statistic"), headings.stream()).toList(),
                IntStream.rangeClosed(0, headings.size())
                        .mapToObj(column -> column == 0)
                        .toList(),
                lines.stream()
                        .map(line -> Stream.concat(Stream.of(line.label()), line.cells().stream())
                                .toList())
                        .toList());
    }

    /** One or more floats that need the package booktabs. */
    public String latex() {
        return Latex.of(this);
    }

    public String markdown() {
        return Markdown.of(this);
    }
}
