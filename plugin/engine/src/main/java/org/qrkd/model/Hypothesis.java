package org.qrkd.model;

/** A claim about the effect at all quantiles at once. */
public enum Hypothesis {
    /** QRKD(τ) = 0 for all τ. */
    ZERO,
    /** QRKD(τ) does not depend on τ. */
    CONSTANT,
    /** QRKD(τ) ≥ 0 for all τ. */
    NONNEGATIVE,
    /** QRKD(τ) ≤ 0 for all τ. */
    NONPOSITIVE;

    /** {@return the hypothesis as a clause, in lower case} */
    public String claim() {
        return Subject.QUANTILES.claim(this);
    }

    /** {@return what a rejection shows, as a clause in lower case} */
    public String alternative() {
        return Subject.QUANTILES.alternative(this);
    }

    /** Whether it is about the effects less their average, which takes two quantiles. */
    boolean comparesQuantiles() {
        return switch (this) {
            case CONSTANT -> true;
            case ZERO, NONNEGATIVE, NONPOSITIVE -> false;
        };
    }

    /** How far a value speaks against the hypothesis. */
    double violation(double value) {
        return switch (this) {
            case ZERO, CONSTANT -> Math.abs(value);
            case NONNEGATIVE -> Math.max(0, -value);
            case NONPOSITIVE -> Math.max(0, value);
        };
    }
}
