package org.qrkd.margins;

import java.util.Optional;
import org.qrkd.fields.Require;

/**
 * What the intervals of one effect need besides its standard error.
 *
 * @param curve present for a quantile under the score band
 * @param allowance empty where bends were not looked at
 * @param levelSe the standard error of the outcome at the kink, by which an elasticity divides
 * @param levelCorrelation between that error and the effect's
 */
public record Margins(
        Optional<ScoreCurve> curve, Optional<Allowance> allowance, double levelSe, double levelCorrelation) {
    public Margins {
        Require.nonNull(curve, allowance);
        if (!(levelSe >= 0 && Math.abs(levelCorrelation) <= 1)) {
            throw new IllegalArgumentException("The error of the level is out of range");
        }
    }

    public Margins withMultiple(double multiple) {
        return new Margins(curve, allowance.map(a -> a.withMultiple(multiple)), levelSe, levelCorrelation);
    }
}
