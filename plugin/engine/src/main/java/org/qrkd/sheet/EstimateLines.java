package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.model.Band;
import org.qrkd.model.Bandwidth;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.run.QrkdException;
import org.qrkd.sheet.PaperTable.Join;
import org.qrkd.sheet.PaperTable.Line;
import org.qrkd.wording.Words;

/** The lines and the note of a paper's table of estimates: a column for each. */
final class EstimateLines {
    /** The facts that have rows of their own. */
    private static final List<String> IN_THE_TABLE = List.of("Rows", "Bandwidth", "First stage");

    private final List<String> headings;
    private final List<Estimate> estimates;
    private final List<Line> lines = new ArrayList<>();

    EstimateLines(List<String> headings, List<Estimate> estimates) {
        this.headings = headings;
        this.estimates = estimates;
        if (estimates.stream().map(each -> each.band().level()).distinct().count() > 1) {
            throw new QrkdException(
                    "The estimates have different confidence levels, and a table states one. Choose one level for all.");
        }
    }

    PaperTable ofEffects(List<String> warnings) {
        means();
        quantiles();
        tests();
        rows();
        strength();
        return new PaperTable(
                "Effects of the policy on the mean and the quantiles",
                headings,
                lines,
                method(keyToEffects()),
                warnings);
    }

    PaperTable ofCoefficients(List<String> warnings) {
        lines.addAll(CoefficientLines.of(estimates));
        rows();
        return new PaperTable(
                "Coefficients of the covariates", headings, lines, method(List.of(CoefficientLines.KEY)), warnings);
    }

    private String level() {
        return Words.percent(estimates.get(0).band().level());
    }

    private void add(Join join, String label, Function<Estimate, Optional<String>> cell) {
        Line.of(join, label, estimates.stream().map(cell).toList()).ifPresent(lines::add);
    }

    private void means() {
        add(
                Join.RULE,
                "Mean effect",
                each -> Optional.of(meanDigits(each).apply(each.mean().estimate())));
        add(
                Join.BELOW,
                "Mean effect, " + level() + " interval",
                each -> Optional.of(Numbers.interval(each.meanTest().interval(), meanDigits(each))));
        add(Join.PLAIN, "Mean elasticity", each -> own(each.mean().elasticity()));
        add(
                Join.BELOW,
                "Mean elasticity, " + level() + " interval",
                each -> each.meanTest()
                        .elasticity()
                        .map(ends -> Numbers.interval(
                                ends, Numbers.of(each.mean().elasticity().orElse(0), 0))));
    }

    private static Optional<String> own(OptionalDouble number) {
        return number.stream()
                .mapToObj(value -> Numbers.of(value, 0).apply(value))
                .findFirst();
    }

    private static DoubleFunction<String> meanDigits(Estimate estimate) {
        return digits(estimate).like(estimate.mean().estimate(), estimate.mean().se());
    }

    private static Numbers digits(Estimate estimate) {
        return estimate.hasQuantileEffects()
                ? new Numbers(estimate.band().points().stream()
                        .mapToDouble(point -> Numbers.size(point.effect().estimate(), error(point))))
                : new Numbers(DoubleStream.of(
                        Numbers.size(estimate.mean().estimate(), estimate.mean().se())));
    }

    private static double error(Band.Point point) {
        Interval ends = point.pointwise().orElse(new Interval(0, 0));
        return Numbers.error(point.effect().se().orElse(0), ends.lower(), ends.upper());
    }

    private void quantiles() {
        double[] taus = estimates.stream()
                .flatMap(each -> each.band().points().stream())
                .filter(Band.Point::hasEffect)
                .mapToDouble(point -> point.effect().tau())
                .distinct()
                .sorted()
                .toArray();
        for (double tau : taus) {
            String label = "τ = " + Words.number(tau);
            add(
                    tau == taus[0] ? Join.RULE : Join.PLAIN,
                    label,
                    at(
                            tau,
                            (point, digits) ->
                                    Optional.of(digits.apply(point.effect().estimate())
                                            + (point.uniform()
                                                            .filter(band -> !band.contains(0))
                                                            .isPresent()
                                                    ? PaperTable.MARK
                                                    : ""))));
            add(
                    Join.BELOW,
                    label + ", " + level() + " interval",
                    at(tau, (point, digits) -> point.pointwise().map(ends -> Numbers.interval(ends, digits))));
        }
    }

    private static Function<Estimate, Optional<String>> at(
            double tau, BiFunction<Band.Point, DoubleFunction<String>, Optional<String>> cell) {
        return estimate -> estimate.band().points().stream()
                .filter(point -> point.hasEffect() && point.effect().tau() == tau)
                .findFirst()
                .flatMap(point ->
                        cell.apply(point, digits(estimate).like(point.effect().estimate(), error(point))));
    }

