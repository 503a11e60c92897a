package org.qrkd.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.qrkd.design.FitSettings;
import org.qrkd.fields.Internal;
import org.qrkd.margins.Allowance;
import org.qrkd.wording.Words;

/** What a finding rests on: the bound on bends, and how large it could be before the finding goes. */
@Internal
public final class BendSummary {
    private static final List<String> DERIVATIVES = List.of("second", "third", "fourth");

    private final Series series;

    /** The members, or the mean alone where there are none. Empty if bends were not looked at. */
    private final List<Intervals> effects;

    BendSummary(Series series) {
        this.series = series;
        effects = (series.members().isEmpty() ? series.mean().stream() : series.members().stream())
                .map(Series.Member::intervals)
                .filter(effect -> effect.allowance().isPresent())
                .toList();
    }

    private DoubleSummaryStatistics over(ToDoubleFunction<Allowance> value) {
        return effects.stream()
                .flatMap(effect -> effect.allowance().stream())
                .mapToDouble(value)
                .summaryStatistics();
    }

    /** {@return the least and the greatest bound; empty where bends were not looked at} */
    public Optional<Interval> bound() {
        DoubleSummaryStatistics bounds = over(Allowance::bound);
        // A difference has the bounds of two models, and none of its own.
        return effects.isEmpty() || series.sources().size() > 1
                ? Optional.empty()
                : Optional.of(new Interval(bounds.getMin(), bounds.getMax()));
    }

    OptionalDouble multiple() {
        double multiple =
                over(Allowance::bound).getSum() / over(Allowance::ruleOfThumb).getSum();
        return Double.isFinite(multiple) ? OptionalDouble.of(multiple) : OptionalDouble.empty();
    }

    /**
     * {@return the multiple of the rule of thumb up to which the band excludes zero somewhere}
     *
     * @param level such as 0.95
     */
    public OptionalDouble breakdown(double level) {
        return series.critical(level).stream()
                .flatMap(critical -> effects.stream().mapToDouble(effect -> effect.breakdown(critical)))
                .max();
    }

    /**
     * {@return both, in a sentence each}
     *
     * @param level such as 0.95
     */
    public String inWords(double level) {
        StringBuilder words = new StringBuilder(boundInWords());
        breakdown(level).ifPresent(breakdown -> words.append(' ').append(breakdownInWords(breakdown)));
        return words.toString();
    }

    private String boundInWords() {
        boolean ofTwoModels = series.sources().size() > 1
                && series.sources().stream()
                        .anyMatch(source -> !source.fit().bendBound().isZero());
        return bound().filter(range -> range.upper() > 0)
                .map(this::inWords)
                .orElse(
                        ofTwoModels
                                ? "The results allow for the bends of both models, which may differ."
                                : "No allowance is made for bends: the results take the fitted polynomials as exact.");
    }

    private String inWords(Interval range) {
        FitSettings fit = series.provenance().fit();
        String least = Words.rounded(range.lower(), 2);
        String greatest = Words.rounded(range.upper(), 2);
        String size = least.equals(greatest)
                ? least
                : least + " to " + greatest + ", by " + series.subject().place();
        return "The results allow for smooth bends that could pass for a kink: a " + DERIVATIVES.get(fit.order() - 1)
                + " derivative of up to "
                + (fit.bendBound().stated().isPresent() && range.lower() == range.upper()
                        ? Words.number(range.upper()) + ", as stated."
                        : size + " (the rule of thumb).");
    }

    private static String breakdownInWords(double breakdown) {
        if (breakdown == 0) {
            return "At this bandwidth the band would hold zero everywhere even with no allowance.";
        }
        return Double.isInfinite(breakdown)
                ? "The band excludes zero where the data show no bend at all."
                : "The band excludes zero somewhere as long as bends stay below " + Words.rounded(breakdown, 2)
                        + " times the rule of thumb (the breakdown).";
    }
}
