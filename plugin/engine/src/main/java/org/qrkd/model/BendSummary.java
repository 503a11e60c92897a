package org.qrkd.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.qrkd.design.FitSettings;
import org.qrkd.fields.Internal;
import org.qrkd.margins.Allowance;
import org.qrkd.wording.Words;

/** What a finding rests on: the bound on bends, and how large it could be before the finding goes. */
@Internal
public final class BendSummary {
    private static final List<String> DERIVATIVES = List.of("second", "third", "fourth");

    private static final List<String> POLYNOMIALS = List.of("straight line", "quadratic", "cubic");

    private final Series series;

    /** Those that a finding rests on. Empty if bends were not looked at. */
    private final List<Series.Member> members;

    BendSummary(Series series) {
        this.series = series;
        members = series.judgedMembers().stream()
                .filter(member -> member.intervals().allowance().isPresent())
                .toList();
    }

    private DoubleSummaryStatistics over(ToDoubleFunction<Allowance> value) {
        return members.stream()
                .flatMap(member -> member.intervals().allowance().stream())
                .mapToDouble(value)
                .summaryStatistics();
    }

    /** {@return the least and the greatest bound; empty where bends were not looked at} */
    public Optional<Interval> bound() {
        DoubleSummaryStatistics bounds = over(Allowance::bound);
        // A difference has the bounds of two models, and none of its own.
        return members.isEmpty() || series.sources().size() > 1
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
        return critical(level).stream()
                .flatMap(critical -> members.stream()
                        .mapToDouble(member -> member.intervals().breakdown(critical)))
                .max();
    }

    /** That of the band, or of the mean's interval where there is nothing else. */
    private OptionalDouble critical(double level) {
        OptionalDouble ofBand = series.critical(level);
        return series.members().isEmpty() && !members.isEmpty()
                ? OptionalDouble.of(members.get(0).intervals().criticalAtBreakdown(level))
                : ofBand;
    }

    /**
     * {@return what is allowed for, and how large a bend would undo a finding}
     *
     * @param level such as 0.95
     */
    public String inWords(double level) {
        String allowed = bound().filter(range -> range.upper() > 0)
                .map(this::inWords)
                .orElse(
                        isAllowing()
                                ? "The results allow for the bends of both models, which may differ."
                                : "No allowance is made for bends: the results take the fitted polynomials as exact.");
        OptionalDouble critical = members.isEmpty() ? OptionalDouble.empty() : critical(level);
        return critical.isEmpty() ? allowed : allowed + breakdownInWords(critical.getAsDouble());
    }

    /** {@return whether any bias is allowed for} */
    public boolean isAllowing() {
        return series.sources().size() > 1
                ? series.sources().stream()
                        .anyMatch(source -> !source.fit().bendBound().isZero())
                : bound().filter(range -> range.upper() > 0).isPresent();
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

    private String breakdownInWords(double critical) {
        Series.Member firmest = Collections.max(
                members,
                Comparator.<Series.Member>comparingDouble(
                                member -> member.intervals().breakdown(critical))
                        .thenComparingDouble(member -> member.intervals().breakingBound(critical)));
        double multiple = firmest.intervals().breakdown(critical);
        double bound = firmest.intervals().breakingBound(critical);
        String band = series.members().isEmpty() ? "interval" : "band";
        if (bound == 0) {
            return isAllowing() ? " At this bandwidth nothing would show even with no allowance." : "";
        }
        if (Double.isInfinite(bound)) {
            return " The " + band + " excludes zero where no smooth bend would move it.";
        }
        boolean byChoice = series.sources().stream()
                .allMatch(source -> source.fit().bendBound().isZero());
        return " The " + band + " excludes zero" + (series.members().isEmpty() ? "" : " somewhere") + " unless "
                + size(firmest, bound)
                + (Double.isInfinite(multiple)
                        ? " The data show no bend at all."
                        : " That is " + Words.rounded(multiple, 2)
                                + " times the bend that the data suggest (the breakdown)"
                                + (multiple < 1 ? ", so the finding is fragile." : "."))
                + (byChoice
                        ? " To allow for bends, use --bend-bound auto, or \"Allow for smooth bends\" in KNIME."
                        : "");
    }

    /** In the outcome's own units, as far as a plot would show it: polynomials take up all but Chebyshev's remainder. */
    private String size(Series.Member member, double bound) {
        if (series.subject() == Subject.DIFFERENCES) {
            return "smooth bends shift the difference by " + Words.rounded(bound, 2) + " or more.";
        }
        int order = series.provenance().fit().order();
        double width = member.bandwidth().orElseThrow();
        double departure = 2 * bound * Math.pow(width / 4, order + 1.0) / CombinatoricsUtils.factorial(order + 1);
        String derivative = "a " + DERIVATIVES.get(order - 1) + " derivative of " + Words.rounded(bound, 2);
        if (!Double.isFinite(departure)) {
            return "a smooth bend has " + derivative + " or more.";
        }
        return "a smooth bend takes "
                + (series.subject() == Subject.SHARES
                        ? "the share"
                        : Words.quoted(series.provenance().variables().outcome()))
                + " " + Words.rounded(departure, 2) + " or more away from the closest " + POLYNOMIALS.get(order - 1)
                + "s within "
                + Words.rounded(width, 3)
                + " of the kink (" + derivative + ").";
    }
}
