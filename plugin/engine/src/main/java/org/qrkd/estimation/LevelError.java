package org.qrkd.estimation;

import java.util.Optional;
import org.qrkd.margins.Allowance;
import org.qrkd.margins.Margins;
import org.qrkd.margins.ScoreCurve;

/**
 * The error of the fitted outcome at the kink, as it follows from the design.
 *
 * @param perEffect its standard error over that of the effect
 * @param correlation between the two errors
 */
record LevelError(double perEffect, double correlation) {
    Margins margins(double se, Optional<ScoreCurve> curve, Optional<Allowance> allowance) {
        boolean known = Double.isFinite(se * perEffect + correlation);
        return new Margins(curve, allowance, known ? se * perEffect : 0, known ? correlation : 0);
    }
}
