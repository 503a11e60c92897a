package org.qrkd.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.Level;
import org.qrkd.model.Effect;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.Interval;
import org.qrkd.model.Series;
import org.qrkd.model.TestForm;
import org.qrkd.model.TestResult;
import org.qrkd.run.QrkdException;

/**
 * One procedure on many samples of one scenario. Sample k has the seed k, for its data and its draws.
 *
 * @param trials those that were not refused. A refusal counts as a band that misses
 */
record Cell(Scenario scenario, int rows, Procedure procedure, int samples, List<Trial> trials) {

    /** What one sample gave. */
    record Trial(
            List<Effect> points,
            List<TestResult> tests,
            Optional<Effect> mean,
            Optional<Effect> average,
            Optional<Effect> trend) {}

    /** A figure of the study and its Monte Carlo standard error. */
    record Measured(double value, double error) {}

    static Cell run(Scenario scenario, int rows, Procedure procedure, int samples) {
        List<Trial> trials = IntStream.rangeClosed(1, samples)
                .parallel()
                .mapToObj(seed -> trial(scenario, rows, procedure, seed))
                .flatMap(Optional::stream)
                .toList();
        return new Cell(scenario, rows, procedure, samples, trials);
    }

    private static Optional<Trial> trial(Scenario scenario, int rows, Procedure procedure, int seed) {
        QrkdEstimator estimator =
                procedure.applyTo(scenario.estimator()).withSeed(seed).withThreads(1);
        try {
            Series series = scenario.question().ask(estimator, scenario, rows, seed);
            return Optional.of(new Trial(
                    series.uniformBand(Level.DEFAULT),
                    series.tests(Level.DEFAULT),
                    series.mean(Level.DEFAULT),
                    series.average(Level.DEFAULT),
                    series.trend(Level.DEFAULT)));
        } catch (QrkdException refusal) {
            return Optional.empty();
        }
    }

    String label() {
        return scenario.name() + ", n = " + rows;
    }

    /** Shares have none, and their thresholds differ between samples. */
    boolean hasMean() {
        return trials.get(0).mean().isPresent();
    }

    double[] taus() {
        return trials.get(0).points().stream().mapToDouble(Effect::at).toArray();
    }

    double[] truths() {
        return Arrays.stream(taus()).map(scenario.effect()).toArray();
    }

    double[] estimates(int quantile) {
        return each(trial -> trial.points().get(quantile).estimate());
    }

    double[] errors(int quantile) {
        double truth = truths()[quantile];
        return Arrays.stream(estimates(quantile))
                .map(estimate -> estimate - truth)
                .toArray();
    }

    /** A band with a gap does not cover. */
    Measured coverage() {
        return share(trial -> trial.points().stream()
                .allMatch(point -> point.uniform()
                        .filter(band -> band.contains(scenario.effect().applyAsDouble(point.at())))
                        .isPresent()));
    }

    /** Only where the effect is the same at all quantiles, and so for the mean. */
    Measured meanCoverage() {
        return covers(Trial::mean, truths()[0]);
    }

    Measured averageCoverage() {
        return covers(Trial::average, Arrays.stream(truths()).average().orElseThrow());
    }

    Measured trendCoverage() {
        double[] taus = taus();
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(taus).forEach(tau -> line.addData(tau, scenario.effect().applyAsDouble(tau)));
        return covers(
                Trial::trend, holds(Hypothesis.CONSTANT) ? 0 : line.getSlope() * (taus[taus.length - 1] - taus[0]));
    }

    Measured meanRejections() {
        return share(trial -> trial.mean()
                .flatMap(Effect::pointwise)
                .filter(ends -> !ends.contains(0))
                .isPresent());
    }

    /** How often the interval of the mean or of a summary holds a value. */
    Measured covers(Function<Trial, Optional<Effect>> part, double value) {
        return share(trial -> part.apply(trial)
                .flatMap(Effect::pointwise)
                .filter(ends -> ends.contains(value))
                .isPresent());
    }

    /** How often the mean's interval would show an effect of the detectable size. */
    Measured powerAtDetectable() {
        double truth = truths()[0];
        return share(trial -> trial.mean()
                .filter(mean -> mean.pointwise().orElseThrow().lower()
                                + mean.detectable().orElse(0)
                        > truth)
                .isPresent());
    }

    /** How often the band has two ends at all of these quantiles. */
    Measured closedBands(double lowest, double highest) {
        return share(trial -> trial.points().stream()
                .filter(point -> point.at() >= lowest && point.at() <= highest)
                .flatMap(point -> point.uniform().stream())
                .noneMatch(Interval::isOpen));
    }

    Measured meanWidth() {
        return mean(trials.stream()
                .flatMap(trial -> trial.mean().flatMap(Effect::pointwise).stream())
                .filter(ends -> !ends.isOpen())
                .mapToDouble(ends -> ends.upper() - ends.lower())
                .toArray());
    }

    Measured rejections(Hypothesis hypothesis, TestForm form) {
        return share(trial -> trial.tests().stream()
                .anyMatch(test -> test.hypothesis() == hypothesis && test.form() == form && test.rejected()));
    }

    /** The mean over the quantiles and the samples, of the bands that have two ends. */
    Measured bandWidth() {
        return bandWidth(point -> true);
    }

    Measured bandWidth(Predicate<Effect> counted) {
        return mean(trials.stream()
                .flatMapToDouble(trial -> trial.points().stream()
                        .filter(counted)
                        .flatMap(point -> point.uniform().stream())
                        .filter(band -> !band.isOpen())
                        .mapToDouble(band -> band.upper() - band.lower())
                        .average()
                        .stream())
                .toArray());
    }

    Measured bandwidth() {
        return mean(each(trial -> trial.points().stream()
                .flatMapToDouble(point -> point.bandwidth().stream())
                .average()
                .orElse(Double.NaN)));
    }

    Measured bias(int quantile) {
        return mean(errors(quantile));
    }

    double standardDeviation(int quantile) {
        return bias(quantile).error() * Math.sqrt(trials.size());
    }

    double rootMeanSquare(int quantile) {
        return Math.sqrt(Arrays.stream(errors(quantile))
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    /** The mean over the quantiles, with its error by the delta method. */
    Measured meanRootMeanSquare() {
        int count = taus().length;
        double[] linearised = new double[trials.size()];
        for (int quantile = 0; quantile < count; quantile++) {
            // A quantile on a floor has no error at all.
            double root = Math.max(rootMeanSquare(quantile), Double.MIN_NORMAL);
            double[] errors = errors(quantile);
            Arrays.setAll(linearised, k -> linearised[k] + (root + errors[k] * errors[k] / root) / (2 * count));
        }
        return mean(linearised);
    }

    /** Whether the hypothesis is true in this scenario, so that rejections are false alarms. */
    boolean holds(Hypothesis hypothesis) {
        double least = Arrays.stream(truths()).min().orElseThrow();
        double most = Arrays.stream(truths()).max().orElseThrow();
        return switch (hypothesis) {
            case ZERO -> least == 0 && most == 0;
            case CONSTANT -> least == most;
            case NONNEGATIVE -> least >= 0;
            case NONPOSITIVE -> most <= 0;
        };
    }

    private double[] each(ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value).toArray();
    }

    private Measured share(Predicate<Trial> event) {
        double share = (double) trials.stream().filter(event).count() / samples;
        return new Measured(share, Math.sqrt(share * (1 - share) / samples));
    }

    private static Measured mean(double[] values) {
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Measured(mean, Math.sqrt(squares / (values.length - 1) / values.length));
    }
}
