package org.qrkd.design;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import org.qrkd.fields.Require;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/**
 * How far from the kink rows are used.
 *
 * @param kind who chooses the bandwidth
 * @param given the bandwidth, in the units of the running variable; present for {@link Kind#GIVEN} alone
 */
public record BandwidthRule(Kind kind, OptionalDouble given) {

    /** Who chooses the bandwidth. */
    public enum Kind {
        /** The rule of release 1.1, with its numbers: the shortest band that allows for bends. */
        AUTO,
        /** The paper's rule, per quantile. */
        PUBLISHED,
        /** The analyst. */
        GIVEN,
        /** The default: well inside the widest window in which the polynomials pass a test of their fit. */
        TESTED
    }

    /**
     * Checks the rule.
     *
     * @param kind who chooses the bandwidth
     * @param given the bandwidth
     * @throws QrkdException if the bandwidth is not positive, or does not go with the kind
     */
    public BandwidthRule {
        Require.nonNull(kind);
        if (given.isPresent() != (kind == Kind.GIVEN)) {
            throw new QrkdException(
                    "A bandwidth goes with the rule \"given\" and with no other. Give both or neither.");
        }
        double width = given.orElse(1);
        if (!(width > 0 && Double.isFinite(width))) {
            throw refusal(Words.number(width));
        }
    }

    /** {@return the rule {@link Kind#TESTED}} */
    public static BandwidthRule tested() {
        return new BandwidthRule(Kind.TESTED, OptionalDouble.empty());
    }

    /** {@return the rule {@link Kind#AUTO}} */
    public static BandwidthRule auto() {
        return new BandwidthRule(Kind.AUTO, OptionalDouble.empty());
    }

    /** {@return the rule {@link Kind#PUBLISHED}} */
    public static BandwidthRule published() {
        return new BandwidthRule(Kind.PUBLISHED, OptionalDouble.empty());
    }

    /**
     * {@return a fixed bandwidth}
     *
     * @param bandwidth in the units of the running variable
     * @throws QrkdException if it is not positive
     */
    public static BandwidthRule given(double bandwidth) {
        return new BandwidthRule(Kind.GIVEN, OptionalDouble.of(bandwidth));
    }

    /**
     * {@return the rule that a text names}
     *
     * @param text "tested", "auto", "published" or a number
     * @throws QrkdException if it is none of these
     */
    public static BandwidthRule parse(String text) {
        try {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "tested" -> tested();
                case "auto" -> auto();
                case "published" -> published();
                default -> given(new BigDecimal(text.strip()).doubleValue());
            };
        } catch (NumberFormatException e) {
            throw refusal(Words.quoted(text));
        }
    }

    private static QrkdException refusal(String shown) {
        return new QrkdException("The bandwidth " + shown + " is not a positive number."
                + " Give one in the units of the running variable, or choose tested, auto or published.");
    }

    /** The text that {@link #parse} reads back exactly. */
    @Override
    public String toString() {
        return given.isPresent()
                ? BigDecimal.valueOf(given.getAsDouble()).stripTrailingZeros().toPlainString()
                : Words.keyword(kind);
    }
}
