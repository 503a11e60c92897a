package org.qrkd.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qrkd.margins.Allowance;
import org.qrkd.margins.Margins;
import org.qrkd.margins.ScoreCurve;
import org.qrkd.numeric.Matrices;
import org.qrkd.numeric.Vectors;

/**
 * A weighted sum of the effects over the quantiles. Its ends are put together from theirs, so that it is lopsided or open
 * where they are (Zou and Donner 2008).
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record QuantileSummary(Series series, double[] weights) {
    /** With equal weights. */
    static Optional<Series.Member> average(Series series) {
        double[] taus = taus(series);
        return of(
                series,
                taus.length > 0,
                () -> Arrays.stream(taus).map(tau -> 1.0 / taus.length).toArray());
    }

    /** The change of the least-squares line from the lowest quantile to the highest. */
    static Optional<Series.Member> trend(Series series) {
        double[] taus = taus(series);
        return of(series, taus.length > 1, () -> {
            double middle = Arrays.stream(taus).average().orElseThrow();
            double[] centred = Arrays.stream(taus).map(tau -> tau - middle).toArray();
            return Vectors.scaled((taus[taus.length - 1] - taus[0]) / Vectors.dot(centred, centred), centred);
        });
    }

    private static double[] taus(Series series) {
        return series.subject() == Subject.SHARES
                ? new double[0]
                : series.members().stream().mapToDouble(Series.Member::at).toArray();
    }

    private static Optional<Series.Member> of(Series series, boolean exists, Supplier<double[]> weights) {
        return exists ? new QuantileSummary(series, weights.get()).member() : Optional.empty();
    }

    /** Empty if the sum overflows. */
    private Optional<Series.Member> member() {
        // The middle quantile has no part in a trend, whatever rounding says.
        int[] parts = IntStream.range(0, weights.length)
                .filter(k -> Math.abs(weights[k]) > 1e-12)
                .toArray();
        double estimate = 0;
        double bias = 0;
        for (int k : parts) {
            estimate += weights[k] * effect(k).estimate();
            bias += Math.abs(weights[k]) * effect(k).bias();
        }
        if (!Double.isFinite(estimate)) {
            return Optional.empty();
        }
        Optional<ScoreCurve> curve =
                Arrays.stream(parts).allMatch(k -> effect(k).anyCurve().isPresent())
                        ? Optional.of(curve(parts, estimate + 0.0))
                        : Optional.empty();
        Margins margins = new Margins(curve, Optional.of(Allowance.ofBias(bias, bias, 1)), 0, 0);
        return Optional.of(new Series.Member(
                0,
                new Intervals(estimate + 0.0, OptionalDouble.empty(), Optional.of(margins)),
                0,
                OptionalDouble.empty()));
    }

    private Intervals effect(int member) {
        return series.members().get(member).intervals();
    }

    private ScoreCurve curve(int[] parts, double estimate) {
        List<ScoreCurve> curves = Arrays.stream(parts)
                .mapToObj(k -> effect(k).anyCurve().orElseThrow())
                .toList();
        double[][] correlations = new double[parts.length][parts.length];
        for (int j = 0; j < parts.length; j++) {
            int own = parts[j];
            Arrays.setAll(correlations[j], k -> series.errors().correlation(own, parts[k]));
        }
        return ScoreCurve.of(estimate, (sign, score) -> {
            double[] reaches = new double[parts.length];
            Arrays.setAll(
                    reaches,
                    k -> weights[parts[k]]
                            * Math.abs(curves.get(k).end((int) Math.signum(sign * weights[parts[k]]), score)
                                    - curves.get(k).estimate()));
            // Scaled, since the squares could overflow.
            double size = Vectors.absoluteSum(reaches);
            boolean plain = size > 0 && Double.isFinite(size);
            Arrays.setAll(reaches, k -> reaches[k] / size);
            return estimate
                    + sign * (plain ? size * Math.sqrt(Math.abs(Matrices.quadraticForm(correlations, reaches))) : size);
        });
    }
}
