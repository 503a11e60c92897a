package org.qrkd.estimation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.qrkd.bandwidth.RuleOfThumb;
import org.qrkd.bandwidth.Survey;
import org.qrkd.design.InferenceSettings;
import org.qrkd.sample.Sample;

/** The effect on the mean of the outcome as it is: jitter would only add noise. */
final class OutcomeMean extends Means {
    private final Sample sample;
    private final Optional<RuleOfThumb> rule;

    OutcomeMean(Survey survey, InferenceSettings settings, Optional<RuleOfThumb> rule) {
        super(survey.fit(), settings);
        sample = survey.sides().sample();
        this.rule = rule;
    }

    @Override
    IntToDoubleFunction column(double place) {
        return sample::outcome;
    }

    @Override
    Optional<Double> ruleOfThumb(double place) {
        return rule.map(RuleOfThumb::forMean);
    }

    @Override
    List<String> warnings(List<Mean> means) {
        return means.get(0).varies()
                ? List.of()
                : List.of(FitCautions.aboutConstant(means.get(0).window()));
    }
}
