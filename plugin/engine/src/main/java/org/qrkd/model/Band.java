package org.qrkd.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Pointwise intervals, and the band that covers all quantiles at once with probability {@code level}.
 *
 * @param criticalValue the band's half-width in standard errors; empty where no quantile has a standard error
 */
public record Band(double level, OptionalDouble criticalValue, List<Point> points) {

    /** One quantile. The intervals are empty at a mass point. */
    public record Point(QuantileEstimate effect, Optional<Interval> pointwise, Optional<Interval> uniform) {}

    public Band {
        points = List.copyOf(points);
    }
}
