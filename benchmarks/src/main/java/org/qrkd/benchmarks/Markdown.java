package org.qrkd.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Tables that can go into the docs as they are. */
public final class Markdown {
    private Markdown() {}

    public static String header(String... names) {
        return row(List.of(names)) + row(Collections.nCopies(names.length, "---"));
    }

    public static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}
