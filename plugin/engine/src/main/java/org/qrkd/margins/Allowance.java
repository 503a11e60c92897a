package org.qrkd.margins;

import org.qrkd.fields.IfAbsent;

/**
 * How far bends in the outcome's curve could bias one effect.
 *
 * @param bound on the curve's derivative of order p + 1
 * @param ruleOfThumb the bound that the data suggest
 * @param biasPerBound the worst bias of the effect under a bound of 1
 * @param ownShare the share of the bias that does not cancel between quantiles
 * @param inScores whether the bias is that of the score, as under the instrumental estimator, and not of the effect
 */
public record Allowance(
        double bound,
        double ruleOfThumb,
        double biasPerBound,
        double ownShare,
        @IfAbsent("false") boolean inScores) {
    /** Sizes stay this far below the greatest double, so that sums of them are finite. */
    public static final double HEADROOM = 4;

    public Allowance {
        boolean valid = bound >= 0 && ruleOfThumb >= 0 && biasPerBound >= 0 && ownShare >= 0 && ownShare <= 1;
        if (!valid || !Double.isFinite(bound + ruleOfThumb + biasPerBound)) {
            throw new IllegalArgumentException("An allowance is made of finite sizes");
        }
    }

    /** For a sum of effects, which has no one curve: each bias stands as a bound, with a bias of 1 per unit. */
    public static Allowance ofBias(double bias, double underRuleOfThumb, double ownShare) {
        double most = Double.MAX_VALUE / HEADROOM;
        return new Allowance(Math.min(bias, most), Math.min(underRuleOfThumb, most), 1, ownShare, false);
    }

    /** Infinite if the bound is absurdly large, which opens the band. */
    public double bias() {
        return bound * biasPerBound;
    }

    public Allowance withMultiple(double multiple) {
        return new Allowance(
                Math.min(multiple * ruleOfThumb, Double.MAX_VALUE / HEADROOM),
                ruleOfThumb,
                biasPerBound,
                ownShare,
                inScores);
    }
}
