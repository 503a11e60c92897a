package org.qrkd.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.qrkd.design.Level;
import org.qrkd.numeric.Normal;
import org.qrkd.numeric.Tail;
import org.qrkd.numeric.WeightedValues;

/** Compares the largest violation of a hypothesis over the quantiles with the same maximum in each draw. */
final class SupremumTest {
    private SupremumTest() {}

    /** Every hypothesis in both forms. */
    static List<TestResult> all(BiFunction<Hypothesis, TestForm, TestResult> test) {
        return Arrays.stream(Hypothesis.values())
                .flatMap(hypothesis -> Arrays.stream(TestForm.values()).map(form -> test.apply(hypothesis, form)))
                .toList();
    }

    static TestResult run(QrkdModel model, Hypothesis hypothesis, TestForm form, double level) {
        Level.check(level, model.uncertainty().drawCount());
        Violations violations = model.basis()
                .flatMap(BandBasis::scores)
                .<Violations>map(scores -> new ScoreViolations(
                        IntStream.range(0, scores.quantileCount())
                                .mapToObj(k -> Intervals.ofQuantile(model, k))
                                .toList(),
                        scores,
                        k -> convergenceRate(model, k),
                        hypothesis,
                        form))
                .orElseGet(() -> new WaldViolations(model, hypothesis, form));
        return run(violations, hypothesis, form, level, Subject.QUANTILES);
    }

    static TestResult run(Violations violations, Hypothesis hypothesis, TestForm form, double level, Subject subject) {
        if (violations.quantileCount() < (hypothesis.comparesQuantiles() ? 2 : 1)) {
            OptionalDouble none = OptionalDouble.empty();
            return new TestResult(hypothesis, form, level, none, none, none, subject);
        }
        double statistic = violations.observed();
        double[] draws = violations.simulated();
        WeightedValues simulated = new WeightedValues(draws.length);
        int asLarge = 0;
        for (double value : draws) {
            simulated.add(value, 1, 0);
            asLarge += value >= statistic ? 1 : 0;
        }
        // With this order statistic, exceeding the critical value and p ≤ 1 − level are the same event.
        double critical = simulated.value(simulated.select(draws.length + 1.0 - Tail.count(level, draws.length)));
        double pValue = (1.0 + asLarge) / (1 + draws.length);
        if (hypothesis == Hypothesis.ZERO && form == TestForm.STANDARDIZED) {
            // This test is the band, which the luck of the draws must not make narrower than its intervals.
            critical = Math.max(critical, Normal.quantile((1 + level) / 2));
            pValue = Math.max(pValue, 2 * Normal.cumulative(-statistic));
        }
        return new TestResult(
                hypothesis,
                form,
                level,
                OptionalDouble.of(statistic),
                OptionalDouble.of(critical),
                OptionalDouble.of(pValue),
                subject);
    }

    /** √(n h³), the scale of the plain form. It decides no test, so a bandwidth that would overflow it is cut. */
    static double convergenceRate(QrkdModel model, int quantile) {
        double width = model.estimates().get(quantile).bandwidth().width();
        return Math.sqrt((double) model.provenance().rows().used())
                * Math.pow(Math.max(1e-100, Math.min(1e100, width)), 1.5);
    }
}
