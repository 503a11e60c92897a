package org.qrkd.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.TestResult;
import org.qrkd.study.Study;

/** Results side by side, as a paper prints them: a column for each, and notes on the method. */
public final class PaperTable {
    /** Marks an effect whose uniform band excludes zero. */
    static final String MARK = "†";

    /** How a row is set off from the one above. */
    enum Join {
        RULE,
        PLAIN,
        /** It belongs to the row above, and needs no label in print. */
        BELOW
    }

    record Line(Join join, String label, List<String> cells) {
        /** Empty where no column has anything for it. */
        static Optional<Line> of(Join join, String label, List<Optional<String>> cells) {
            String blank = join == Join.BELOW ? "" : Numbers.NOT_AVAILABLE;
            return cells.stream().allMatch(Optional::isEmpty)
                    ? Optional.empty()
                    : Optional.of(new Line(
                            join,
                            label,
                            cells.stream().map(text -> text.orElse(blank)).toList()));
        }
    }

    private final String caption;
    private final List<String> headings;
    private final List<Line> lines;
    private final List<String> notes;

    PaperTable(String caption, List<String> headings, List<Line> lines, String method, List<String> warnings) {
        this.caption = caption;
        this.headings = headings;
        this.lines = List.copyOf(lines);
        notes = Stream.concat(Stream.of("Notes: " + method), warnings.stream().map(warning -> "Warning: " + warning))
                .toList();
    }

    /** A column for each analysis that has a result. All must have the same level. */
    public static PaperTable of(Study<Estimate> study) {
        return new EstimateLines(headings(study), study.results()).ofEffects(study.warnings());
    }

    /** The same columns, with the covariates' coefficients in place of the effects. */
    public static PaperTable ofCoefficients(Study<Estimate> study) {
        return new EstimateLines(headings(study), study.results()).ofCoefficients(study.warnings());
    }

    /** The same for comparisons, or for effects on shares. */
    public static PaperTable ofSheets(Study<Sheet> study) {
        Sheet first = study.results().get(0);
        return new PaperTable(
                SheetLines.caption(first),
                headings(study),
                SheetLines.of(study.results()),
                SheetLines.key(study.results()),
                study.warnings());
    }

    private static List<String> headings(Study<?> study) {
        return study.entries().stream()
                .filter(entry -> entry.result().isPresent())
                .map(entry -> entry.name().isEmpty() ? entry.outcome() : entry.name())
                .toList();
    }

    /** A column for each estimate, under its number and its outcome. All must have the same level. */
    public static PaperTable of(List<Estimate> estimates) {
        return of(numbered(estimates));
    }

    /** Each estimate under its number and its outcome. */
    public static Study<Estimate> numbered(List<Estimate> estimates) {
        Study.Builder<Estimate> study = Study.builder(Estimate::warnings);
        int number = 0;
        for (Estimate estimate : estimates) {
            study.add((estimates.size() == 1 ? "" : "(" + ++number + ") ") + outcome(estimate), () -> estimate);
        }
        return study.build();
    }

    private static String outcome(Estimate estimate) {
        return estimate.provenance().variables().outcome();
    }

    static Optional<String> pValue(List<TestResult> tests, Hypothesis hypothesis) {
        return tests.stream()
                .filter(test -> test.hypothesis() == hypothesis)
                .flatMapToDouble(test -> test.pValue().stream())
                .mapToObj(Numbers::pValue)
                .findFirst();
    }

    String caption() {
        return caption;
    }

    List<String> headings() {
        return headings;
    }

    List<Line> lines() {
        return lines;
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

    /** Paragraphs: how to read the table and how it was made, then each warning. */
    public List<String> notes() {
        return notes;
    }

    /** One or more floats that need the package booktabs. */
    public String latex() {
        return Latex.of(this);
    }

    public String markdown() {
        return Markdown.of(this);
    }
}
