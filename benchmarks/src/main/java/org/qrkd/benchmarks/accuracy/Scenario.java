package org.qrkd.benchmarks.accuracy;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.Series;
import org.qrkd.sample.Sample;
import org.qrkd.sample.SampleBuilder;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.wording.Words;

/**
 * A way to simulate data, with the truth about them.
 *
 * @param effect the true one at each quantile or threshold
 * @param estimator the defaults, but for what the scenario is about
 */
record Scenario(
        String name,
        Source source,
        KinkDesign kink,
        DoubleUnaryOperator effect,
        QrkdEstimator estimator,
        Question question) {
    /** The policy is max(x, 0). */
    static final KinkDesign SHARP = KinkDesign.sharp(0, 0, 1);

    static final Variables PLAIN = Variables.of("y", "x");

    /** The same rows for the same seed. */
    @FunctionalInterface
    interface Source {
        Sample sample(int rows, long seed);
    }

    /** What is estimated from a scenario's sample. */
    @FunctionalInterface
    interface Question {
        Series ask(QrkdEstimator estimator, Scenario scenario, int rows, long seed);
    }

    /** Draws one row: its numbers in the order of the variables, and then the codes of its labels. */
    @FunctionalInterface
    interface RowMaker {
        double[] row(int index);
    }

    Scenario(String name, Source source, KinkDesign kink, DoubleUnaryOperator effect) {
        this(
                name,
                source,
                kink,
                effect,
                QrkdEstimator.withDefaults(),
                (estimator, own, rows, seed) -> own.fit(estimator, rows, seed).series());
    }

    static Scenario of(KnownDesign design) {
        return new Scenario(Words.keyword(design), design::sample, design.kink(), design::effect);
    }

    static Source rows(Variables columns, Function<Noise, RowMaker> maker) {
        int numeric = columns.numericColumns().size();
        return (rows, seed) -> {
            RowMaker next = maker.apply(new Noise(seed));
            SampleBuilder builder = Sample.builder(columns);
            for (int index = 0; index < rows; index++) {
                double[] row = next.row(index);
                String[] labels = Arrays.stream(row, numeric, row.length)
                        .mapToObj(SampleBuilder::label)
                        .toArray(String[]::new);
                builder.add(index, Arrays.copyOf(row, numeric), labels);
            }
            return builder.build();
        };
    }

    QrkdModel fit(QrkdEstimator with, int rows, long seed) {
        return with.fit(source.sample(rows, seed), kink);
    }

    Scenario with(String newName, QrkdEstimator newEstimator) {
        return new Scenario(newName, source, kink, effect, newEstimator, question);
    }

    Scenario asking(String newName, Question other, DoubleUnaryOperator truth) {
        return new Scenario(newName, source, kink, truth, estimator, other);
    }
}
