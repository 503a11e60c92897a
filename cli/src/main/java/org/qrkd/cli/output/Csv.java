package org.qrkd.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qrkd.report.Column;
import org.qrkd.study.Study;

/** A study as CSV, with numbers at full precision and an empty cell for what is not available. */
final class Csv {
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+]?[\\d.,]+$)[-+=@\\t\\r].*");

    private Csv() {}

    /** Groups and outcomes add columns before and after. An analysis that failed has one row, with its error. */
    static String text(Study<? extends View> study) {
        List<String> names = study.results().get(0).rows().columns().stream()
                .map(Column::name)
                .toList();
        boolean groups = study.entries().get(0).group().isPresent();
        boolean outcomes = study.outcomes().size() > 1;
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            writer.writeRecord(line(groups, outcomes, List.of("group", "outcome", "warnings", "error"), names));
            for (Study.Entry<? extends View> entry : study.entries()) {
                List<String> about = List.of(
                        entry.group().orElse(""),
                        entry.outcome(),
                        String.join(" ", entry.warnings()),
                        entry.error().orElse(""));
                entry.result()
                        .map(view -> view.rows()
                                .values()
                                .map(row -> row.stream()
                                        .map(value -> value.orElse(""))
                                        .toList()))
                        .orElse(Stream.of(Collections.nCopies(names.size(), "")))
                        .forEach(row -> writer.writeRecord(line(groups, outcomes, about, row)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static List<String> line(boolean groups, boolean outcomes, List<String> about, List<?> cells) {
        List<Object> line = new ArrayList<>(about.subList(groups ? 0 : 1, outcomes ? 2 : 1));
        line.addAll(cells);
        line.addAll(about.subList(2, groups || outcomes ? 4 : 3));
        return line.stream().map(Csv::cell).toList();
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
    private static String cell(Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(text).matches() ? "'" + text : text;
        }
        return value instanceof Double number ? Json.exact(number) : value.toString();
    }
}
