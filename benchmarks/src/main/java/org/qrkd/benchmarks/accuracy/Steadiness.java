package org.qrkd.benchmarks.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qrkd.QrkdEstimator;
import org.qrkd.benchmarks.Markdown;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Level;
import org.qrkd.model.Bandwidth;
import org.qrkd.model.Hypothesis;
import org.qrkd.sample.Sample;
import org.qrkd.wording.Words;

/** How far the default bandwidth moves when rows go. */
final class Steadiness {
    private static final int DROPPED_ROWS = 100;
    private static final double SMALL_MOVE = 0.05;
    private static final double SUBSAMPLE = 0.9;
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults().withThreads(1);

    private Steadiness() {}

    /** For an outcome on which the policy has a mechanical effect. Returns what has no target. */
    static String ofMechanicalEffect(String name, Sample all, KinkDesign kink, Targets targets) {
        targets.add("the p-value of no effect", pValue(all, kink), name, 0, 5);
        double[] widths = widths(all, kink);
        double greatest = IntStream.rangeClosed(1, DROPPED_ROWS)
                .parallel()
                .mapToDouble(seed -> move(widths, withoutOneRow(all, seed), kink))
                .max()
                .orElseThrow();
        targets.add(
                "dropping one of " + DROPPED_ROWS + " rows moves a bandwidth, at most",
                greatest,
                name,
                0,
                100 * SMALL_MOVE);
        long shown = IntStream.rangeClosed(1, DROPPED_ROWS)
                .parallel()
                .filter(seed -> {
                    Noise noise = new Noise(seed);
                    return pValue(all.where(row -> noise.uniform(0, 1) < SUBSAMPLE), kink) <= 1 - Level.DEFAULT;
                })
                .count();
        return "The effect on " + name + " shows in " + shown + " of " + DROPPED_ROWS + " subsamples of "
                + Words.percent(SUBSAMPLE) + " of the rows.\n";
    }

    /** A test near its critical value can tip, and the window then moves by a whole step. */
    static String ofOneRow(Scenario scenario, int rows, int samples) {
        double[] moves = IntStream.rangeClosed(1, samples)
                .parallel()
                .mapToDouble(seed -> {
                    Sample all = scenario.source().sample(rows, seed);
                    return move(widths(all, scenario.kink()), withoutOneRow(all, -seed), scenario.kink());
                })
                .toArray();
        return "Dropping one row of " + scenario.name() + " moves a bandwidth by more than " + Words.percent(SMALL_MOVE)
                + " in "
                + Arrays.stream(moves).filter(move -> move > SMALL_MOVE).count() + " of " + samples
                + " samples, and by at most "
                + Markdown.fixed(100 * Arrays.stream(moves).max().orElseThrow(), 0) + "%.\n";
    }

    private static Sample withoutOneRow(Sample all, long seed) {
        int dropped = (int) new Noise(seed).uniform(0, all.size());
        return all.where(row -> row != dropped);
    }

    private static double pValue(Sample sample, KinkDesign kink) {
        return DEFAULTS.fit(sample, kink).test(Hypothesis.ZERO).pValue().orElseThrow();
    }

    private static double[] widths(Sample sample, KinkDesign kink) {
        return DEFAULTS.selectBandwidths(sample, kink).bandwidths().stream()
                .mapToDouble(Bandwidth::width)
                .toArray();
    }

    /** The greatest over the quantiles, as a share. */
    private static double move(double[] before, Sample changed, KinkDesign kink) {
        double[] after = widths(changed, kink);
        return IntStream.range(0, after.length)
                .mapToDouble(k -> Math.abs(after[k] / before[k] - 1))
                .max()
                .orElseThrow();
    }
}
