package org.qrkd.benchmarks.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.qrkd.benchmarks.Markdown;
import org.qrkd.benchmarks.accuracy.Cell.Measured;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.TestForm;
import org.qrkd.wording.Words;

/** The figures by which the default is judged, each beside its target. */
final class Targets {
    private final StringBuilder table = new StringBuilder(Markdown.header("figure", "target", "measured", "met"));

    String table() {
        return table.toString();
    }

    /** Of the designs with quantile effects and the default settings. */
    void ofCoverage(List<Cell> designs) {
        List<Cell> constant =
                designs.stream().filter(cell -> cell.holds(Hypothesis.CONSTANT)).toList();
        coverage("the band", designs, Cell::coverage);
        coverage("the mean's interval", constant, Cell::meanCoverage);
        coverage("the average's interval", designs, Cell::averageCoverage);
        coverage("the trend's interval", designs, Cell::trendCoverage);
        worst(
                "a true `constant` is rejected, at worst",
                constant,
                cell -> cell.rejections(Hypothesis.CONSTANT, TestForm.STANDARDIZED),
                0,
                9);
        average("the detectable effect is found, on average", constant, Cell::powerAtDetectable, 75, 85);
    }

    private void coverage(String name, List<Cell> cells, Function<Cell, Measured> figure) {
        average(name + " covers, on average", cells, figure, 93.5, 96.5);
        worst(name + " covers, at worst", cells, figure, 87, 100);
    }

    void ofPower(List<Cell> paper) {
        List<Cell> rising = paper.stream()
                .filter(cell -> cell.scenario().name().equals("rising") && cell.rows() == 1000)
                .toList();
        worst("`zero` is rejected", rising, Targets::claims, 60, 100);
        worst(
                "`constant` is rejected",
                rising,
                cell -> cell.rejections(Hypothesis.CONSTANT, TestForm.STANDARDIZED),
                28,
                100);
        worst("a zero mean is rejected", rising, Cell::meanRejections, 68, 100);
    }

    void ofPlacebos(List<Cell> curves) {
        average("placebo kinks on real curves reject `zero`, on average", curves, Targets::claims, 0, 8);
        average("they reject a zero mean, on average", curves, Cell::meanRejections, 0, 8);
    }

    void ofRatings(List<Cell> ratings) {
        worst("an effect on ratings with no kink is claimed, at worst", ratings, Targets::claims, 0, 8);
    }

    void ofTakeUp(List<Cell> strong) {
        strong.forEach(cell -> worst(
                "with strong take-up, the band is closed from 0.4 to 0.6",
                List.of(cell),
                own -> own.closedBands(0.4, 0.6),
                90,
                100));
    }

    private static Measured claims(Cell cell) {
        return cell.rejections(Hypothesis.ZERO, TestForm.STANDARDIZED);
    }

    private void average(String name, List<Cell> cells, Function<Cell, Measured> figure, double least, double most) {
        cells.stream()
                .map(figure)
                .mapToDouble(Measured::value)
                .average()
                .ifPresent(share -> add(name, share, Words.count(cells.size(), "cell"), least, most));
    }

    /** The highest where only a ceiling is set, and otherwise the lowest. */
    private void worst(String name, List<Cell> cells, Function<Cell, Measured> figure, double least, double most) {
        cells.stream()
                .min(Comparator.comparingDouble(
                        cell -> (least == 0 ? -1 : 1) * figure.apply(cell).value()))
                .ifPresent(cell -> add(name, figure.apply(cell).value(), cell.label(), least, most));
    }

    /** The limits are in percent. */
    void add(String name, double share, String where, double least, double most) {
        String target = least == 0
                ? "at most " + Words.number(most)
                : most == 100 ? "at least " + Words.number(least) : Words.number(least) + " to " + Words.number(most);
        double percent = Math.rint(1e6 * share) / 1e4;
        table.append(Markdown.row(List.of(
                name,
                target + "%",
                Markdown.fixed(percent, 1) + "% (" + where + ")",
                least <= percent && percent <= most ? "yes" : "**no**")));
    }
}
