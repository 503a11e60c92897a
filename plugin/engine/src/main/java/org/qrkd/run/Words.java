package org.qrkd.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * Numbers, names and options as they stand in messages.
 *
 * @deprecated This is QRKD's own wording, which may change. Format numbers with {@link java.text.NumberFormat}.
 */
@Deprecated(since = "1.1.0")
public final class Words {
    private Words() {}

    /**
     * {@return up to seven significant digits, without trailing zeros}
     *
     * @param value any number
     */
    public static String number(double value) {
        return org.qrkd.wording.Words.number(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(7)).doubleValue()
                        : value);
    }

    /**
     * {@return a share such as 0.95 as "95%"}
     *
     * @param share 1 for the whole
     */
    public static String percent(double share) {
        return org.qrkd.wording.Words.percent(share);
    }

    /**
     * {@return "1 row" or "1,200 rows"}
     *
     * @param count how many
     * @param noun in the singular
     */
    public static String count(long count, String noun) {
        return org.qrkd.wording.Words.count(count, noun);
    }

    /**
     * {@return the name in double quotes}
     *
     * @param name any text
     */
    public static String quoted(String name) {
        return org.qrkd.wording.Words.quoted(name);
    }

    /**
     * {@return "a", "a and b" or "a, b and c"}
     *
     * @param items in the order shown
     */
    public static String list(List<String> items) {
        return org.qrkd.wording.Words.list(items);
    }

    /**
     * {@return the stable lower-case name of an option, as typed on the command line}
     *
     * @param option any constant
     */
    public static String keyword(Enum<?> option) {
        return org.qrkd.wording.Words.keyword(option);
    }

    /**
     * {@return the option with the given keyword, in any letter case}
     *
     * @param <E> the kind of option
     * @param type its class
     * @param keyword as typed
     * @param setting what is being chosen, such as "kernel"
     */
    public static <E extends Enum<E>> E option(Class<E> type, String keyword, String setting) {
        return org.qrkd.wording.Words.option(type, keyword, setting);
    }
}
