package org.qrkd.benchmarks.accuracy;

import static org.qrkd.benchmarks.Markdown.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qrkd.benchmarks.Markdown;
import org.qrkd.benchmarks.accuracy.Cell.Measured;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.TestForm;
import org.qrkd.wording.Words;

/** The study's tables, a cell at a time. Monte Carlo standard errors stand in brackets. */
final class StudyTables {
    static final String BANDS = Markdown.header(
            "design",
            "n",
            "procedure",
            "covers, %",
            "band width",
            "open, %",
            "bandwidth",
            "refused",
            "RMSE",
            "bias",
            "SD",
            "mean covers, %",
            "mean width",
            "average covers, %",
            "trend covers, %",
            "closed at 0.5, %",
            "closed at 0.4 to 0.6, %",
            "width at 0.5",
            "rejects a zero mean, %",
            "rejects no trend, %");
    static final String GROUPS = Markdown.header(
            "designs",
            "procedure",
            "cells",
            "covers, %",
            "worst",
            "worst cell",
            "worst size of constant",
            "worst cover of the mean");
    static final String LIMITS = Markdown.header("design", "width over that without the limit, by quantile");

    static final String TESTS =
            Markdown.header("design", "n", "procedure", "form", "zero", "constant", "nonnegative", "nonpositive");

    static final String QUANTILES = Markdown.header("design", "n", "procedure", "τ", "truth", "bias", "SD", "RMSE");

    private StudyTables() {}

    /** Errors are averaged over the quantiles, the bias without its sign. */
    static String bands(Cell cell) {
        List<String> figures = new ArrayList<>(List.of(
                percent(cell.coverage()),
                shown(cell.bandWidth(), 3),
                fixed(
                        100
                                * ((double) cell.trials().size() / cell.samples()
                                        - cell.closedBands(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                                                .value()),
                        1),
                fixed(cell.bandwidth().value(), 2),
                Integer.toString(cell.samples() - cell.trials().size())));
        if (cell.hasMean()) {
            figures.addAll(List.of(
                    shown(cell.meanRootMeanSquare(), 3),
                    overQuantiles(cell, quantile -> Math.abs(cell.bias(quantile).value())),
                    overQuantiles(cell, cell::standardDeviation),
                    cell.holds(Hypothesis.CONSTANT) ? percent(cell.meanCoverage()) : "",
                    fixed(cell.meanWidth().value(), 3),
                    percent(cell.averageCoverage()),
                    percent(cell.trendCoverage()),
                    percent(cell.closedBands(0.5, 0.5)),
                    percent(cell.closedBands(0.4, 0.6)),
                    fixed(cell.bandWidth(point -> point.at() == 0.5).value(), 3),
                    percent(cell.meanRejections()),
                    fixed(100 - 100 * cell.covers(Cell.Trial::trend, 0).value(), 1)));
        }
        return row(cell, figures);
    }

    /** The average and the worst of some cells. */
    static String group(String name, List<Cell> cells) {
        Cell worst = Collections.min(
                cells, Comparator.comparingDouble(cell -> cell.coverage().value()));
        List<Cell> constant =
                cells.stream().filter(cell -> cell.holds(Hypothesis.CONSTANT)).toList();
        OptionalDouble size = constant.stream()
                .flatMap(cell ->
                        Arrays.stream(TestForm.values()).map(form -> cell.rejections(Hypothesis.CONSTANT, form)))
                .mapToDouble(Measured::value)
                .max();
        return Markdown.row(List.of(
                name,
                Words.keyword(worst.procedure()),
                Integer.toString(cells.size()),
                percent(cells.stream()
                        .mapToDouble(cell -> cell.coverage().value())
                        .average()),
                percent(worst.coverage()),
                worst.label(),
                percent(size),
                percent(constant.stream()
                        .filter(Cell::hasMean)
                        .mapToDouble(cell -> cell.meanCoverage().value())
                        .min())));
    }

    static String limits(Cell limited, Cell free) {
        return Markdown.row(List.of(
                limited.scenario().name(),
                Arrays.stream(limited.taus())
                        .<Predicate<Effect>>mapToObj(tau -> point -> point.at() == tau)
                        .map(own -> fixed(
                                limited.bandWidth(own).value()
                                        / free.bandWidth(own).value(),
                                2))
                        .collect(Collectors.joining(", "))));
    }

    private static String percent(OptionalDouble share) {
        return share.isPresent() ? fixed(100 * share.getAsDouble(), 1) : "";
    }

    /** Rejections in percent: in bold where the hypothesis is true, so that they are the size and not the power. */
    static String tests(Cell cell) {
        StringBuilder rows = new StringBuilder();
        for (TestForm form : TestForm.values()) {
            List<String> cells = new ArrayList<>(List.of(Words.keyword(form)));
            for (Hypothesis hypothesis : Hypothesis.values()) {
                String rate = percent(cell.rejections(hypothesis, form));
                cells.add(cell.holds(hypothesis) ? "**" + rate + "**" : rate);
            }
            rows.append(row(cell, cells));
        }
        return rows.toString();
    }

    static String quantiles(Cell cell) {
        StringBuilder rows = new StringBuilder();
        for (int k = 0; cell.hasMean() && k < cell.taus().length; k++) {
            rows.append(row(
                    cell,
                    List.of(
                            fixed(cell.taus()[k], 2),
                            fixed(cell.truths()[k], 3),
                            shown(cell.bias(k), 3),
                            fixed(cell.standardDeviation(k), 3),
                            fixed(cell.rootMeanSquare(k), 3))));
        }
        return rows.toString();
    }

    private static String row(Cell cell, List<String> figures) {
        List<String> cells = new ArrayList<>(
                List.of(cell.scenario().name(), fixed(cell.rows(), 0), Words.keyword(cell.procedure())));
        cells.addAll(figures);
        return Markdown.row(cells);
    }

    private static String overQuantiles(Cell cell, IntToDoubleFunction value) {
        return fixed(
                IntStream.range(0, cell.taus().length)
                        .mapToDouble(value)
                        .average()
                        .orElseThrow(),
                3);
    }

    private static String percent(Measured share) {
        return shown(new Measured(100 * share.value(), 100 * share.error()), 1);
    }

    private static String shown(Measured figure, int decimals) {
        return fixed(figure.value(), decimals) + " (" + fixed(figure.error(), decimals) + ")";
    }
}
