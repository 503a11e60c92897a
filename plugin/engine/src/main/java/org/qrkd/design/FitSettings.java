package org.qrkd.design;

import org.qrkd.run.QrkdException;

/**
 * The settings that decide the point estimates.
 *
 * @param order the degree of the polynomial on each side of the kink: 1, 2 or 3
 */
public record FitSettings(QuantileGrid quantiles, BandwidthRule bandwidth, int order, Kernel kernel) {
    public static final int MIN_ORDER = 1;
    public static final int MAX_ORDER = 3;

    public static final FitSettings DEFAULTS =
            new FitSettings(QuantileGrid.parse(QuantileGrid.DEFAULT_TEXT), BandwidthRule.auto(), 2, Kernel.TRICUBE);

    public FitSettings {
        if (order < MIN_ORDER || order > MAX_ORDER) {
            throw new QrkdException("The order " + order + " is not available. Choose 1, 2 or 3.");
        }
    }
}
