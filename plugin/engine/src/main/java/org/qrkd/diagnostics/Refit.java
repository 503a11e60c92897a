package org.qrkd.diagnostics;

import org.qrkd.model.Band;

/**
 * The estimate at one quantile under another bandwidth or order.
 *
 * @param bandwidthFactor the multiple of the design's bandwidth
 */
public record Refit(int order, double bandwidthFactor, Band.Point point) {}
