package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.wording.Words;

/** The note below a paper's table: how to read it, and how its columns were made. */
record TableNote(List<String> headings, List<Sheet> sheets) {
    /** The facts that have rows of their own. */
    private static final List<String> IN_THE_TABLE = List.of("Rows", "Bandwidth", "First stage");

    String ofEffects() {
        Sheet first = sheets.get(0);
        String level = Words.percent(first.level());
        String key = first.kind().paper().method() + " " + first.kind().meaning() + " Brackets hold " + level
                + " intervals for one estimate. " + PaperTable.MARK + " marks where the " + level
                + " uniform band, which covers all "
                + first.numbers().subject().place() + "s at once, excludes zero. The tests over them are uniform too.";
        if (first.fit().isPresent()) {
            key += " Left and right of the kink count the observations within the bandwidth.";
        }
        if (any(all -> all.trend().isPresent())) {
            key += " The trend is the fitted change from the lowest quantile to the highest.";
        }
        if (any(all -> all.mean().isPresent())) {
            key += " The detectable size would be found four times in five.";
        }
        if (any(Reading::allowsForBends)) {
            key +=
                    " Intervals and tests allow for smooth bends that could pass for a kink, up to the bound, which limits derivative p + 1 of a curve fitted at order p.";
        }
        if (any(all -> all.breakdown().isPresent())) {
            key +=
                    " The breakdown is how large a smooth bend could be, as a multiple of the one that the data suggest, before the band includes zero throughout.";
        }
        return after(key);
    }

    private boolean any(Predicate<Reading> holds) {
        return sheets.stream().map(Sheet::numbers).anyMatch(holds);
    }

    String after(String key) {
        List<String> note = new ArrayList<>(List.of(key));
        sheets.stream()
                .flatMap(sheet -> sheet.facts().keySet().stream())
                .distinct()
                .filter(label -> !IN_THE_TABLE.contains(label))
                .flatMap(this::fact)
                .forEach(note::add);
        List<String> versions = sheets.stream()
                .map(sheet -> sheet.numbers().provenance().version())
                .distinct()
                .toList();
        return String.join(" ", note) + " Computed with QRKD " + Words.list(versions) + ".";
    }

    /** Once where all columns agree, and otherwise for each. Outcomes that differ are in the headings. */
    private Stream<String> fact(String label) {
        List<String> texts = sheets.stream()
                .map(sheet -> sheet.facts().getOrDefault(label, "none"))
                .toList();
        if (texts.stream().distinct().count() == 1) {
            return Stream.of(label + ": " + texts.get(0) + ".");
        }
        return IntStream.range(0, label.equals("Outcome") ? 0 : texts.size())
                .mapToObj(column -> label + " for " + headings.get(column) + ": " + texts.get(column) + ".");
    }
}
