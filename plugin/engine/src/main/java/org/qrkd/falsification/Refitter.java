package org.qrkd.falsification;

import java.util.List;
import java.util.function.BiFunction;
import org.qrkd.bandwidth.Survey;
import org.qrkd.bandwidth.Widths;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.KinkDesign;
import org.qrkd.estimation.Cautions;
import org.qrkd.estimation.Estimation;
import org.qrkd.model.QrkdModel;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;

/** Runs many fits on a sample of so many rows: as many side by side as the memory allows. */
record Refitter(InferenceSettings inference, int rows) {
    private static final int MOST_ROWS_AT_ONCE = 4_000_000;

    /** As the estimator would, but without the warnings that take a look at all rows. */
    QrkdModel fit(Survey survey, KinkDesign design, Widths widths, Work work) {
        List<String> warnings = Cautions.aboutWindow(survey.narrowest(widths));
        return Estimation.run(survey, survey.selection(design, widths, warnings), inference, work);
    }

    /** Joins the results of the fits 0 … count − 1. A fit that is refused, as in too narrow a window, adds none. */
    <R> List<R> fitEach(int count, Work work, BiFunction<Integer, Work, List<R>> fit) {
        Runnable doneOne = work.ticker(count);
        List<List<R>> all = work.share(count, MOST_ROWS_AT_ONCE / rows, (index, own) -> {
            List<R> results;
            try {
                results = fit.apply(index, own);
            } catch (QrkdException refusal) {
                results = List.of();
            }
            doneOne.run();
            return results;
        });
        return all.stream().flatMap(List::stream).toList();
    }
}
