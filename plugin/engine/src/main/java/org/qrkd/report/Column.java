package org.qrkd.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A column of a result table.
 *
 * @param name stable between releases: it is the CSV header, the JSON key and the KNIME column name
 * @param <R> what a row is made from
 */
public record Column<R>(String name, Type type, Function<R, Optional<Object>> reader) {

    /** The class of a column's values. */
    public enum Type {
        /** A finite {@code Double}. */
        NUMBER,
        /** A {@code Long}. */
        COUNT,
        /** A {@code Boolean}. */
        FLAG,
        /** A {@code String}. */
        TEXT
    }

    /** Empty where the value is not available. */
    public Optional<Object> valueIn(R row) {
        return reader.apply(row);
    }

    static <R> Column<R> number(String name, ToDoubleFunction<R> value) {
        return new Column<>(name, Type.NUMBER, row -> Optional.of(value.applyAsDouble(row)));
    }

    static <R> Column<R> optional(String name, Function<R, OptionalDouble> value) {
        return new Column<>(
                name,
                Type.NUMBER,
                row -> value.apply(row).stream()
                        .<Object>mapToObj(Double::valueOf)
                        .findFirst());
    }

    static <R, P> Column<R> part(String name, Function<R, Optional<P>> whole, ToDoubleFunction<P> part) {
        return new Column<>(name, Type.NUMBER, row -> whole.apply(row).map(part::applyAsDouble));
    }

    static <R> Column<R> count(String name, Function<R, Number> value) {
        return new Column<>(
                name, Type.COUNT, row -> Optional.of(value.apply(row).longValue()));
    }

    static <R> Column<R> flag(String name, Predicate<R> value) {
        return new Column<>(name, Type.FLAG, row -> Optional.of(value.test(row)));
    }

    static <R> Column<R> text(String name, Function<R, String> value) {
        return new Column<>(name, Type.TEXT, row -> Optional.of(value.apply(row)));
    }
}
