package org.qrkd.model;

/** What a band or a uniform test is about. */
public enum Subject {
    /** The effects on an outcome's quantiles. */
    QUANTILES("effect", "quantile", "the effect differs from zero", "the effect differs"),
    /** The differences between two models' quantile effects. */
    DIFFERENCES("difference", "quantile", "the effects differ", "the difference changes"),
    /** The effects on the shares above thresholds. */
    SHARES("effect", "threshold", "the effect differs from zero", "the effect differs");

    private final String measure;
    private final String place;

    private final String notZero;
    private final String notConstant;

    Subject(String measure, String place, String notZero, String notConstant) {
        this.measure = measure;
        this.place = place;
        this.notZero = notZero;
        this.notConstant = notConstant;
    }

    /** {@return "effect" or "difference"} */
    public String measure() {
        return measure;
    }

    /** {@return "quantile" or "threshold"} */
    public String place() {
        return place;
    }

    String claim(Hypothesis hypothesis) {
        return "the " + measure + " is "
                + switch (hypothesis) {
                    case ZERO -> "zero at every " + place;
                    case CONSTANT -> "the same at every " + place;
                    case NONNEGATIVE -> "nowhere negative";
                    case NONPOSITIVE -> "nowhere positive";
                };
    }

    String alternative(Hypothesis hypothesis) {
        return switch (hypothesis) {
            case ZERO -> notZero + " at some " + place;
            case CONSTANT -> notConstant + " between " + place + "s";
            case NONNEGATIVE -> "the " + measure + " is negative at some " + place;
            case NONPOSITIVE -> "the " + measure + " is positive at some " + place;
        };
    }
}
