package org.qrkd.estimation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.margins.EffectFit;
import org.qrkd.margins.Margins;
import org.qrkd.model.Uncertainty;
import org.qrkd.outcome.OutcomeShape;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;
import org.qrkd.wording.Words;

/** A quantile of an outcome with two values is one of them: flat, whatever slope a polynomial gets across the step. */
record TwoValued(Setup setup) implements Estimand<EffectFit> {
    @Override
    public List<EffectFit> fit(WindowFit window, double[] taus, Work work) {
        Sample sample = setup.sample();
        double[] values = OutcomeShape.fewValues(sample::outcome, 0, sample.size());
        return window.quantiles(taus, Optional.empty(), work).stream()
                .map(fit -> {
                    double level = values[fit.quantileAtKink() > values[0] / 2 + values[1] / 2 ? 1 : 0];
                    Margins margins = new Margins(Optional.empty(), setup.allowance(window, fit.tau()), 0, 0);
                    return new EffectFit(
                            fit.tau(),
                            window.window().width(),
                            0,
                            OptionalDouble.empty(),
                            level,
                            margins,
                            OptionalDouble.of(fit.objective()),
                            OptionalDouble.of(level));
                })
                .toList();
    }

    @Override
    public SeriesFit join(List<EffectFit> effects, Work work) {
        int count = effects.size();
        return new SeriesFit(
                effects,
                new Uncertainty(
                        new double[count][count],
                        new double[count][setup.settings().draws()]),
                Optional.empty(),
                List.of(),
                List.of(Words.quoted(setup.sample().variables().outcome())
                        + " has only two values, and a yes-or-no outcome has no quantile effects. Read the mean effect,"
                        + " which is the effect on the share with the higher value, times the gap between the two."));
    }
}
