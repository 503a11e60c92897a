package org.qrkd.cli.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The texts that stand for a missing value. An empty cell always does. */
public final class MissingValues {
    private static final List<String> USUAL =
            List.of("NA", "<NA>", "NaN", "nan", "N/A", "n/a", "#N/A", "NULL", "\\N", "?", ".");

    private final Set<String> texts = new HashSet<>(USUAL);
    private final double[] codes;

    /** The markers of R, Stata, KNIME, spreadsheets and databases, with more of them and with exceptions. */
    public MissingValues(List<String> more, List<String> exceptions) {
        for (char letter = 'a'; letter <= 'z'; letter++) {
            texts.add("." + letter);
        }
        exceptions.forEach(text -> texts.remove(text.strip()));
        more.forEach(text -> texts.add(text.strip()));
        texts.add("");
        codes = more.stream()
                .mapToDouble(text -> new NumberReader().read(text.strip()))
                .filter(code -> !Double.isNaN(code))
                .toArray();
    }

    boolean contains(String text) {
        return texts.contains(text);
    }

    /** A code such as -99 is missing however it is spelt. */
    boolean contains(double value) {
        for (double code : codes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }
}
