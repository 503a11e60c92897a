package org.qrkd.bandwidth;

import org.qrkd.design.FitSettings;
import org.qrkd.local.Sides;
import org.qrkd.parallel.Work;

/** The default rule. */
final class AutoBandwidth {
    private AutoBandwidth() {}

    static double choose(Sides sides, FitSettings fit, Work work) {
        work.checkCancelled();
        return Math.max(
                Bandwidths.narrowest(sides, fit.order(), 30),
                sides.window(2 * sides.reach()).reachLeft() * 0.6);
    }
}
