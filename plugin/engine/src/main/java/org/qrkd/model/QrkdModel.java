package org.qrkd.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Level;
import org.qrkd.design.QuantileGrid;
import org.qrkd.numeric.Normal;

/**
 * Estimates over a grid of quantiles, with all that bands and tests need and no row of the data.
 *
 * @param firstStage present for a fuzzy kink
 * @param warnings whole sentences that belong beside these numbers wherever they are shown
 */
public record QrkdModel(
        Provenance provenance,
        InferenceSettings inference,
        List<QuantileEstimate> estimates,
        MeanEffect mean,
        Optional<FirstStage> firstStage,
        Uncertainty uncertainty,
        List<String> warnings) {

    public QrkdModel {
        estimates = List.copyOf(estimates);
        warnings = List.copyOf(warnings);
        if (estimates.size() != uncertainty.quantileCount()) {
            throw new IllegalArgumentException("The uncertainty must be that of these estimates");
        }
    }

    /** Estimate ± k·se, with k the critical value of the standardized test of {@link Hypothesis#ZERO}. */
    public Band uniformBand(double level) {
        OptionalDouble critical =
                test(Hypothesis.ZERO, TestForm.STANDARDIZED, level).criticalValue();
        double normal = Normal.quantile((1 + level) / 2);
        return new Band(
                level,
                critical,
                estimates.stream()
                        .map(effect ->
                                new Band.Point(effect, around(effect, normal), around(effect, critical.orElse(normal))))
                        .toList());
    }

    private static Optional<Interval> around(QuantileEstimate effect, double errors) {
        return effect.se().stream()
                .mapToObj(se -> new Interval(effect.estimate() - errors * se, effect.estimate() + errors * se))
                .findFirst();
    }

    /** The standardized test at the default level. */
    public TestResult test(Hypothesis hypothesis) {
        return test(hypothesis, TestForm.STANDARDIZED, Level.DEFAULT);
    }

    /** The p-value is (1 + draws at least as large as the statistic) / (1 + draws). Mass points are left out. */
    public TestResult test(Hypothesis hypothesis, TestForm form, double level) {
        return new SupremumTest(this, hypothesis, form).run(level);
    }

    /** Every hypothesis in both forms. */
    public List<TestResult> tests(double level) {
        return Arrays.stream(Hypothesis.values())
                .flatMap(hypothesis -> Arrays.stream(TestForm.values()).map(form -> test(hypothesis, form, level)))
                .toList();
    }

    /** The model with the quantiles from {@code lowest} to {@code highest} alone, for a band and tests over those. */
    public QrkdModel restrictedTo(double lowest, double highest) {
        QuantileGrid.of(estimates.stream().mapToDouble(QuantileEstimate::tau).toArray())
                .checkHasAnyWithin(lowest, highest);
        int from =
                (int) estimates.stream().filter(effect -> effect.tau() < lowest).count();
        int to = (int)
                estimates.stream().filter(effect -> effect.tau() <= highest).count();
        return new QrkdModel(
                provenance,
                inference,
                estimates.subList(from, to),
                mean,
                firstStage,
                uncertainty.restrictedTo(from, to),
                warnings);
    }
}
