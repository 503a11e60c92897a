package org.qrkd.numeric;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. */
public final class Normal {
    /** The critical value of a 95% band over the deciles. */
    public static final double USUAL_BAND = 2.7;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    private Normal() {}

    public static double density(double z) {
        return PEAK * Math.exp(-0.5 * z * z);
    }

    public static double cumulative(double z) {
        return 0.5 * Erf.erfc(-z / ROOT_TWO);
    }

    public static double quantile(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }
}
