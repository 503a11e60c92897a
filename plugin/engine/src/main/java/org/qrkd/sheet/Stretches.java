package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.qrkd.wording.Words;

/** Names the places at which something holds, such as "the quantiles 0.1 and 0.4 to 0.9". */
final class Stretches {
    private Stretches() {}

    static <P> Optional<String> where(String noun, List<P> points, ToDoubleFunction<P> place, Predicate<P> holds) {
        List<String> runs = new ArrayList<>();
        String start = "";
        for (P point : points) {
            String at = Words.number(place.applyAsDouble(point));
            if (!holds.test(point)) {
                start = "";
            } else if (start.isEmpty()) {
                start = at;
                runs.add(at);
            } else {
                runs.set(runs.size() - 1, start + " to " + at);
            }
        }
        String listed = Words.list(runs);
        return runs.isEmpty()
                ? Optional.empty()
                : Optional.of("the " + noun + (listed.contains(" ") ? "s " : " ") + listed);
    }
}
