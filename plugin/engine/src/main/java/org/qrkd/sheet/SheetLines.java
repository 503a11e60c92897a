package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Subject;
import org.qrkd.sheet.PaperTable.Join;
import org.qrkd.sheet.PaperTable.Line;
import org.qrkd.wording.Words;

/** The lines of a paper's table of comparisons or of effects on shares: a column for each sheet. */
final class SheetLines {
    private final List<Sheet> sheets;
    private final List<Line> lines = new ArrayList<>();

    private SheetLines(List<Sheet> sheets) {
        this.sheets = sheets;
    }

    static List<Line> of(List<Sheet> sheets) {
        SheetLines table = new SheetLines(sheets);
        table.means();
        table.effects();
        table.tests();
        return table.lines;
    }

    static String caption(Sheet sheet) {
        return sheet.subject() == Subject.SHARES
                ? "Effects of the policy on the share above each threshold"
                : "Differences between the effects of the policy";
    }

    static String key(List<Sheet> sheets) {
        Sheet sheet = sheets.get(0);
        String facts = sheets.stream()
                .flatMap(each -> each.facts().entrySet().stream())
                .filter(fact -> !fact.getKey().equals("Rows"))
                .map(fact -> " " + fact.getKey() + ": " + fact.getValue() + ".")
                .distinct()
                .collect(Collectors.joining());
        String level = Words.percent(sheet.level());
        return (sheet.subject() == Subject.SHARES
                        ? "Regression kink design. An effect is the change in the share whose outcome exceeds the threshold, per unit of the policy."
                        : "Differences between quantile regression kink estimates (Chiang and Sasaki 2019), per unit of the policy.")
                + " Brackets hold " + level + " intervals for one estimate. " + PaperTable.MARK + " marks where the "
                + level
                + " uniform band, which covers all at once, excludes zero. The tests are uniform too."
                + (sheet.effects().stream().anyMatch(effect -> effect.worstBias() > 0)
                        ? " All allow for smooth bends that could pass for a kink."
                        : "")
                + facts;
    }

    private void add(Join join, String label, Function<Sheet, Optional<String>> cell) {
        Line.of(join, label, sheets.stream().map(cell).toList()).ifPresent(lines::add);
    }

    private String interval(String label) {
        return label + ", " + Words.percent(sheets.get(0).level()) + " interval";
    }

    private void means() {
        add(
                Join.RULE,
                "Mean",
                sheet -> sheet.mean()
                        .map(mean -> Numbers.of(mean.estimate(), mean.se()).apply(mean.estimate())));
        add(
                Join.BELOW,
                interval("Mean"),
                sheet -> sheet.mean()
                        .map(mean -> Numbers.interval(mean.interval(), Numbers.of(mean.estimate(), mean.se()))));
    }

    private void effects() {
        double[] places = sheets.stream()
                .flatMap(sheet -> sheet.effects().stream())
                .mapToDouble(Effect::at)
                .distinct()
                .sorted()
                .toArray();
        for (double place : places) {
            String label = (sheets.get(0).subject() == Subject.SHARES ? "Above " : "τ = ") + Words.number(place);
            Function<Sheet, Optional<Effect>> at = sheet -> sheet.effects().stream()
                    .filter(effect -> effect.at() == place)
                    .findFirst();
            add(
                    place == places[0] ? Join.RULE : Join.PLAIN,
                    label,
                    sheet -> at.apply(sheet)
                            .map(effect -> digits(sheet, effect).apply(effect.estimate())
                                    + (effect.uniform()
                                                    .filter(band -> !band.contains(0))
                                                    .isPresent()
                                            ? PaperTable.MARK
                                            : "")));
            add(
                    Join.BELOW,
                    interval(label),
                    sheet -> at.apply(sheet)
                            .flatMap(effect ->
                                    effect.pointwise().map(ends -> Numbers.interval(ends, digits(sheet, effect)))));
        }
    }

    private static DoubleFunction<String> digits(Sheet sheet, Effect effect) {
        return new Numbers(sheet.effects().stream()
                        .mapToDouble(
                                each -> Numbers.size(each.estimate(), each.se().orElse(0))))
                .like(effect.estimate(), effect.se().orElse(0));
    }

    private void tests() {
        String measure = sheets.get(0).subject().measure();
        add(
                Join.RULE,
                "No " + measure + ", p-value",
                sheet -> PaperTable.pValue(sheet.standardizedTests(), Hypothesis.ZERO));
        add(
                Join.PLAIN,
                "Constant " + measure + ", p-value",
                sheet -> PaperTable.pValue(sheet.standardizedTests(), Hypothesis.CONSTANT));
        add(
                Join.PLAIN,
                "No mean " + measure + ", p-value",
                sheet -> sheet.mean().map(mean -> Numbers.pValue(mean.pValue())));
        add(
                Join.PLAIN,
                "Observations",
                sheet -> Optional.ofNullable(sheet.facts().get("Rows"))
                        .map(rows -> rows.replaceAll("^.* read, | used.*", "")));
    }
}
