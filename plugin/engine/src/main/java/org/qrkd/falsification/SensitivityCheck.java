package org.qrkd.falsification;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.bandwidth.Survey;
import org.qrkd.design.BendBound;
import org.qrkd.design.FitSettings;
import org.qrkd.diagnostics.Check;
import org.qrkd.diagnostics.Check.Kind;
import org.qrkd.diagnostics.Check.Status;
import org.qrkd.diagnostics.Refit;
import org.qrkd.estimation.Surveys;
import org.qrkd.model.Band;
import org.qrkd.model.Effect;
import org.qrkd.model.QrkdModel;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/**
 * The estimates over a range of bandwidths and over the orders. A wider window or a lower order has more bias, and may
 * differ with good reason. Only the fits with less bias are asked to agree with the estimate.
 */
final class SensitivityCheck {
    private static final List<Double> FACTORS = List.of(0.5, 0.75, 1.0, 1.5, 2.0);

    private final Inspection inspection;
    private final QrkdModel model;
    private final int ownOrder;
    private final List<Effect> own;

    /** What is kept of one refit: its draws would fill the memory. */
    private record Variant(int order, double factor, List<Band.Point> points, List<Effect> judged) {}

    private SensitivityCheck(Inspection inspection, QrkdModel model) {
        this.inspection = inspection;
        this.model = model;
        ownOrder = model.provenance().fit().order();
        own = model.series().judged(inspection.level());
    }

    static Findings<Refit> run(Inspection inspection, QrkdModel model, Refitter fitter, Work work) {
        SensitivityCheck check = new SensitivityCheck(inspection, model);
        List<Survey> surveys = IntStream.rangeClosed(FitSettings.MIN_ORDER, FitSettings.MAX_ORDER)
                .mapToObj(
                        order -> Surveys.forRefits(inspection.sides(), check.settings(order), fitter.inference(), work))
                .toList();
        int count = surveys.size() * FACTORS.size();
        // The widest come first and the orders take turns, so that no thread waits for another's survey or last fit.
        List<Variant> variants = fitter
                .<Variant>fitEach(
                        count,
                        work,
                        (index, one) -> List.of(check.refit(
                                surveys.get(index % surveys.size()),
                                FACTORS.get((count - 1 - index) / surveys.size()),
                                fitter,
                                one)))
                .stream()
                .sorted(Comparator.comparingInt(Variant::order).thenComparingDouble(Variant::factor))
                .toList();
        String outcome = inspection.variables().outcome();
        return new Findings<>(
                List.of(Verdicts.attempt(Kind.BANDWIDTH_SENSITIVITY, outcome, () -> check.judge(variants, outcome))),
                variants.stream()
                        .flatMap(variant -> variant.points().stream()
                                .map(point -> new Refit(variant.order(), variant.factor(), point)))
                        .toList());
    }

    /** A stated bound is on the derivative of one order, and says nothing of the others. */
    private FitSettings settings(int order) {
        FitSettings fit = model.provenance().fit();
        return order == ownOrder || fit.bendBound().isZero()
                ? fit.withOrder(order)
                : fit.withOrder(order).withBendBound(BendBound.auto());
    }

    private Variant refit(Survey survey, double factor, Refitter fitter, Work work) {
        int order = survey.fit().order();
        QrkdModel refit = order == ownOrder && factor == 1
                ? model
                : fitter.fit(
                        survey,
                        model.provenance().design(),
                        inspection.bandwidths().times(factor),
                        work);
        List<Band.Point> points = refit.hasQuantileEffects()
                ? refit.uniformBand(inspection.level()).points()
                : List.of();
        return new Variant(order, factor, points, refit.series().judged(inspection.level()));
    }

    private Check judge(List<Variant> variants, String outcome) {
        List<Variant> judges = variants.stream()
                .filter(this::hasLessBias)
                .filter(variant -> variant.judged().stream()
                        .anyMatch(effect -> effect.uniform().isPresent()))
                .toList();
        if (judges.isEmpty()) {
            throw new QrkdException("No fit with a narrower bandwidth or a higher order has a band to compare with;"
                    + " use more data, or jitter for a whole-number outcome.");
        }
        Optional<String> complaint = judges.stream().flatMap(this::complaints).findFirst();
        return Verdicts.withoutNumbers(
                Kind.BANDWIDTH_SENSITIVITY,
                outcome,
                complaint.isPresent() ? Status.CONCERN : Status.OK,
                complaint.orElse("The estimate lies within the bands of the fits with less bias, so nothing suggests"
                        + " that the bandwidth is too wide."));
    }

    private boolean hasLessBias(Variant variant) {
        return variant.order() == ownOrder
                ? variant.factor() < 1
                : variant.order() == ownOrder + 1 && variant.factor() == 1;
    }

    private Stream<String> complaints(Variant variant) {
        String advice = (variant.order() == ownOrder
                        ? "with " + Words.number(variant.factor()) + " times the bandwidth"
                        : "of order " + variant.order())
                + ", which has less bias: report that fit too, or prefer it.";
        return IntStream.range(0, own.size())
                .filter(k -> variant.judged()
                        .get(k)
                        .uniform()
                        .filter(band -> !band.contains(own.get(k).estimate()))
                        .isPresent())
                .mapToObj(k -> model.hasQuantileEffects()
                        ? "At the quantile " + Words.number(own.get(k).at())
                                + " the estimate lies outside the band of the fit " + advice
                        : "The mean effect lies outside the interval of the fit " + advice);
    }
}
