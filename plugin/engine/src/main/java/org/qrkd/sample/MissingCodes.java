package org.qrkd.sample;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qrkd.wording.Words;

/** Finds values such as 9999999 or -99 that lie apart from the rest of a column, as codes for "no answer" do. */
final class MissingCodes {
    /** Surveys count down from nines, as in 997 and 998. Some use eights or sevens, or 9999.99. */
    private static final Pattern SURVEY_CODE = Pattern.compile("-?(?:9|9+[5-9](?:\\.9+)?|9\\.9{2,}|88+|77+)|-[78]");

    /** The ends of the whole-number types, and Stata's missing value in them. */
    private static final Set<Double> TYPE_ENDS =
            Set.of(32741.0, 32767.0, 65535.0, 2147483621.0, 2147483647.0, 2147483648.0, 32768.0);

    /** Stata's and netCDF's raw codes lie near the end of the 32-bit numbers. */
    private static final double NEAR_FLOAT_END = 1e36;

    private static final int MOST_AT_EACH_END = 5;

    /** A value of any digits is suspect if it recurs this many ranges of the others away from them. */
    private static final int FAR_IF_REPEATED = 100;

    private final double[] values;
    private final int size;

    /** The least and the greatest value between two bounds, and how often each occurs. */
    private record Ends(double low, int lows, double high, int highs) {
        boolean mayBeCodes() {
            return lows > 1 || highs > 1 || isCode(low) || isCode(high);
        }
    }

    MissingCodes(double[] values, int size) {
        this.values = values;
        this.size = size;
    }

    Optional<String> warning(String column, boolean dates) {
        Map<Double, Integer> suspects = new TreeMap<>();
        Ends rest = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int peeled = 0; peeled < MOST_AT_EACH_END && rest.mayBeCodes(); peeled++) {
            Ends inner = between(rest.low(), rest.high());
            // A code at one end must not hide one at the other by widening the range.
            boolean low =
                    isSuspect(rest.low(), rest.lows(), inner.low(), isCode(rest.high()) ? inner.high() : rest.high());
            boolean high =
                    isSuspect(rest.high(), rest.highs(), inner.high(), isCode(rest.low()) ? inner.low() : rest.low());
            if (!low && !high) {
                break;
            }
            suspects.put(rest.low(), rest.lows());
            suspects.put(rest.high(), rest.highs());
            rest = between(low ? rest.low() : Math.nextDown(rest.low()), high ? rest.high() : Math.nextUp(rest.high()));
        }
        Ends others = rest;
        suspects.keySet().removeIf(value -> !liesApart(value, others));
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        List<String> counts = suspects.entrySet().stream()
                .map(each -> shown(each.getKey(), dates) + " in " + Words.count(each.getValue(), "row"))
                .toList();
        return Optional.of(Words.quoted(column) + " is " + Words.list(counts) + ", and otherwise runs from "
                + (dates ? shown(others.low(), true) : Words.number(others.low())) + " to "
                + (dates ? shown(others.high(), true) : Words.number(others.high()))
                + ". If that is a code for a missing value, make it missing (on the command line: --missing "
                + suspects.keySet().stream().map(value -> shown(value, dates)).collect(Collectors.joining(",")) + ").");
    }

    /** With all its digits, so that it can be typed again. */
    private static String shown(double value, boolean date) {
        return date && Math.abs(value) < Integer.MAX_VALUE
                ? LocalDate.ofEpochDay((long) Math.floor(value)).toString()
                : SampleBuilder.label(value);
    }

    private static boolean isSuspect(double value, int count, double nearest, double farthest) {
        double range = Math.abs(nearest - farthest);
        return Double.isFinite(nearest)
                && (isCode(value) || (count > 1 && range > 0 && Math.abs(value - nearest) > FAR_IF_REPEATED * range));
    }

    private static boolean isCode(double value) {
        return SURVEY_CODE.matcher(Words.number(value)).matches()
                || SURVEY_CODE.matcher(SampleBuilder.label(value)).matches()
                || TYPE_ENDS.contains(Math.abs(value))
                || (Math.abs(value) > NEAR_FLOAT_END && Math.abs(value) < 2.0 * Float.MAX_VALUE);
    }

    private static boolean liesApart(double value, Ends others) {
        double range = others.high() - others.low();
        double gap = Math.max(value - others.high(), others.low() - value);
        return range > 0 && (gap > range || (value < 0 && others.low() >= 0));
    }

    private Ends between(double above, double below) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        int lows = 0;
        int highs = 0;
        for (int row = 0; row < size; row++) {
            double value = values[row];
            if (value <= low && value > above && value < below) {
                lows = value == low ? lows + 1 : 1;
                low = value;
            }
            if (value >= high && value > above && value < below) {
                highs = value == high ? highs + 1 : 1;
                high = value;
            }
        }
        return new Ends(low, lows, high, highs);
    }
}
