package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qrkd.model.Bandwidth;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.sheet.PaperTable.Join;
import org.qrkd.sheet.PaperTable.Line;
import org.qrkd.wording.Words;

/** The lines of a paper's table: a column for each sheet. A line for which no column has anything is left out. */
final class SheetLines {
    private final List<Sheet> sheets;
    private final Sheet first;
    private final List<Line> lines = new ArrayList<>();

    private SheetLines(List<Sheet> sheets) {
        this.sheets = sheets;
        first = sheets.get(0);
    }

    static List<Line> ofEffects(List<Sheet> sheets) {
        SheetLines table = new SheetLines(sheets);
        table.means();
        table.effects();
        table.summaries();
        table.tests();
        table.rows();
        table.strength();
        return table.lines;
    }

    static List<Line> ofCoefficients(List<Sheet> sheets) {
        SheetLines table = new SheetLines(sheets);
        table.lines.addAll(CoefficientLines.of(sheets));
        table.rows();
        return table.lines;
    }

    private void add(Join join, String label, Function<Sheet, Optional<String>> cell) {
        List<Optional<String>> cells = sheets.stream().map(cell).toList();
        String blank = join == Join.BELOW ? "" : Numbers.NOT_AVAILABLE;
        if (cells.stream().anyMatch(Optional::isPresent)) {
            lines.add(new Line(
                    join, label, cells.stream().map(text -> text.orElse(blank)).toList()));
        }
    }

    private void addNumber(
            Join join, String label, Function<Reading, OptionalDouble> value, DoubleFunction<String> format) {
        add(
                join,
                label,
                sheet -> value.apply(sheet.numbers()).stream().mapToObj(format).findFirst());
    }

    private String interval(String label) {
        return label + ", " + Words.percent(first.level()) + " interval";
    }

    /** An estimate, and its interval below it. */
    private void addEffect(
            Join join, String label, Function<Reading, Optional<Effect>> pick, Predicate<Effect> marked) {
        add(
                join,
                label,
                sheet -> pick.apply(sheet.numbers())
                        .map(effect -> digits(sheet, effect).apply(effect.estimate())
                                + (marked.test(effect) ? PaperTable.MARK : "")));
        add(
                Join.BELOW,
                interval(label),
                sheet -> pick.apply(sheet.numbers())
                        .flatMap(effect ->
                                effect.pointwise().map(ends -> Numbers.interval(ends, digits(sheet, effect)))));
    }

    private static DoubleFunction<String> digits(Sheet sheet, Effect effect) {
        List<Effect> all = sheet.numbers().effects().isEmpty()
                ? List.of(effect)
                : sheet.numbers().effects();
        return new Numbers(all.stream().mapToDouble(each -> Numbers.size(each.estimate(), Numbers.error(each))))
                .like(effect.estimate(), Numbers.error(effect));
    }

    private void means() {
        addEffect(Join.RULE, "Mean " + first.numbers().subject().measure(), Reading::mean, mean -> false);
        addNumber(
                Join.PLAIN,
                "Mean elasticity",
                all -> all.mean().map(Effect::elasticity).orElse(OptionalDouble.empty()),
                Numbers::alone);
        add(
                Join.BELOW,
                interval("Mean elasticity"),
                sheet -> sheet.numbers()
                        .mean()
                        .flatMap(mean -> mean.elasticityInterval()
                                .map(ends -> Numbers.interval(
                                        ends, Numbers.of(mean.elasticity().orElse(0), 0)))));
    }

    private void effects() {
        double[] places = sheets.stream()
                .flatMap(sheet -> sheet.numbers().effects().stream())
                .mapToDouble(Effect::at)
                .distinct()
                .sorted()
                .toArray();
        for (double place : places) {
            addEffect(
                    place == places[0] ? Join.RULE : Join.PLAIN,
                    first.kind().paper().place() + Words.number(place),
                    all -> all.effects().stream()
                            .filter(effect -> effect.at() == place)
                            .findFirst(),
                    effect -> effect.uniform().filter(band -> !band.contains(0)).isPresent());
        }
    }

    private void summaries() {
        addEffect(Join.RULE, "Average over quantiles", Reading::average, average -> false);
        addEffect(Join.PLAIN, "Trend over quantiles", Reading::trend, trend -> false);
    }

    private void tests() {
        String measure = first.numbers().subject().measure();
        add(
                Join.RULE,
                "No mean " + measure + ", p-value",
                sheet -> sheet.numbers().mean().map(mean -> Numbers.pValue(mean.pValue())));
        addNumber(
                first.numbers().mean().isPresent() ? Join.PLAIN : Join.RULE,
                first.kind().paper().zero() + ", p-value",
                all -> all.pValue(Hypothesis.ZERO),
                Numbers::pValue);
        addNumber(
                Join.PLAIN,
                "Constant " + measure + ", p-value",
                all -> all.pValue(Hypothesis.CONSTANT),
                Numbers::pValue);
        add(
                Join.PLAIN,
                "Detectable mean " + measure,
                sheet -> sheet.numbers()
                        .mean()
                        .flatMap(mean -> mean.detectable().stream()
                                .mapToObj(digits(sheet, mean))
                                .findFirst()));
        addNumber(Join.PLAIN, "Breakdown", Reading::breakdown, multiple -> Numbers.fixed(multiple, 2));
    }

    private void rows() {
        add(
                Join.RULE,
                "Observations",
                sheet -> Optional.of(Facts.rowsUsed(sheet.numbers().sources())));
        addWindows("Left of the kink", Bandwidth::rowsLeft, rows -> Numbers.count((long) rows));
        addWindows("Right of the kink", Bandwidth::rowsRight, rows -> Numbers.count((long) rows));
        addWindows("Bandwidth", Bandwidth::width, Numbers::alone);
    }

    private void strength() {
        add(
                Join.PLAIN,
                "Bound on bends",
                sheet -> sheet.numbers().bound().map(ends -> range(ends.lower(), ends.upper(), Numbers::rough)));
        add(
                Join.PLAIN,
                "First-stage F",
                sheet -> sheet.fit()
                        .flatMap(Sheet.Fit::firstStage)
                        .map(stage -> Numbers.fixed(stage.fStatistic().orElse(Double.POSITIVE_INFINITY), 1)));
    }

    /** One number, or the least and the greatest where the quantiles differ. */
    private void addWindows(String label, ToDoubleFunction<Bandwidth> value, DoubleFunction<String> format) {
        add(
                Join.PLAIN,
                label,
                sheet -> sheet.fit()
                        .map(fit -> fit.windows().stream().mapToDouble(value).summaryStatistics())
                        .map(all -> range(all.getMin(), all.getMax(), format)));
    }

    private static String range(double least, double greatest, DoubleFunction<String> format) {
        return Stream.of(format.apply(least), format.apply(greatest)).distinct().collect(Collectors.joining(" to "));
    }
}
