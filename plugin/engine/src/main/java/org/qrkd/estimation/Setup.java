package org.qrkd.estimation;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.qrkd.bandwidth.RuleOfThumb;
import org.qrkd.bandwidth.Survey;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.FuzzyEstimator;
import org.qrkd.design.InferenceSettings;
import org.qrkd.local.Sides;
import org.qrkd.margins.Allowance;
import org.qrkd.numeric.RandomStreams;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;

/**
 * What the estimands of one model share.
 *
 * @param sides with any jitter
 * @param rule empty where bends are not looked at
 */
record Setup(Survey survey, Sides sides, InferenceSettings settings, Optional<RuleOfThumb> rule) {
    static Setup of(Survey survey, InferenceSettings asked, Work work) {
        Sample sample = survey.sides().sample();
        InferenceSettings settings = sample.variables().treatment().isPresent()
                ? asked.withFuzzy(
                        Survey.isInstrumental(asked, sample) ? FuzzyEstimator.INSTRUMENTAL : FuzzyEstimator.RATIO)
                : asked;
        UniformRandomProvider noise = RandomStreams.JITTER.stream(settings.seed(), 0);
        Sides sides = settings.jitter() == 0 || survey.isTwoValued()
                ? survey.sides()
                : survey.sides()
                        .of(sample.withOutcome(
                                row -> sample.outcome(row) + settings.jitter() * (noise.nextDouble() - 0.5)));
        // A band without a bound needs the rule too, for its breakdown. Release 1.0's has none.
        boolean breakdown =
                settings.band() == BandKind.SCORE || survey.fit().bandwidth().kind() == BandwidthRule.Kind.TESTED;
        boolean bends =
                (breakdown && survey.isReported()) || !survey.fit().bendBound().isZero();
        return new Setup(survey, sides, settings, bends ? Optional.of(survey.ruleOfThumb(work)) : Optional.empty());
    }

    /** Without the jitter. */
    Sample sample() {
        return survey.sides().sample();
    }

    boolean isScored() {
        return settings.band() == BandKind.SCORE;
    }

    Optional<Allowance> allowance(WindowFit window, double tau) {
        return rule.map(own -> window.allowance(own.at(tau), own.ownShare(tau)));
    }
}
