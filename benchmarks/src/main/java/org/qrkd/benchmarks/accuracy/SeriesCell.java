package org.qrkd.benchmarks.accuracy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.qrkd.benchmarks.Markdown;
import org.qrkd.design.Level;
import org.qrkd.model.Effect;
import org.qrkd.model.EffectSeries;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.TestForm;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** A comparison, or effects on shares, on many samples. A refusal counts as a band that misses. */
record SeriesCell(String name, int rows, Procedure procedure, List<Trial> trials) {
    static final String HEADER = Markdown.header(
            "design",
            "n",
            "procedure",
            "covers, %",
            "rejects zero, %",
            "rejects constant, %",
            "median band width",
            "open, %");

    record Trial(boolean covers, boolean rejectsZero, boolean rejectsConstant, double width) {}

    /** One sample's series, with the truth at each quantile or threshold. */
    record Drawn(EffectSeries series, DoubleUnaryOperator truth) {}

    /** A way to simulate and analyse a sample. */
    record Design(String name, Analysis analysis) {}

    interface Analysis {
        Drawn run(Procedure procedure, int rows, int seed);
    }

    static SeriesCell run(Design design, int rows, Procedure procedure, int samples) {
        return new SeriesCell(
                design.name(),
                rows,
                procedure,
                IntStream.rangeClosed(1, samples)
                        .parallel()
                        .mapToObj(seed -> {
                            try {
                                return trial(design.analysis().run(procedure, rows, seed));
                            } catch (QrkdException refusal) {
                                return new Trial(false, false, false, Double.POSITIVE_INFINITY);
                            }
                        })
                        .toList());
    }

    private static Trial trial(Drawn drawn) {
        List<Effect> band = drawn.series().uniformBand(Level.DEFAULT);
        Predicate<Hypothesis> rejects = hypothesis -> drawn.series()
                .test(hypothesis, TestForm.STANDARDIZED, Level.DEFAULT)
                .rejected();
        return new Trial(
                band.stream()
                        .allMatch(effect -> effect.uniform()
                                .filter(ends -> ends.contains(drawn.truth().applyAsDouble(effect.at())))
                                .isPresent()),
                rejects.test(Hypothesis.ZERO),
                rejects.test(Hypothesis.CONSTANT),
                band.stream()
                        .flatMap(effect -> effect.uniform().stream())
                        .mapToDouble(ends -> ends.upper() - ends.lower())
                        .average()
                        .orElse(Double.POSITIVE_INFINITY));
    }

    double percent(Predicate<Trial> event) {
        return 100.0 * trials.stream().filter(event).count() / trials.size();
    }

    String row() {
        double median = trials.stream().mapToDouble(Trial::width).sorted().toArray()[trials.size() / 2];
        return Markdown.row(List.of(
                name,
                Markdown.fixed(rows, 0),
                Words.keyword(procedure),
                Markdown.fixed(percent(Trial::covers), 1),
                Markdown.fixed(percent(Trial::rejectsZero), 1),
                Markdown.fixed(percent(Trial::rejectsConstant), 1),
                Double.isFinite(median) ? Words.rounded(median, 3) : "open",
                Markdown.fixed(percent(trial -> Double.isInfinite(trial.width())), 1)));
    }
}
