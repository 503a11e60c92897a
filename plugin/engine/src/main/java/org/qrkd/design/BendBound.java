package org.qrkd.design;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import org.qrkd.fields.IfAbsent;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/**
 * How much the outcome's curves may bend beyond the fitted polynomials of order p: a bound on their derivative of order
 * p + 1, on each side of the kink. The bandwidth, the band and the tests allow for the worst bias that it permits.
 *
 * @param stated in units of the outcome per unit of the running variable to the power p + 1; empty for the rule of thumb
 * @param followsBandwidth whether it is left open, as in {@link #byBandwidth}
 */
public record BendBound(
        OptionalDouble stated, @IfAbsent("false") boolean followsBandwidth) {
    /**
     * Checks the bound.
     *
     * @param stated zero or more, or empty
     * @param followsBandwidth whether it is left open
     * @throws QrkdException if it is negative or not finite
     */
    public BendBound {
        double bound = stated.orElse(0);
        if (!(bound >= 0 && bound < Double.MAX_VALUE / 4)) {
            throw refusal(Words.number(bound));
        }
    }

    /**
     * A bound that holds under any bandwidth.
     *
     * @param stated zero or more, or empty for the rule of thumb
     * @throws QrkdException if it is negative or not finite
     */
    public BendBound(OptionalDouble stated) {
        this(stated, false);
    }

    /** {@return the default: 0 under the tested bandwidth, and the rule of thumb under any other} */
    public static BendBound byBandwidth() {
        return new BendBound(OptionalDouble.empty(), true);
    }

    /**
     * {@return the bound that is in force}
     *
     * @param bandwidth the rule in use
     */
    public BendBound under(BandwidthRule bandwidth) {
        return !followsBandwidth ? this : bandwidth.kind() == BandwidthRule.Kind.TESTED ? of(0) : auto();
    }

    /** {@return the rule of thumb, which reads a bound from the data} */
    public static BendBound auto() {
        return new BendBound(OptionalDouble.empty());
    }

    /**
     * {@return one bound for all quantiles and the mean}
     *
     * @param bound 0 trusts the polynomials
     */
    public static BendBound of(double bound) {
        return new BendBound(OptionalDouble.of(bound + 0.0));
    }

    /**
     * {@return the bound that a text names}
     *
     * @param text "default", "auto" or a number
     * @throws QrkdException if it is none of these
     */
    public static BendBound parse(String text) {
        try {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "default" -> byBandwidth();
                case "auto" -> auto();
                default -> of(new BigDecimal(text.strip()).doubleValue());
            };
        } catch (NumberFormatException e) {
            throw refusal(Words.quoted(text));
        }
    }

    private static QrkdException refusal(String shown) {
        return new QrkdException("The bound on bends " + shown + " is out of range."
                + " Give a number from 0, which trusts the fitted polynomials, or choose auto.");
    }

    /** {@return whether the polynomials are trusted} */
    public boolean isZero() {
        return stated.orElse(1) == 0;
    }

    /** {@return the text that {@link #parse} reads back exactly} */
    @Override
    public String toString() {
        return stated.isPresent()
                ? BigDecimal.valueOf(stated.getAsDouble()).stripTrailingZeros().toPlainString()
                : followsBandwidth ? "default" : "auto";
    }
}
