package org.qrkd.cli.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.qrkd.wording.Words;

/** Compares names as people type them. */
public final class Spelling {
    private static final Pattern GAPS = Pattern.compile("[\\s_]+");

    private Spelling() {}

    /** What two spellings of one name have in common. */
    public static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return GAPS.matcher(plain).replaceAll("");
    }

    /** A question that offers the nearest known name, if one is near. */
    public static Optional<String> suggestion(String name, List<String> known) {
        String sought = key(name);
        return known.stream()
                .filter(each -> isNear(sought, key(each)))
                .min(Comparator.comparingInt(each -> edits(sought, key(each))))
                .map(each -> "Did you mean " + Words.quoted(each) + "?");
    }

    private static boolean isNear(String sought, String name) {
        if (name.length() > 2 * sought.length() + 20) {
            return false;
        }
        return edits(sought, name) <= (sought.length() + 2) / 3 - (sought.length() == 1 ? 1 : 0)
                || (sought.length() > 2 && name.contains(sought));
    }

    /** The Levenshtein distance. */
    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, column -> column);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
            }
        }
        return row[to.length()];
    }
}