    private void tests() {
        add(
                Join.RULE,
                "No mean effect, p-value",
                each -> Optional.of(Numbers.pValue(each.meanTest().pValue())));
        add(
                Join.PLAIN,
                "No quantile effect, p-value",
                each -> PaperTable.pValue(each.standardizedTests(), Hypothesis.ZERO));
        add(
                Join.PLAIN,
                "Constant effect, p-value",
                each -> PaperTable.pValue(each.standardizedTests(), Hypothesis.CONSTANT));
        add(
                Join.PLAIN,
                "Breakdown",
                each -> each.bends().breakdown().stream()
                        .mapToObj(multiple -> Numbers.fixed(multiple, 2))
                        .findFirst());
    }

    private void rows() {
        add(
                Join.RULE,
                "Observations",
                each -> Optional.of(Numbers.count(each.provenance().rows().used())));
        add(Join.PLAIN, "Left of the kink", range(Bandwidth::rowsLeft, rows -> Numbers.count((long) rows)));
        add(Join.PLAIN, "Right of the kink", range(Bandwidth::rowsRight, rows -> Numbers.count((long) rows)));
        add(
                Join.PLAIN,
                "Bandwidth",
                range(Bandwidth::width, width -> Numbers.of(width, 0).apply(width)));
    }

    private void strength() {
        add(
                Join.PLAIN,
                "Bound on bends",
                each -> each.bends().bound().map(ends -> range(ends.lower(), ends.upper(), Numbers::rough)));
        add(
                Join.PLAIN,
                "First-stage F",
                each -> each.firstStage()
                        .map(stage -> Numbers.fixed(stage.fStatistic().orElse(Double.POSITIVE_INFINITY), 1)));
    }

    /** One number, or the least and the greatest where the quantiles differ. */
    private static Function<Estimate, Optional<String>> range(
            ToDoubleFunction<Bandwidth> value, DoubleFunction<String> format) {
        return estimate -> {
            DoubleSummaryStatistics all = estimate.band().points().stream()
                    .map(point -> point.effect().bandwidth())
                    .mapToDouble(value)
                    .summaryStatistics();
            return Optional.of(range(all.getMin(), all.getMax(), format));
        };
    }

    private static String range(double least, double greatest, DoubleFunction<String> format) {
        return Stream.of(format.apply(least), format.apply(greatest)).distinct().collect(Collectors.joining(" to "));
    }

    private List<String> keyToEffects() {
        List<String> method = new ArrayList<>(List.of(
                "Quantile regression kink design (Chiang and Sasaki 2019). An effect is the change in the outcome's mean or"
                        + " τ-quantile per unit of the policy. Brackets hold " + level() + " intervals for one effect. "
                        + PaperTable.MARK + " marks where the "
                        + level()
                        + " uniform band, which covers all quantiles at once, excludes zero. The tests of no effect and of a constant one are uniform over the"
                        + " quantiles. Left and right of the kink count the observations within the bandwidth."));
        if (estimates.stream().anyMatch(each -> each.bends().bound().isPresent())) {
            method.add(
                    "Intervals and tests allow for smooth bends that could pass for a kink, up to the bound, which limits derivative p + 1 of a curve fitted at order p."
                            + " The breakdown is the multiple of the bound's rule of thumb up to which the band excludes zero somewhere.");
        }
        return method;
    }

    /** The key, and then how the estimates were made. */
    private String method(List<String> key) {
        List<String> method = new ArrayList<>(key);
        List<Map<String, String>> facts =
                estimates.stream().map(Estimate::facts).toList();
        facts.stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .filter(label -> !IN_THE_TABLE.contains(label))
                .forEach(label -> method.add(fact(
                        label,
                        facts.stream()
                                .map(each -> each.getOrDefault(label, "none"))
                                .toList())));
        method.add("Computed with QRKD "
                + Words.list(estimates.stream()
                        .map(each -> each.provenance().version())
                        .distinct()
                        .toList()) + ".");
        method.removeIf(String::isEmpty);
        return String.join(" ", method);
    }

    /** Once where all columns agree, and otherwise for each. Outcomes that differ are in the headings. */
    private String fact(String label, List<String> texts) {
        if (texts.stream().distinct().count() == 1) {
            return label + ": " + texts.get(0) + ".";
        }
        return label.equals("Outcome")
                ? ""
                : IntStream.range(0, texts.size())
                        .mapToObj(column -> label + " for " + headings.get(column) + ": " + texts.get(column) + ".")
                        .collect(Collectors.joining(" "));
    }
}
