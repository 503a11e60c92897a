package org.qrkd.benchmarks.speed;

import static org.qrkd.benchmarks.Markdown.fixed;
import static org.qrkd.benchmarks.speed.Timing.twoDigits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.qrkd.benchmarks.Markdown;

/** Races the defaults against those of another release. The two take turns, so that a slow spell of the machine meets both. */
record EarlierRelease(String launcher) {
    static final String HEADER =
            Markdown.header("data", "rows", "its seconds", "ours", "ratio", "its peak memory, MB", "ours", "ratio");

    String race(String data, int rows, Command command, int runs) throws IOException, InterruptedException {
        List<Timing.Run> theirs = new ArrayList<>();
        List<Timing.Run> ours = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            theirs.add(command.through(launcher).time("estimate", 1));
            ours.add(command.time("estimate", 1));
        }
        List<String> cells = new ArrayList<>(List.of(data, fixed(rows, 0)));
        for (ToDoubleFunction<Timing.Run> cost :
                List.<ToDoubleFunction<Timing.Run>>of(Timing.Run::seconds, Timing.Run::megabytes)) {
            double its = theirs.stream().mapToDouble(cost).min().orElseThrow();
            double own = ours.stream().mapToDouble(cost).min().orElseThrow();
            cells.addAll(List.of(twoDigits(its), twoDigits(own), own > 0 ? fixed(its / own, 2) + "×" : ""));
        }
        return Markdown.row(cells);
    }
}
