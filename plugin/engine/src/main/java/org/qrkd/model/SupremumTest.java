package org.qrkd.model;

import java.util.OptionalDouble;
import org.qrkd.numeric.Normal;
import org.qrkd.numeric.Tail;
import org.qrkd.numeric.WeightedValues;

/** Compares the largest violation of a hypothesis over the quantiles with the same maximum in each draw. */
final class SupremumTest {
    private SupremumTest() {}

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
}
