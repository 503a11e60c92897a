package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qrkd.design.BendBound;
import org.qrkd.model.Comparison;
import org.qrkd.model.Effect;
import org.qrkd.model.EffectSeries;
import org.qrkd.model.Interval;
import org.qrkd.model.Provenance;
import org.qrkd.model.ShareEffects;
import org.qrkd.model.Subject;
import org.qrkd.model.TestForm;
import org.qrkd.model.TestResult;
import org.qrkd.report.Column;
import org.qrkd.report.Tables;
import org.qrkd.wording.Words;

/**
 * A comparison, or effects on shares, at one level: all that a front shows of it.
 *
 * @param remarks what stands below the table, a paragraph each
 * @param mean of a comparison: the difference between the mean effects
 * @param inherited of a comparison: the two models' warnings, each after its name
 */
public record Sheet(
        Subject subject,
        double level,
        List<Effect> effects,
        List<TestResult> tests,
        OptionalDouble breakdown,
        Optional<Mean> mean,
        String finding,
        Map<String, String> facts,
        List<String> remarks,
        List<String> warnings,
        List<String> inherited) {

    public record Mean(double estimate, double se, Interval interval, double pValue) {}

    /** The names say what the two models are, such as "sex = female". */
    public static Sheet of(Comparison comparison, String name, String reference, double level) {
        List<Effect> effects = comparison.uniformBand(level);
        Mean mean = new Mean(
                comparison.meanDifference(),
                comparison.meanSe(),
                comparison.meanInterval(level),
                comparison.meanPValue());
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Difference", "the effect for " + name + " less that for " + reference);
        facts.put(
                "Outcome",
                String.join(
                        " and ",
                        Stream.of(comparison.provenance(), comparison.reference())
                                .map(source -> source.variables().outcome())
                                .distinct()
                                .toList()));
        facts.put(
                "Rows",
                Numbers.count(comparison.provenance().rows().used()) + " and "
                        + Numbers.count(comparison.reference().rows().used()) + " used"
                        + (comparison.isSeparate() ? ", taken as independent" : ""));
        String finding = effects.isEmpty()
                ? "The " + Words.percent(level) + " interval for the difference between the mean effects "
                        + (mean.interval().contains(0) ? "includes" : "excludes") + " zero."
                : finding(
                        comparison,
                        effects,
                        level,
                        "The effect for " + name + " is %s than for " + reference + " at",
                        "greater",
                        "less",
                        "The data do not show that the effects for " + name + " and " + reference + " differ");
        List<String> remarks = new ArrayList<>(List.of("Difference between the mean effects: "
                + Estimate.withError(mean.estimate(), mean.se()) + ", " + Words.percent(level) + " interval "
                + Numbers.interval(mean.interval(), Numbers.of(mean.estimate(), mean.se())) + ", "
                + Numbers.pEquals(mean.pValue())));
        if (!comparison.provenance().fit().bendBound().isZero()
                || !comparison.reference().fit().bendBound().isZero()) {
            remarks.add(("The results allow for the bends of both models, which may differ."
                    + breakdown(comparison, level)));
        }
        return new Sheet(
                comparison.subject(),
                level,
                effects,
                comparison.tests(level),
                comparison.breakdown(level),
                Optional.of(mean),
                finding,
                facts,
                remarks,
                warnings(comparison, effects, level),
                Stream.concat(
                                comparison.modelWarnings().stream()
                                        .map(warning -> "In the estimate for " + name + ": " + warning),
                                comparison.referenceWarnings().stream()
                                        .map(warning -> "In the estimate for " + reference + ": " + warning))
                        .toList());
    }

    public static Sheet of(ShareEffects shares, double level) {
        List<Effect> effects = shares.uniformBand(level);
        Provenance source = shares.provenance();
        String outcome = Words.quoted(source.variables().outcome());
        Map<String, String> facts = Facts.of(source);
        facts.put("Fit", Facts.inWords(Facts.settings(source.fit()), "quantiles"));
        facts.put(
                "Inference",
                "draws " + shares.inference().draws() + ", seed "
                        + shares.inference().seed());
        String finding = finding(
                shares,
                effects,
                level,
                "More of the policy %s the share with " + outcome + " above",
                "raises",
                "lowers",
                "The data do not show an effect on the shares of " + outcome + " above these thresholds");
        BendBound bound = source.fit().bendBound();
        String bends = bound.isZero()
                ? "No allowance is made for bends: the results take the fitted polynomials as exact."
                : "The results allow for smooth bends in each share, up to "
                        + (bound.stated().isPresent()
                                ? "the stated bound, read in units of a share."
                                : "the rule of thumb.");
        return new Sheet(
                shares.subject(),
                level,
                effects,
                shares.tests(level),
                shares.breakdown(level),
                Optional.empty(),
                finding,
                facts,
                List.of(
                        "An effect is the change in the share per unit of the policy: 0.01 is one percentage point.",
                        bends + breakdown(shares, level)),
                warnings(shares, effects, level),
                List.of());
    }

    /** The claim has %s for one of the two words, and is followed by the places. */
    private static String finding(
            EffectSeries series,
            List<Effect> effects,
            double level,
            String claim,
            String up,
            String down,
            String nothing) {
        String band = "the " + Words.percent(level) + " uniform band";
        List<String> found = new ArrayList<>();
        where(series, effects, ends -> ends.lower() > 0)
                .ifPresent(at -> found.add(claim.replace(" %s ", " " + up + " ") + " " + at));
        where(series, effects, ends -> ends.upper() < 0)
                .ifPresent(at -> found.add(claim.replace(" %s ", " " + down + " ") + " " + at));
        return found.isEmpty()
                ? nothing + ": " + band + " includes zero throughout."
                : String.join(". ", found) + ": there " + band + " excludes zero.";
    }

    private static Optional<String> where(EffectSeries series, List<Effect> effects, Predicate<Interval> holds) {
        return Stretches.where(
                series.subject().place(),
                effects,
                Effect::at,
                effect -> effect.uniform().filter(holds).isPresent());
    }

    private static String breakdown(EffectSeries series, double level) {
        double multiple = series.breakdown(level).orElse(0);
        return multiple > 0 && Double.isFinite(multiple)
                ? " The band excludes zero somewhere as long as bends stay below " + Numbers.rough(multiple)
                        + " times the rule of thumb (the breakdown)."
                : "";
    }

    private static List<String> warnings(EffectSeries series, List<Effect> effects, double level) {
        return Stream.concat(
                        series.warnings().stream(),
                        where(series, effects, Interval::isOpen).stream()
                                .map(at -> "At " + at + " the " + Words.percent(level)
                                        + " band has an open end: these data set no limit to the "
                                        + series.subject().measure() + " on that side."))
                .toList();
    }

    public String title() {
        return subject == Subject.SHARES ? "Effects on shares" : "Comparison";
    }

    public List<Column<Effect>> columns() {
        return switch (subject) {
            case SHARES -> Tables.SHARES;
            case DIFFERENCES, QUANTILES -> Tables.DIFFERENCES;
        };
    }

    /** For a table that stands without the models beside it. */
    public List<String> allWarnings() {
        return Stream.concat(warnings.stream(), inherited.stream()).toList();
    }

    public Grid grid() {
        return Grid.of(columns(), effects, level);
    }

    /** The tests in the form that agrees with the band. */
    public List<TestResult> standardizedTests() {
        return tests.stream()
                .filter(test -> !effects.isEmpty() && test.form() == TestForm.STANDARDIZED)
                .toList();
    }

    /** For a terminal, without the warnings. */
    public String text() {
        return Estimate.text(facts, effects.isEmpty() ? "" : grid().text(), finding, remarks, standardizedTests());
    }
}
