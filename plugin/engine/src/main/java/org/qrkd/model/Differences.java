package org.qrkd.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.QuantileGrid;
import org.qrkd.margins.Allowance;
import org.qrkd.margins.Margins;
import org.qrkd.margins.ScoreCurve;
import org.qrkd.numeric.GaussianDraws;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/**
 * Works out a {@link Comparison}.
 *
 * @param separate whether the two models' errors are independent. If not, they are taken to add up
 */
record Differences(QrkdModel model, QrkdModel reference, boolean separate) {
    Differences {
        Comparison.check(grid(model), grid(reference));
    }

    private static QuantileGrid grid(QrkdModel model) {
        return QuantileGrid.of(
                model.estimates().stream().mapToDouble(QuantileEstimate::tau).toArray());
    }

    static boolean bothClustered(QrkdModel first, QrkdModel second) {
        return Stream.of(first, second)
                .allMatch(model -> model.provenance().variables().cluster().isPresent());
    }

    /** The same running values, or one table with other columns or another donut, which may leave out other rows. */
    static boolean sameRows(QrkdModel first, QrkdModel second) {
        Provenance one = first.provenance();
        Provenance other = second.provenance();
        List<Long> keys = Stream.of(first, second)
                .flatMap(model -> model.basis().stream())
                .map(BandBasis::rowsKey)
                .filter(key -> key != 0)
                .toList();
        boolean oneTable = one.rows().read() == other.rows().read();
        return keys.size() < 2
                ? oneTable
                : keys.get(0).equals(keys.get(1))
                        || (oneTable
                                && (!one.variables().equals(other.variables())
                                        || !donut(one).equals(donut(other))));
    }

    /** Its centre and its radius; empty without one. */
    private static List<Double> donut(Provenance source) {
        return source.fit().donut() == 0
                ? List.of()
                : List.of(source.design().kink(), source.fit().donut());
    }

    private boolean hasQuantileEffects() {
        return model.hasQuantileEffects() && reference.hasQuantileEffects();
    }

    List<EffectSeries.Member> members() {
        return IntStream.range(0, hasQuantileEffects() ? model.estimates().size() : 0)
                .mapToObj(k -> new EffectSeries.Member(
                        model.estimates().get(k).tau(),
                        between(Intervals.ofQuantile(model, k), Intervals.ofQuantile(reference, k)),
                        model.estimates().get(k).quantileAtKink()
                                - reference.estimates().get(k).quantileAtKink(),
                        OptionalDouble.empty()))
                .toList();
    }

    Intervals ofMeans() {
        return between(Intervals.ofMean(model), Intervals.ofMean(reference));
    }

    private Intervals between(Intervals first, Intervals second) {
        double estimate = first.estimate() - second.estimate();
        if (!Double.isFinite(estimate)) {
            throw new QrkdException(
                    "The difference is too large to compute with. Give the outcome in more moderate units.");
        }
        Optional<ScoreCurve> curve =
                first.anyCurve().flatMap(own -> second.anyCurve().map(other -> own.less(other, separate)));
        OptionalDouble se = first.se().isPresent() && second.se().isPresent() && curve.isPresent()
                ? OptionalDouble.of(joined(first.se().getAsDouble(), second.se().getAsDouble()))
                : OptionalDouble.empty();
        // The biases may have opposite signs, so they add up. Each stands as a bound, with a bias of 1 per unit.
        double bias = Math.min(first.bias() + second.bias(), Double.MAX_VALUE / Allowance.HEADROOM);
        double own = first.bias(Hypothesis.CONSTANT) + second.bias(Hypothesis.CONSTANT);
        OptionalDouble rule = first.ruleOfThumbBias().stream()
                .flatMap(one -> second.ruleOfThumbBias().stream()
                        .map(other -> Math.min(one + other, Double.MAX_VALUE / Allowance.HEADROOM)))
                .findFirst();
        Optional<Allowance> allowance = bias == 0 && rule.isEmpty()
                ? Optional.empty()
                : Optional.of(new Allowance(bias, rule.orElse(bias), 1, bias > 0 ? Math.min(1, own / bias) : 0, false));
        return new Intervals(estimate, se, Optional.of(new Margins(curve, allowance, 0, 0)));
    }

    private double joined(double first, double second) {
        return separate ? Math.hypot(first, second) : first + second;
    }

    /** Drawn anew: two models with one seed have the same draws. */
    Uncertainty scores() {
        int count = model.estimates().size();
        double[][] correlations = new double[count][count];
        double[] angles = IntStream.range(0, count).mapToDouble(this::angle).toArray();
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < count; k++) {
                correlations[j][k] = j == k
                        ? 1
                        : Math.cos(angles[j]) * Math.cos(angles[k]) * correlation(model, j, k)
                                + Math.sin(angles[j]) * Math.sin(angles[k]) * correlation(reference, j, k);
            }
        }
        InferenceSettings settings = model.inference();
        return new Uncertainty(
                correlations, GaussianDraws.of(correlations, settings.draws(), settings.seed(), () -> {}));
    }

    /** How a difference's error divides between the two models. Two lumps, or two open bands, count alike. */
    private double angle(int quantile) {
        double[] spreads = Stream.of(model, reference)
                .mapToDouble(own -> Intervals.ofQuantile(own, quantile)
                        .anyCurve()
                        .map(ScoreCurve::spread)
                        .orElse(0.0))
                .toArray();
        return spreads[0] == spreads[1] ? Math.PI / 4 : Math.atan2(spreads[1], spreads[0]);
    }

    private static double correlation(QrkdModel model, int j, int k) {
        Uncertainty errors = model.basis().flatMap(BandBasis::scores).orElse(model.uncertainty());
        double value =
                errors.covariance(j, k) / Math.sqrt(errors.covariance(j, j)) / Math.sqrt(errors.covariance(k, k));
        return Double.isFinite(value) ? value : 0;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!separate) {
            warnings.add((sameRows(model, reference)
                            ? "The two models appear to come from the same rows"
                            : "The two models may share clusters")
                    + ", so their errors may depend on each other. The band and the tests hold whatever that dependence is,"
                    + " and are wider than they would be for separate groups.");
        }
        String outcome = model.provenance().variables().outcome();
        String other = reference.provenance().variables().outcome();
        if (!outcome.equals(other)) {
            warnings.add("The outcomes differ: " + Words.quoted(outcome) + " and " + Words.quoted(other)
                    + ". The difference means something only if they have the same units.");
        }
        if (model.isRatio() != reference.isRatio() && hasQuantileEffects()) {
            warnings.add(
                    "Only one of the models is a ratio of bends, so the two do not estimate the same thing. Use the instrumental estimator for each fuzzy kink.");
        }
        if (!hasQuantileEffects()) {
            warnings.add("A yes-or-no outcome has no quantile effects, so only the mean effects are compared.");
        }
        return warnings;
    }
}
