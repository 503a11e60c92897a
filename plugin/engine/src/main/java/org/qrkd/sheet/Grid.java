package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.report.Column;
import org.qrkd.wording.Words;

/**
 * A table for a reader, whose cells are final text. Each format has one renderer for it.
 *
 * @param words for each column, whether it holds words and not numbers
 */
public record Grid(List<String> headings, List<Boolean> words, List<List<String>> rows) {
    /**
     * The columns that have a heading and a value. Neighbours under one heading are the ends of an interval.
     *
     * @param level stands for %s in the headings
     */
    public static <R> Grid of(List<Column<R>> columns, List<R> rows, double level) {
        Map<String, List<Column<R>>> shown = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> !column.heading().isEmpty())
                .filter(column -> column.digits() == Column.Digits.EFFECT
                        || rows.isEmpty()
                        || rows.stream()
                                .anyMatch(row -> column.reader().apply(row).isPresent()))
                .forEach(column -> shown.computeIfAbsent(column.heading(), heading -> new ArrayList<>())
                        .add(column));
        List<List<String>> cells = shown.values().stream()
                .map(parts -> parts.size() == 1
                        ? cells(parts.get(0), columns, rows)
                        : intervals(cells(parts.get(0), columns, rows), cells(parts.get(1), columns, rows)))
                .toList();
        return new Grid(
                shown.keySet().stream()
                        .map(heading -> heading.replace("%s", Words.percent(level)))
                        .toList(),
                shown.values().stream()
                        .map(parts -> parts.get(0).type() == Column.Type.TEXT)
                        .toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(row ->
                                cells.stream().map(column -> column.get(row)).toList())
                        .toList());
    }

    /** Every column under its name. */
    public static <R> Grid named(List<Column<R>> columns, List<R> rows) {
        return of(
                columns.stream()
                        .map(column -> new Column<>(
                                column.name(), column.type(), column.reader(), column.name(), column.digits()))
                        .toList(),
                rows,
                0);
    }

    private static <R> List<String> cells(Column<R> column, List<Column<R>> all, List<R> rows) {
        boolean effect = column.digits() == Column.Digits.EFFECT;
        ToDoubleFunction<R> centre = numbers(all, effect ? "estimate" : column.name());
        ToDoubleFunction<R> error = row -> effect
                ? Numbers.error(
                        numbers(all, "se").applyAsDouble(row),
                        numbers(all, "lower").applyAsDouble(row),
                        numbers(all, "upper").applyAsDouble(row))
                : 0;
        Numbers shared = new Numbers(
                rows.stream().mapToDouble(row -> Numbers.size(centre.applyAsDouble(row), error.applyAsDouble(row))));
        Function<R, DoubleFunction<String>> format = row -> switch (column.digits()) {
            case OWN, EFFECT -> shared.like(centre.applyAsDouble(row), error.applyAsDouble(row));
            case TYPED -> Words::number;
            case P_VALUE -> Numbers::pValue;
        };
        return rows.stream()
                .map(row -> column.reader()
                        .apply(row)
                        .map(value -> switch (column.type()) {
                            case NUMBER -> format.apply(row).apply((Double) value);
                            case COUNT -> Numbers.count((Long) value);
                            case FLAG, TEXT -> value.toString();
                        })
                        .orElse(Numbers.NOT_AVAILABLE))
                .toList();
    }

    /** The values of the column with this name, and 0 where there is none. */
    private static <R> ToDoubleFunction<R> numbers(List<Column<R>> all, String name) {
        Optional<Column<R>> named =
                all.stream().filter(column -> column.name().equals(name)).findFirst();
        return row -> named.flatMap(column -> column.valueIn(row)).orElse("") instanceof Double number ? number : 0;
    }

    /** Pads the ends, so that they line up from row to row. */
    private static List<String> intervals(List<String> lower, List<String> upper) {
        String pattern = "[%" + width(lower.stream()) + "s, %" + width(upper.stream()) + "s]";
        return IntStream.range(0, lower.size())
                .mapToObj(row -> lower.get(row).equals(Numbers.NOT_AVAILABLE)
                        ? Numbers.NOT_AVAILABLE
                        : pattern.formatted(lower.get(row), upper.get(row)))
                .toList();
    }

    private static int width(Stream<String> cells) {
        return cells.mapToInt(String::length).max().orElse(1);
    }

    /** The headings, then the rows. */
    Stream<List<String>> lines() {
        return Stream.concat(Stream.of(headings), rows.stream());
    }

    /** A cell without the padding that only a font of fixed width needs. */
    public String tidy(List<String> line, int column) {
        return words.get(column) ? line.get(column) : line.get(column).replaceAll("(?<=\\[|, ) +", "");
    }

    /** For a terminal: numbers on the right, words on the left. */
    public String text() {
        String pattern = IntStream.range(0, headings.size())
                .mapToObj(k -> "  %" + (words.get(k) ? "-" : "") + width(lines().map(line -> line.get(k))) + "s")
                .collect(Collectors.joining());
        return lines().map(line ->
                        Words.printable(pattern.formatted(line.toArray())).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
