package org.qrkd.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final int MOST_DECIMALS = 8;
    private static final double LARGEST_FIXED = 1e10;

    private Numbers() {}

    /** The shortest text that reads back as the same double. */
    public static String exact(double value) {
        return NumberOutput.toString(value + 0.0, true);
    }

    public static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** One format for a column: the decimals that give its typical value four significant digits. */
    public static DoubleFunction<String> alike(DoubleStream column) {
        double[] sizes = column.map(Math::abs).filter(size -> size > 0).sorted().toArray();
        double largest = sizes.length == 0 ? 1 : sizes[sizes.length - 1];
        // Beside the largest, values that are zero but for rounding must not set the scale.
        double typical = sizes.length == 0 ? 1 : Math.max(sizes[sizes.length / 2], largest / 100);
        int decimals = Math.max(0, 3 - (int) Math.floor(Math.log10(typical)));
        if (decimals > MOST_DECIMALS || largest >= LARGEST_FIXED) {
            return value -> String.format(Locale.ROOT, "%.3e", value + 0.0);
        }
        return value -> fixed(value, decimals);
    }

    /** Four decimals, or more where those would show zero. */
    public static String pValue(double p) {
        return fixed(p, p > 0 && p < 0.0001 ? 6 : 4);
    }
}
