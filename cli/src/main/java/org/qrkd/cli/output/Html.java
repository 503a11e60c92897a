package org.qrkd.cli.output;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;

/** The body of a web page. Every text that is given to it is escaped. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /**
     * A column of a table.
     *
     * @param style the class of a row's cell
     */
    record Field<R>(String heading, Function<R, String> text, Function<R, String> style) {
        static <R> Field<R> words(String heading, Function<R, String> text) {
            return new Field<>(heading, text, row -> "words");
        }

        static <R> Field<R> number(String heading, Function<R, String> text) {
            return new Field<>(heading, text, row -> "number");
        }
    }

    static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    Html element(String tag, String text) {
        return element(tag, "", text);
    }

    Html element(String tag, String style, String text) {
        markup.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
        markup.append(escaped(text)).append("</").append(tag).append(">\n");
        return this;
    }

    /** Needs at least one row. */
    <R> Html table(List<R> rows, List<Field<R>> fields) {
        markup.append("<div class=\"scroll\"><table>\n<thead><tr>\n");
        fields.forEach(field -> element("th", field.style().apply(rows.get(0)), field.heading()));
        markup.append("</tr></thead>\n<tbody>\n");
        for (R row : rows) {
            markup.append("<tr>\n");
            fields.forEach(field ->
                    element("td", field.style().apply(row), field.text().apply(row)));
            markup.append("</tr>\n");
        }
        markup.append("</tbody></table></div>\n");
        return this;
    }

    /** As an image of its own, for the ids within several inline drawings would clash. */
    Html picture(String svg, String description) {
        markup.append("<img alt=\"").append(escaped(description)).append("\" src=\"data:image/svg+xml;base64,");
        markup.append(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
        markup.append("\">\n");
        return this;
    }

    /** A text of fixed width that the reader unfolds. */
    Html folded(String summary, String text) {
        markup.append("<details>\n");
        element("summary", summary).element("pre", "scroll", text);
        markup.append("</details>\n");
        return this;
    }

    String markup() {
        return markup.toString();
    }
}
