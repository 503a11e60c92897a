package org.qrkd.bandwidth;

import java.util.OptionalDouble;

/** A bound on the derivative of order p + 1 of an outcome's curves, as the data suggest it. */
public interface RuleOfThumb {
    /** On the curve of a quantile. */
    double at(double tau);

    /** On the curve of the mean. */
    double forMean();

    /** The share of a quantile's bound that is taken as its own, and so does not cancel between quantiles. */
    double ownShare(double tau);

    /** Roughly √(τ(1 − τ)) over the density at a quantile, if the rule has measured it. */
    OptionalDouble noise(double tau);

    /** One bound for all curves, which may each bend their own way. */
    record Common(double forMean) implements RuleOfThumb {
        @Override
        public double at(double tau) {
            return forMean;
        }

        @Override
        public double ownShare(double tau) {
            return 1;
        }

        @Override
        public OptionalDouble noise(double tau) {
            return OptionalDouble.empty();
        }
    }
}
