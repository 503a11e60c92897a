package org.qrkd.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.qrkd.fields.Internal;
import org.qrkd.fields.Require;

/**
 * A column of a result table, from which every format is written.
 *
 * @param name stable between releases: it is the CSV header, the JSON key and the KNIME column name
 * @param type the class of its values
 * @param reader a row's value; infinite for an interval's open end
 * @param heading what a reader sees above it, with %s for the level; empty for a column that only scripts get
 * @param digits how its numbers are rounded for a reader
 * @param <R> what a row is made from
 */
public record Column<R>(String name, Type type, Function<R, Optional<Object>> reader, String heading, Digits digits) {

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

    /** How numbers are rounded for a reader. Scripts get every digit. */
    public enum Digits {
        /** To about four significant digits. */
        OWN,
        /** As the row's {@code estimate} and {@code se} are. */
        EFFECT,
        /** Not at all, if they were typed. */
        TYPED,
        /** To four decimals. */
        P_VALUE
    }

    /**
     * Refuses null.
     *
     * @param name stable between releases
     * @param type the class of its values
     * @param reader a row's value
     * @param heading what a reader sees above it
     * @param digits how its numbers are rounded for a reader
     */
    public Column {
        Require.nonNull(name, type, reader, heading, digits);
    }

    /**
     * A column that only scripts get.
     *
     * @param name stable between releases
     * @param type the class of its values
     * @param reader a row's value
     */
    public Column(String name, Type type, Function<R, Optional<Object>> reader) {
        this(name, type, reader, "", Digits.OWN);
    }

    /**
     * {@return a row's value; empty where it is not available, or is an open end}
     *
     * @param row what the row is made from
     */
    public Optional<Object> valueIn(R row) {
        return reader.apply(row).filter(value -> !(value instanceof Double number) || Double.isFinite(number));
    }

    Column<R> headed(String words, Digits rounding) {
        return new Column<>(name, type, reader, words, rounding);
    }

    Column<R> headed(String words) {
        return headed(words, digits);
    }

    /**
     * {@return the same column in a table whose rows hold this one's}
     *
     * @param <W> what that table's rows are made from
     * @param part finds ours in it
     */
    @Internal
    public <W> Column<W> within(Function<W, R> part) {
        return new Column<>(name, type, part.andThen(reader), heading, digits);
    }

    /**
     * {@return a column of numbers}
     *
     * @param <R> what a row is made from
     * @param name stable between releases
     * @param value a row's
     */
    @Internal
    public static <R> Column<R> number(String name, ToDoubleFunction<R> value) {
        return new Column<>(name, Type.NUMBER, row -> Optional.of(value.applyAsDouble(row)));
    }

    /**
     * {@return a column of numbers with gaps}
     *
     * @param <R> what a row is made from
     * @param name stable between releases
     * @param value a row's
     */
    @Internal
    public static <R> Column<R> optional(String name, Function<R, OptionalDouble> value) {
        return new Column<>(
                name,
                Type.NUMBER,
                row -> value.apply(row).stream()
                        .<Object>mapToObj(Double::valueOf)
                        .findFirst());
    }

    /**
     * {@return a column of one number from something that a row may have}
     *
     * @param <R> what a row is made from
     * @param <P> that thing
     * @param name stable between releases
     * @param whole finds it in a row
     * @param part finds the number in it
     */
    @Internal
    public static <R, P> Column<R> part(String name, Function<R, Optional<P>> whole, ToDoubleFunction<P> part) {
        return new Column<>(name, Type.NUMBER, row -> whole.apply(row).map(part::applyAsDouble));
    }

    static <R> Column<R> count(String name, Function<R, Number> value) {
        return new Column<>(
                name, Type.COUNT, row -> Optional.of(value.apply(row).longValue()));
    }

    static <R> Column<R> flag(String name, Predicate<R> value) {
        return new Column<>(name, Type.FLAG, row -> Optional.of(value.test(row)));
    }

    /**
     * {@return a column of texts}
     *
     * @param <R> what a row is made from
     * @param name stable between releases
     * @param value a row's
     */
    @Internal
    public static <R> Column<R> text(String name, Function<R, String> value) {
        return new Column<>(name, Type.TEXT, row -> Optional.of(value.apply(row)));
    }

    static <R> Column<R> label(String name, Function<R, Optional<String>> value) {
        return new Column<>(name, Type.TEXT, row -> value.apply(row).map(text -> text));
    }
}
