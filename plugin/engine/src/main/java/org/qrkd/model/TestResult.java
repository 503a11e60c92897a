package org.qrkd.model;

import java.util.OptionalDouble;
import org.qrkd.fields.Require;
import org.qrkd.wording.Words;

/**
 * A uniform test. Its numbers are empty where too few quantiles have a standard error.
 *
 * @param hypothesis what is tested
 * @param form how the quantiles are put on one scale
 * @param level 0.95 for a test of size 5%
 * @param statistic the largest violation over the quantiles
 * @param criticalValue what the statistic must exceed
 * @param pValue the share of draws that are as large
 * @param subject what the test is about
 */
public record TestResult(
        Hypothesis hypothesis,
        TestForm form,
        double level,
        OptionalDouble statistic,
        OptionalDouble criticalValue,
        OptionalDouble pValue,
        Subject subject) {
    /**
     * Refuses null. This result is the estimator's to make, and its fields grow with each release.
     *
     * @param hypothesis what is tested
     * @param form how the quantiles are put on one scale
     * @param level 0.95 for a test of size 5%
     * @param statistic the largest violation over the quantiles
     * @param criticalValue what the statistic must exceed
     * @param pValue the share of draws that are as large
     * @param subject what the test is about
     */
    public TestResult {
        Require.nonNull(hypothesis, form, statistic, criticalValue, pValue, subject);
    }

    /**
     * A test of quantile effects.
     *
     * @param hypothesis what is tested
     * @param form how the quantiles are put on one scale
     * @param level 0.95 for a test of size 5%
     * @param statistic the largest violation over the quantiles
     * @param criticalValue what the statistic must exceed
     * @param pValue the share of draws that are as large
     * @deprecated Only the estimator makes this result.
     */
    @Deprecated(since = "1.1.0")
    public TestResult(
            Hypothesis hypothesis,
            TestForm form,
            double level,
            OptionalDouble statistic,
            OptionalDouble criticalValue,
            OptionalDouble pValue) {
        this(hypothesis, form, level, statistic, criticalValue, pValue, Subject.QUANTILES);
    }

    /** {@return the hypothesis as a clause, in lower case} */
    public String claim() {
        return subject.claim(hypothesis);
    }

    /** {@return whether the statistic exceeds the critical value} */
    public boolean rejected() {
        return statistic.isPresent() && statistic.getAsDouble() > criticalValue.orElseThrow();
    }

    /** {@return "rejected", "not rejected" or "not tested"} */
    public String decision() {
        if (statistic.isEmpty()) {
            return "not tested";
        }
        return rejected() ? "rejected" : "not rejected";
    }

    /** {@return the decision in a plain sentence} */
    public String verdict() {
        if (statistic.isEmpty()) {
            return "Not tested: this needs "
                    + (hypothesis.comparesQuantiles() ? "two " + subject.place() + "s" : "a " + subject.place())
                    + " with a standard error, or a score band with two ends.";
        }
        String size = Words.percent(1 - level);
        return rejected()
                ? "Rejected at " + size + ": " + subject.alternative(hypothesis) + "."
                : "Not rejected at " + size + ": the data do not show that " + subject.alternative(hypothesis) + ".";
    }
}
