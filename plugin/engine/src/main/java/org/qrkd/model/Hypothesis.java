package org.qrkd.model;

/** A claim about the effect at all quantiles at once. */
public enum Hypothesis {
    ZERO("the effect is zero at every quantile", "the effect differs from zero at some quantile"),
    CONSTANT("the effect is the same at every quantile", "the effect differs between quantiles"),
    NONNEGATIVE("the effect is nowhere negative", "the effect is negative at some quantile"),
    NONPOSITIVE("the effect is nowhere positive", "the effect is positive at some quantile");

    private final String claim;
    private final String alternative;

    Hypothesis(String claim, String alternative) {
        this.claim = claim;
        this.alternative = alternative;
    }

    /** The hypothesis as a clause, in lower case. */
    public String claim() {
        return claim;
    }

    /** What a rejection shows, as a clause in lower case. */
    public String alternative() {
        return alternative;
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
