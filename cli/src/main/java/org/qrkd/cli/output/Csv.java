package org.qrkd.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.qrkd.report.Column;

/** A table as CSV, with numbers at full precision and an empty cell for what is not available. */
public record Csv(List<String> header, List<List<String>> rows) {
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+]?[\\d.,]+$)[-+=@\\t\\r].*");

    public static <R> Csv of(List<Column<R>> columns, List<R> rows) {
        return new Csv(
                columns.stream().map(Column::name).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column ->
                                        column.valueIn(row).map(Csv::cell).orElse(""))
                                .toList())
                        .toList());
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
    public static String cell(Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(text).matches() ? "'" + text : text;
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    public String text() {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            writer.writeRecord(header);
            rows.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
