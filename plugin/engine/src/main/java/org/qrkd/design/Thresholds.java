package org.qrkd.design;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** The values of the outcome above which shares are counted. */
public final class Thresholds {
    /** The most thresholds in one analysis. */
    public static final int MAX_SIZE = 200;

    private final List<Double> values;

    private Thresholds(List<Double> values) {
        this.values = values;
    }

    /** {@return the outcome's lumps and its deciles near the kink} */
    public static Thresholds auto() {
        return new Thresholds(List.of());
    }

    /**
     * {@return these thresholds, sorted and without repeats}
     *
     * @param values in the units of the outcome
     * @throws QrkdException if there are none, too many, or one is not finite
     */
    public static Thresholds of(double... values) {
        if (values.length < 1
                || values.length > MAX_SIZE
                || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new QrkdException(
                    "The thresholds are out of range. Give from 1 to " + MAX_SIZE + " finite numbers, or choose auto.");
        }
        return new Thresholds(Arrays.stream(values)
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .boxed()
                .toList());
    }

    /**
     * {@return the thresholds that a text names}
     *
     * @param text "auto", or a list such as "13,25"
     * @throws QrkdException if it is neither
     */
    public static Thresholds parse(String text) {
        try {
            return text.strip().equalsIgnoreCase("auto")
                    ? auto()
                    : of(Arrays.stream(text.split(",", -1))
                            .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
                            .toArray());
        } catch (NumberFormatException e) {
            throw new QrkdException(
                    "The thresholds " + Words.quoted(text)
                            + " cannot be read. Give values of the outcome between commas, such as 13,25, or choose auto.",
                    e);
        }
    }

    /** {@return the stated thresholds, rising; none if they are chosen from the data} */
    public List<Double> stated() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Thresholds that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** {@return the text that {@link #parse} reads back exactly} */
    @Override
    public String toString() {
        return values.isEmpty() ? "auto" : values.stream().map(Words::exact).collect(Collectors.joining(","));
    }
}
