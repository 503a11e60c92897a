package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qrkd.model.BendSummary;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.Provenance;
import org.qrkd.model.Series;
import org.qrkd.model.Subject;
import org.qrkd.model.TestForm;
import org.qrkd.model.TestResult;
import org.qrkd.wording.Words;

/**
 * A series at one level. It leaves out the draws, which thousands of groups could not all keep.
 *
 * @param sources one, or two for a difference
 * @param effects none for a yes-or-no outcome, which has only its mean
 * @param average over the quantiles, and their trend; empty for shares and for a yes-or-no outcome
 * @param bound the least and the greatest bound on bends
 * @param bends that bound and the breakdown, in words
 */
public record Reading(
        Subject subject,
        List<Provenance> sources,
        double level,
        List<Effect> effects,
        Optional<Effect> mean,
        Optional<Effect> average,
        Optional<Effect> trend,
        List<TestResult> tests,
        boolean allowsForBends,
        Optional<Interval> bound,
        OptionalDouble breakdown,
        String bends,
        List<String> warnings) {
    /** @param warnings the result's own, to which those about this level are added */
    static Reading of(Series series, double level, List<String> warnings) {
        List<Effect> effects = series.uniformBand(level);
        Optional<Effect> mean = series.mean(level);
        BendSummary bends = series.bends();
        return new Reading(
                series.subject(),
                series.sources(),
                level,
                effects,
                mean,
                series.average(level),
                series.trend(level),
                series.tests(level),
                bends.isAllowing(),
                bends.bound(),
                bends.breakdown(level),
                bends.inWords(level),
                Stream.of(
                                warnings.stream(),
                                series.aboutOpenEnds(level).stream(),
                                aboutElasticities(effects, mean, level).stream())
                        .flatMap(part -> part)
                        .distinct()
                        .toList());
    }

    private static Optional<String> aboutElasticities(List<Effect> effects, Optional<Effect> mean, double level) {
        Predicate<Effect> open =
                effect -> effect.elasticityInterval().filter(Interval::isOpen).isPresent();
        List<String> places = new ArrayList<>();
        mean.filter(open).ifPresent(own -> places.add("the mean"));
        Words.where("quantile", effects, Effect::at, open).ifPresent(places::add);
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "At " + Words.list(places) + " the elasticity's " + Words.percent(level)
                                + " interval has an open end: the outcome at the kink may be 0, or the effect has no limit. Read the effect there.");
    }

    /** Of a difference, the first model's. */
    public Provenance provenance() {
        return sources.get(0);
    }

    /** The tests in the form that agrees with the band. */
    public List<TestResult> standardizedTests() {
        return tests.stream()
                .filter(test -> !effects.isEmpty() && test.form() == TestForm.STANDARDIZED)
                .toList();
    }

    public OptionalDouble pValue(Hypothesis hypothesis) {
        return standardizedTests().stream()
                .filter(test -> test.hypothesis() == hypothesis)
                .flatMapToDouble(test -> test.pValue().stream())
                .findFirst();
    }
}
