package org.qrkd.design;

/** How a row's weight falls with its distance u from the kink, in bandwidths. All are zero for |u| ≥ 1. */
public enum Kernel {
    /** 70/81 (1 − |u|³)³. */
    TRICUBE,
    /** 1 − |u|. */
    TRIANGULAR,
    /** ¾ (1 − u²). */
    EPANECHNIKOV,
    /** ½. */
    UNIFORM;

    public double weight(double u) {
        double distance = Math.abs(u);
        if (distance >= 1) {
            return 0;
        }
        if (this == TRICUBE) {
            double base = 1 - distance * distance * distance;
            return 70.0 / 81 * base * base * base;
        }
        if (this == TRIANGULAR) {
            return 1 - distance;
        }
        return this == EPANECHNIKOV ? 0.75 * (1 - u * u) : 0.5;
    }
}
