package org.qrkd.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qrkd.study.Study;

/**
 * What a run prints.
 *
 * @param study JSON's results
 * @param comparisons JSON's comparisons
 * @param tables what the other formats show. CSV holds one table, and takes the last
 */
public record Results(
        Study<? extends View> study, Optional<Study<SheetView>> comparisons, List<Study<? extends View>> tables) {
    public static Results of(Study<? extends View> study) {
        return new Results(study, Optional.empty(), List.of(study));
    }

    public Study<? extends View> lastTable() {
        return tables.get(tables.size() - 1);
    }

    /** Each once, though a comparison repeats those of its two groups. */
    public List<String> warnings() {
        if (!tables.contains(study)) {
            return tables.get(0).warnings();
        }
        List<String> all = new ArrayList<>(study.warnings());
        comparisons.stream().flatMap(compared -> compared.entries().stream()).forEach(entry -> {
            String prefix = "Comparing " + entry.name() + ": ";
            entry.result()
                    .ifPresent(view -> view.sheet().numbers().warnings().forEach(warning -> all.add(prefix + warning)));
            entry.error().ifPresent(error -> all.add(prefix + "No result. " + error));
        });
        return all;
    }
}
