package org.qrkd.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.margins.Allowance;
import org.qrkd.wording.Words;

/** What a model's finding rests on: the bound on bends, and how large it could be before the finding goes. */
final class BendSummary {
    private static final List<String> DERIVATIVES = List.of("second", "third", "fourth");

    private final QrkdModel model;

    /** The quantiles, or the mean alone where there are no quantile effects. Empty if bends were not looked at. */
    private final List<Intervals> effects;

    BendSummary(QrkdModel model) {
        this.model = model;
        List<Intervals> all = model.hasQuantileEffects()
                ? IntStream.range(0, model.estimates().size())
                        .mapToObj(k -> Intervals.ofQuantile(model, k))
                        .toList()
                : List.of(Intervals.ofMean(model));
        effects = all.stream().filter(effect -> effect.allowance().isPresent()).toList();
    }

    private DoubleSummaryStatistics over(ToDoubleFunction<Allowance> value) {
        return effects.stream()
                .flatMap(effect -> effect.allowance().stream())
                .mapToDouble(value)
                .summaryStatistics();
    }

    Optional<Interval> bound() {
        DoubleSummaryStatistics bounds = over(Allowance::bound);
        return effects.isEmpty() ? Optional.empty() : Optional.of(new Interval(bounds.getMin(), bounds.getMax()));
    }

    OptionalDouble multiple() {
        double multiple =
                over(Allowance::bound).getSum() / over(Allowance::ruleOfThumb).getSum();
        return Double.isFinite(multiple) ? OptionalDouble.of(multiple) : OptionalDouble.empty();
    }

    OptionalDouble breakdown(double level) {
        return breakdown(
                effects,
                model.test(Hypothesis.ZERO, TestForm.STANDARDIZED, level).criticalValue());
    }

    static OptionalDouble breakdown(List<Intervals> effects, OptionalDouble critical) {
        return effects.stream()
                .filter(effect -> effect.allowance().isPresent() && critical.isPresent())
                .mapToDouble(effect -> effect.breakdown(critical.orElseThrow()))
                .max();
    }

    String inWords(double level) {
        StringBuilder words = new StringBuilder(bound().filter(range -> range.upper() > 0)
                .map(this::boundInWords)
                .orElse("No allowance is made for bends: the results take the fitted polynomials as exact."));
        breakdown(level).ifPresent(breakdown -> words.append(' ').append(breakdownInWords(breakdown)));
        return words.toString();
    }

    private String boundInWords(Interval range) {
        boolean stated = model.provenance().fit().bendBound().stated().isPresent();
        String least = rounded(range.lower());
        String size = least.equals(rounded(range.upper()))
                ? least
                : least + " to " + rounded(range.upper()) + ", by quantile";
        return "The results allow for smooth bends that could pass for a kink: a "
                + DERIVATIVES.get(model.provenance().fit().order() - 1) + " derivative of up to "
                + (stated && range.lower() == range.upper()
                        ? Words.number(range.upper()) + ", as stated."
                        : size + " (the rule of thumb).");
    }

    private static String breakdownInWords(double breakdown) {
        if (breakdown == 0) {
            return "At this bandwidth the band would hold zero everywhere even with no allowance.";
        }
        return Double.isInfinite(breakdown)
                ? "The band excludes zero where the data show no bend at all."
                : "The band excludes zero somewhere as long as bends stay below " + rounded(breakdown)
                        + " times the rule of thumb (the breakdown).";
    }

    private static String rounded(double value) {
        return Words.number(BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue());
    }
}
