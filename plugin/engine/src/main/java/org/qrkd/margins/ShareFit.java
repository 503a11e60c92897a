package org.qrkd.margins;

/**
 * The mean effect on the indicator of an outcome above a threshold.
 *
 * @param se zero if the indicator does not vary within the bandwidth
 */
public record ShareFit(
        double threshold, double estimate, double se, double shareAtKink, double bandwidth, Margins margins) {}
