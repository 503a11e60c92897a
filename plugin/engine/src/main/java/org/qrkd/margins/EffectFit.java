package org.qrkd.margins;

import java.util.OptionalDouble;

/**
 * One estimate, whatever is estimated, with what its intervals need.
 *
 * @param at the quantile or the threshold
 * @param se empty on a mass point, and for a column that does not vary
 * @param atKink the fitted quantile or mean at the kink
 * @param objective the least loss of a quantile's fit
 * @param massPoint the outcome value that many rows share, where the fit lies on one
 */
public record EffectFit(
        double at,
        double bandwidth,
        double estimate,
        OptionalDouble se,
        double atKink,
        Margins margins,
        OptionalDouble objective,
        OptionalDouble massPoint) {
    /** No error is to be had where it comes out as zero. */
    public static OptionalDouble error(double se) {
        return se > 0 ? OptionalDouble.of(se) : OptionalDouble.empty();
    }
}
