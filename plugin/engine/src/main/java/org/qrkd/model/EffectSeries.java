package org.qrkd.model;

import java.util.List;
import java.util.OptionalDouble;
import org.qrkd.fields.Internal;
import org.qrkd.run.QrkdException;

/** Estimates over quantiles or thresholds, with a uniform band and tests. It is immutable, and holds no row of the data. */
public abstract sealed class EffectSeries permits Comparison, ShareEffects {
    private final Series series;
    private final List<String> warnings;

    EffectSeries(Series series, List<String> warnings) {
        this.series = series;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return what the band and the tests are read from} */
    @Internal
    public Series series() {
        return series;
    }

    /** {@return what it was computed from; for a comparison, the first model} */
    public Provenance provenance() {
        return series.provenance();
    }

    /** {@return what is estimated} */
    public Subject subject() {
        return series.subject();
    }

    /** {@return whole sentences that belong beside these numbers wherever they are shown} */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * {@return each estimate with its intervals, rising} The band excludes zero somewhere exactly when the standardized test
     * of {@link Hypothesis#ZERO} rejects.
     *
     * @param level such as 0.95
     * @throws QrkdException if the level is none, or the draws cannot resolve it
     */
    public List<Effect> uniformBand(double level) {
        return series.uniformBand(level);
    }

    /**
     * {@return a uniform test}
     *
     * @param hypothesis what is tested
     * @param form how the estimates are put on one scale
     * @param level 0.95 for a test of size 5%
     * @throws QrkdException if the level is none, or the draws cannot resolve it
     */
    public TestResult test(Hypothesis hypothesis, TestForm form, double level) {
        return series.test(hypothesis, form, level);
    }

    /**
     * {@return every hypothesis in both forms}
     *
     * @param level 0.95 for tests of size 5%
     */
    public List<TestResult> tests(double level) {
        return series.tests(level);
    }

    /**
     * {@return the multiple of the rule of thumb for bends up to which the band excludes zero somewhere} It is empty where bends
     * were not looked at.
     *
     * @param level such as 0.95
     * @throws QrkdException if the level is none, or the draws cannot resolve it
     */
    public OptionalDouble breakdown(double level) {
        return series.bends().breakdown(level);
    }
}
