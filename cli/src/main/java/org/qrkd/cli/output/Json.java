package org.qrkd.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.report.Column;
import org.qrkd.sheet.Rows;

/**
 * A JSON object whose keys keep their order. A value is a number, a flag, a text, a list, a table, another object, or an
 * optional one of these. What is empty or not finite is written as null.
 */
public final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** An object with a key for each column. */
    public static <R> Json row(List<Column<R>> columns, R row) {
        Json object = new Json();
        columns.forEach(column -> object.put(column.name(), column.valueIn(row)));
        return object;
    }

    private static <R> List<Json> objects(Rows<R> table) {
        return table.rows().stream().map(row -> row(table.columns(), row)).toList();
    }

    /** The shortest text that reads back as the same double, on every JDK. */
    public static String exact(double value) {
        return NumberOutput.toString(value + 0.0, true);
    }

    Map<String, Object> members() {
        return members;
    }

    public Json put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    public Json putAll(Map<String, Object> more) {
        members.putAll(more);
        return this;
    }

    /** The indented document, with a final line end. */
    public String text() {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator(""));
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.setPrettyPrinter(layout.withObjectIndenter(indenter).withArrayIndenter(indenter));
            write(out, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                out.writeFieldName(member.getKey());
                write(out, member.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Rows<?> table) {
            write(out, objects(table));
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(out, element);
            }
            out.writeEndArray();
        } else if (value instanceof Optional<?> optional) {
            write(out, optional.isPresent() ? optional.get() : Double.NaN);
        } else if (value instanceof OptionalDouble optional) {
            write(out, optional.orElse(Double.NaN));
        } else if (value instanceof Double number) {
            out.writeNumber(Double.isFinite(number) ? exact(number) : "null");
        } else if (value instanceof Integer || value instanceof Long) {
            out.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeString((String) value);
        }
    }
}
