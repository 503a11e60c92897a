package org.qrkd.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.fields.Require;

/**
 * Pointwise intervals, and the band that covers all quantiles at once with probability {@code level}.
 *
 * @param level such as 0.95
 * @param criticalValue the score, or the number of standard errors, at which the band ends before it is widened
 *     for bends; empty where no quantile has a band
 * @param points one per quantile, rising
 */
public record Band(double level, OptionalDouble criticalValue, List<Point> points) {

    /**
     * One quantile. Under the Wald band, the intervals are empty at a mass point.
     *
     * @param effect the estimate
     * @param pointwise the interval for this quantile alone
     * @param uniform the band at this quantile
     * @param elasticity the pointwise interval of the elasticity
     * @param bendBound the bound on this quantile's bends
     * @param worstBias the most that such bends could move the estimate, by which the band is widened on each side
     * @param hasEffect false for an outcome with two values, whose estimate here means nothing
     */
    public record Point(
            QuantileEstimate effect,
            Optional<Interval> pointwise,
            Optional<Interval> uniform,
            Optional<Interval> elasticity,
            double bendBound,
            double worstBias,
            boolean hasEffect) {
        /**
         * Refuses null. This result is the estimator's to make, and its fields grow with each release.
         *
         * @param effect the estimate
         * @param pointwise the interval for this quantile alone
         * @param uniform the band at this quantile
         * @param elasticity the pointwise interval of the elasticity
         * @param bendBound the bound on this quantile's bends
         * @param worstBias the most that such bends could move the estimate
         * @param hasEffect false for an outcome with two values
         */
        public Point {
            Require.nonNull(effect, pointwise, uniform, elasticity);
        }

        /**
         * A point that allows for no bends.
         *
         * @param effect the estimate
         * @param pointwise the interval for this quantile alone
         * @param uniform the band at this quantile
         */
        public Point(QuantileEstimate effect, Optional<Interval> pointwise, Optional<Interval> uniform) {
            this(effect, pointwise, uniform, Optional.empty(), 0, 0, true);
        }
    }

    /**
     * Copies the points.
     *
     * @param level such as 0.95
     * @param criticalValue where the band ends, before it is widened for bends
     * @param points one per quantile, rising
     */
    public Band {
        Require.nonNull(criticalValue);
        points = List.copyOf(points);
    }
}
