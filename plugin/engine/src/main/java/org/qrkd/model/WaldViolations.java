package org.qrkd.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.numeric.Vectors;

/** Violations by the estimates themselves, each less its worst bias. */
final class WaldViolations implements Violations {
    private final Series series;
    private final Hypothesis hypothesis;
    /** The quantiles that have a standard error. */
    private final int[] tested;
    /** The weights of the average that is subtracted: the trapezoid rule's for "constant", otherwise zeros. */
    private final double[] averaging;

    private final double[] scales;

    WaldViolations(Series series, Hypothesis hypothesis, TestForm form) {
        this.series = series;
        this.hypothesis = hypothesis;
        tested = IntStream.range(0, series.members().size())
                .filter(k -> series.members().get(k).intervals().se().isPresent())
                .toArray();
        averaging = new double[tested.length];
        for (int k = 1; hypothesis.comparesQuantiles() && k < tested.length; k++) {
            double half = (member(k).at() - member(k - 1).at())
                    / (member(tested.length - 1).at() - member(0).at())
                    / 2;
            averaging[k - 1] += half;
            averaging[k] += half;
        }
        scales = switch (form) {
            case PLAIN -> Arrays.stream(tested).mapToDouble(series::plainScale).toArray();
            case STANDARDIZED -> inverseErrors();
        };
    }

    private Series.Member member(int position) {
        return series.members().get(tested[position]);
    }

    @Override
    public int quantileCount() {
        return tested.length;
    }

    @Override
    public double observed() {
        double average = average(k -> member(k).intervals().estimate());
        double largest = 0;
        for (int k = 0; k < tested.length; k++) {
            Intervals effect = member(k).intervals();
            double excess = hypothesis.violation(effect.estimate() - average) - effect.bias(hypothesis);
            largest = Math.max(largest, Math.max(0, excess) * scales[k]);
        }
        return largest;
    }

    @Override
    public double[] simulated() {
        Uncertainty uncertainty = series.errors();
        double[] averages = new double[uncertainty.drawCount()];
        for (int k = 0; hypothesis.comparesQuantiles() && k < tested.length; k++) {
            Vectors.addScaled(averages, averaging[k], uncertainty.draws(tested[k]));
        }
        double[] largest = new double[averages.length];
        for (int k = 0; k < tested.length; k++) {
            double[] values = uncertainty.draws(tested[k]);
            for (int i = 0; i < largest.length; i++) {
                largest[i] = Math.max(largest[i], hypothesis.violation((values[i] - averages[i]) * scales[k]));
            }
        }
        return largest;
    }

    private double average(IntToDoubleFunction process) {
        double sum = 0;
        for (int k = 0; hypothesis.comparesQuantiles() && k < tested.length; k++) {
            sum += averaging[k] * process.applyAsDouble(k);
        }
        return sum;
    }

    /** One over the standard error of each estimate less the average. */
    private double[] inverseErrors() {
        Uncertainty uncertainty = series.errors();
        double[] withAverage = Arrays.stream(tested)
                .mapToDouble(quantile -> average(k -> uncertainty.covariance(quantile, tested[k])))
                .toArray();
        double ofAverage = average(k -> withAverage[k]);
        double[] inverses = new double[tested.length];
        for (int k = 0; k < tested.length; k++) {
            double own = uncertainty.covariance(tested[k], tested[k]);
            double variance = own - 2 * withAverage[k] + ofAverage;
            // An estimate that moves exactly with the average says nothing about differences from it.
            inverses[k] = variance > 1e-12 * own ? 1 / Math.sqrt(variance) : 0;
        }
        return inverses;
    }
}
