package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Level;
import org.qrkd.model.Band;
import org.qrkd.model.Bandwidth;
import org.qrkd.model.Coefficient;
import org.qrkd.model.FirstStage;
import org.qrkd.model.Interval;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.Provenance;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.TestForm;
import org.qrkd.model.TestResult;
import org.qrkd.report.Column;
import org.qrkd.report.Tables;
import org.qrkd.wording.Words;

/** A model's band and tests at one level. It leaves out the draws, which thousands of groups could not all keep. */
public record Estimate(
        Provenance provenance,
        InferenceSettings inference,
        Band band,
        MeanEffect mean,
        Optional<FirstStage> firstStage,
        List<TestResult> tests,
        List<String> warnings,
        MeanTest meanTest,
        Bends bends,
        List<Coefficient> coefficients) {

    /** How sure the mean effect is. */
    public record MeanTest(Interval interval, double pValue, Optional<Interval> elasticity) {}

    /** What the band allows for: the least and the greatest bound, the breakdown, and both in words. */
    public record Bends(Optional<Interval> bound, OptionalDouble breakdown, String inWords) {}

    /** What a model's summary gains at a level. A new column goes last. */
    public static final List<Column<Estimate>> COLUMNS = List.of(
            number("meanLower", each -> Optional.of(each.meanTest.interval.lower())),
            number("meanUpper", each -> Optional.of(each.meanTest.interval.upper())),
            number("meanPValue", each -> Optional.of(each.meanTest.pValue)),
            number("meanElasticityLower", each -> each.meanTest.elasticity.map(Interval::lower)),
            number("meanElasticityUpper", each -> each.meanTest.elasticity.map(Interval::upper)),
            number(
                    "breakdown",
                    each -> each.bends.breakdown.stream()
                            .<Object>mapToObj(Double::valueOf)
                            .findFirst()),
            new Column<>("bends", Column.Type.TEXT, each -> Optional.of(each.bends.inWords)));

    private static final List<String> WINDOW = List.of("bandwidth", "rowsLeft", "rowsRight");

    private static Column<Estimate> number(String name, Function<Estimate, Optional<Object>> value) {
        return new Column<>(name, Column.Type.NUMBER, value);
    }

    public static Estimate of(QrkdModel model, double level) {
        Band band = model.uniformBand(level);
        MeanTest meanTest =
                new MeanTest(model.meanInterval(level), model.meanPValue(), model.meanElasticityInterval(level));
        return new Estimate(
                model.provenance(),
                model.inference(),
                band,
                model.mean(),
                model.firstStage(),
                model.tests(level),
                Stream.concat(model.warnings().stream(), aboutOpenEnds(band, meanTest).stream())
                        .toList(),
                meanTest,
                new Bends(model.bendBound(), model.breakdown(level), model.bendsInWords(level)),
                model.coefficients());
    }

    /** The model warns of the band at the default level alone. */
    private static List<String> aboutOpenEnds(Band band, MeanTest meanTest) {
        String level = Words.percent(band.level());
        List<String> warnings = new ArrayList<>();
        if (band.level() != Level.DEFAULT) {
            whereOpen(band, Band.Point::uniform)
                    .ifPresent(where -> warnings.add("At " + where + " the " + level
                            + " band has an open end: these data set no limit to the effect on that side."));
        }
        List<String> places = new ArrayList<>();
        meanTest.elasticity.filter(Interval::isOpen).ifPresent(open -> places.add("the mean"));
        whereOpen(band, Band.Point::elasticity).ifPresent(places::add);
        if (!places.isEmpty()) {
            warnings.add(
                    "At " + Words.list(places) + " the elasticity's " + level
                            + " interval has an open end: the outcome at the kink may be 0, or the effect has no limit. Read the effect there.");
        }
        return warnings;
    }

    private static Optional<String> whereOpen(Band band, Function<Band.Point, Optional<Interval>> interval) {
        List<Double> taus = band.points().stream()
                .filter(point -> interval.apply(point).filter(Interval::isOpen).isPresent())
                .map(point -> point.effect().tau())
                .toList();
        return taus.isEmpty() ? Optional.empty() : Optional.of(Words.quantiles(taus));
    }

    /** False for an outcome with two values. Its grid and its tests for a reader are then empty. */
    public boolean hasQuantileEffects() {
        return band.points().get(0).hasEffect();
    }

    /** What the band shows, in a sentence. */
    public String finding() {
        String outcome = Words.quoted(provenance.variables().outcome());
        String uniform = "the " + Words.percent(band.level()) + " uniform band";
        if (!hasQuantileEffects()) {
            Interval ends = meanTest.interval;
            String interval = ": the " + Words.percent(band.level()) + " interval ";
            return ends.contains(0)
                    ? "The data do not show an effect on the mean of " + outcome + interval + "includes zero."
                    : "More of the policy " + (ends.lower() > 0 ? "raises" : "lowers") + " the mean of " + outcome
                            + interval + "excludes zero.";
        }
        if (band.points().stream().allMatch(point -> point.uniform().isEmpty())) {
            return "No quantile of " + outcome + " has a band, so the data say nothing about effects on its quantiles.";
        }
        List<String> effects = new ArrayList<>();
        quantilesWhere(ends -> ends.lower() > 0).ifPresent(where -> effects.add("raises " + outcome + " at " + where));
        quantilesWhere(ends -> ends.upper() < 0).ifPresent(where -> effects.add("lowers " + outcome + " at " + where));
        return effects.isEmpty()
                ? "The data do not show an effect on the quantiles of " + outcome + ": " + uniform
                        + " includes zero throughout."
                : "More of the policy " + String.join(", and ", effects) + ": there " + uniform + " excludes zero.";
    }

    private Optional<String> quantilesWhere(Predicate<Interval> holds) {
        return Stretches.where(
                "quantile",
                band.points(),
                point -> point.effect().tau(),
                point -> point.uniform().filter(holds).isPresent());
    }

    /** The window, if all quantiles have the same. */
    Optional<Bandwidth> commonWindow() {
        List<Bandwidth> windows =
                band.points().stream().map(point -> point.effect().bandwidth()).toList();
        return windows.stream().map(Bandwidth::width).distinct().count() == 1
                ? Optional.of(windows.get(0))
                : Optional.empty();
    }

    public Map<String, String> facts() {
        Map<String, String> facts = Facts.of(provenance);
        commonWindow()
                .ifPresent(window -> facts.put(
                        "Bandwidth",
                        Words.number(window.width()) + " on each side, with " + Words.count(window.rowsLeft(), "row")
                                + " left of the kink and " + Numbers.count(window.rowsRight()) + " right of it"));
        // A sharp kink has no use for a fuzzy estimator.
        facts.put(
                "Inference",
                provenance.design().isFuzzy()
                        ? Facts.inWords(Facts.settings(inference))
                        : Facts.inWords(Facts.settings(inference), "fuzzy"));
        firstStage.ifPresent(stage -> facts.put(
                "First stage",
                "slope change " + withError(stage.slopeChange(), stage.se()) + ", F = "
                        + Numbers.fixed(stage.fStatistic().orElse(Double.NaN), 1)));
        return facts;
    }

    static String withError(double estimate, double se) {
        DoubleFunction<String> format = Numbers.of(estimate, se);
        return format.apply(estimate) + " (std. error " + format.apply(se) + ")";
    }

    /** A row per quantile. A common window is among the facts instead, and the elasticity has its interval beside it. */
    public Grid grid() {
        boolean oneWindow = commonWindow().isPresent();
        return Grid.of(
                Tables.ESTIMATES.stream()
                        .filter(column -> !(oneWindow && WINDOW.contains(column.name())))
                        .sorted(Comparator.comparing(column ->
                                WINDOW.contains(column.name()) || column.name().equals("massPoint")))
                        .toList(),
                hasQuantileEffects() ? band.points() : List.of(),
                band.level());
    }

    /** The covariates' coefficients, each one's fits together. */
    public Grid coefficientGrid() {
        Map<List<Object>, List<Coefficient>> byTerm = coefficients.stream()
                .collect(Collectors.groupingBy(
                        term -> List.of(term.covariate(), term.category()), LinkedHashMap::new, Collectors.toList()));
        return Grid.of(
                Tables.COEFFICIENTS,
                byTerm.values().stream().flatMap(List::stream).toList(),
                band.level());
    }

    /** What stands below the table, a paragraph each. */
    public List<String> remarks() {
        String interval = ", " + Words.percent(band.level()) + " interval ";
        List<String> remarks = new ArrayList<>();
        remarks.add("Mean effect: " + withError(mean.estimate(), mean.se()) + interval
                + Numbers.interval(meanTest.interval, Numbers.of(mean.estimate(), mean.se())) + ", "
                + Numbers.pEquals(meanTest.pValue));
        mean.elasticity()
                .ifPresent(value -> remarks.add("Elasticity of the mean: "
                        + Numbers.of(value, 0).apply(value)
                        + meanTest.elasticity
                                .map(ends -> interval + Numbers.interval(ends, Numbers.of(value, 0)))
                                .orElse("")));
        remarks.add(bends.inWords);
        return remarks;
    }

    /** The tests in the form that agrees with the band. */
    public List<TestResult> standardizedTests() {
        return tests.stream()
                .filter(test -> hasQuantileEffects() && test.form() == TestForm.STANDARDIZED)
                .toList();
    }

    /** For a terminal, without the warnings. */
    public String text() {
        return text(facts(), hasQuantileEffects() ? grid().text() : "", finding(), remarks(), standardizedTests());
    }

    static String text(
            Map<String, String> facts, String table, String finding, List<String> remarks, List<TestResult> tests) {
        StringBuilder tested = new StringBuilder();
        for (TestResult test : tests) {
            tested.append("Test that ").append(test.claim());
            test.pValue().ifPresent(p -> tested.append(": ").append(Numbers.pEquals(p)));
            tested.append("\n  ").append(test.verdict()).append('\n');
        }
        return Stream.of(
                        Facts.text(facts),
                        table,
                        Facts.wrapped(finding, ""),
                        remarks.stream()
                                .map(remark -> Facts.wrapped(remark, ""))
                                .collect(Collectors.joining()),
                        tested.toString())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
