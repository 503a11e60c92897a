package org.qrkd.bandwidth;

import org.qrkd.local.Window;
import org.qrkd.sample.Sample;

/**
 * A share that changes fast must level off before it reaches 0 or 1. That shoulder can fit kinked polynomials so well that
 * no test of their fit sees it.
 */
final class Shoulder {
    /** A constant share lies at 0 or 1 but for this. */
    private static final double ROUNDING = 1e-9;

    private Shoulder() {}

    /** Whether one straight line through a yes-or-no outcome, with triangular weights, leaves 0 to 1 within the window. */
    static boolean liesWithin(Window window) {
        Sample sample = window.sample();
        double yes = sample.outcome(window.from());
        // Σ w uᵏ, over all rows and over those with a yes.
        double[] all = new double[3];
        double[] ofYes = new double[2];
        for (int row = window.from(); row < window.to(); row++) {
            double u = window.sides().offset(row) / window.width();
            double weight = (1 - Math.abs(u)) * sample.weight(row);
            double yesWeight = sample.outcome(row) == yes ? weight : 0;
            all[0] += weight;
            all[1] += weight * u;
            all[2] += weight * u * u;
            ofYes[0] += yesWeight;
            ofYes[1] += yesWeight * u;
        }
        double centre = all[1] / all[0];
        double slope = (ofYes[1] - centre * ofYes[0]) / (all[2] - centre * all[1]);
        double atKink = ofYes[0] / all[0] - slope * centre;
        return Math.abs(slope) > Math.min(atKink, 1 - atKink) + ROUNDING;
    }
}
