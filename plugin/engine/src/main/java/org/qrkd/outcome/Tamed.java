package org.qrkd.outcome;

import java.util.function.IntToDoubleFunction;
import org.qrkd.local.Window;
import org.qrkd.numeric.Probe;
import org.qrkd.numeric.WeightedValues;

/**
 * A column less its median, with wild values pulled in so that one of them cannot hide a break in the mean. Where the
 * distribution is smooth at the kink, so is the mean of any such function of it.
 */
public record Tamed(IntToDoubleFunction column, double median, double least, double most)
        implements IntToDoubleFunction {
    static final double TAIL = 0.01;

    /** Values may lie beyond the central 98% by as much again as it spans. */
    public static Tamed of(IntToDoubleFunction column, Window window) {
        return of(column, window, window.size());
    }

    /** With the limits taken from a probe of so many rows. */
    public static Tamed of(IntToDoubleFunction column, Window window, int rows) {
        WeightedValues values = new WeightedValues(Math.min(rows, window.size()));
        for (int row : Probe.rows(window.from(), window.to(), rows)) {
            values.add(column.applyAsDouble(row), window.sample().weight(row), 0);
        }
        double low = values.quantile(TAIL);
        double high = values.quantile(1 - TAIL);
        return around(column, values.quantile(0.5), low, high);
    }

    /** From the ends of the central 98%. */
    static Tamed around(IntToDoubleFunction column, double median, double low, double high) {
        double span = high > low ? high - low : Double.POSITIVE_INFINITY;
        return new Tamed(column, median, low - span, high + span);
    }

    public boolean isWild(int row) {
        return column.applyAsDouble(row) < least || column.applyAsDouble(row) > most;
    }

    @Override
    public double applyAsDouble(int row) {
        double value = column.applyAsDouble(row);
        return (value < least ? least : value > most ? most : value) - median;
    }
}
