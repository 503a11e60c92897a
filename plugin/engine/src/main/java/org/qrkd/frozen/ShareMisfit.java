package org.qrkd.frozen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;

/** The {@link Misfit} of a yes-or-no outcome, whose mean says all: each bin's score is that mean. */
final class ShareMisfit {
    /** Where a share is near 0 or 1, its next to no variance would make the least misfit count. */
    private static final double LEAST_VARIANCE = 0.25;

    private ShareMisfit() {}

    static Misfit of(Window window, int order, Work work) {
        Sample sample = window.sample();
        IntToDoubleFunction outcome = new Pilot(window, order, work).meanNetOf(sample::outcome);
        int[] edges = Misfit.edges(window);
        double inflation = Misfit.designEffect(
                window.sides(),
                (from, to) -> IntStream.range(from, to).mapToDouble(outcome).toArray(),
                edges,
                work);
        double origin = outcome.applyAsDouble(window.from());
        List<Moments> bins = work.map(
                edges.length - 1,
                b -> Moments.of(
                        window.sides(),
                        row -> outcome.applyAsDouble(row) - origin,
                        Misfit.start(window, edges, b),
                        edges[b + 1]));
        double overall = variance(bins);
        List<Misfit.Bin> scored = new ArrayList<>();
        for (int b = 0; b < bins.size(); b++) {
            Moments bin = bins.get(b);
            if (bin.weight() > 0) {
                int reach = Misfit.BINS_PER_STRETCH / 2;
                double local = variance(bins.subList(Math.max(0, b - reach), Math.min(bins.size(), b + reach + 1)));
                double[] scores = new double[Misfit.SCORES];
                Arrays.fill(scores, overall > 0 ? bin.sum() / bin.weight() / Math.sqrt(overall) : 0);
                double relative = overall > 0 ? Math.max(LEAST_VARIANCE, local / overall) : 1;
                scored.add(new Misfit.Bin(
                        bin.offsets() / bin.weight(),
                        bin.weight(),
                        bin.weight() * bin.weight() / bin.squaredWeights() / relative / inflation,
                        scores));
            }
        }
        return new Misfit(scored);
    }

    private static double variance(List<Moments> bins) {
        double weight = bins.stream().mapToDouble(Moments::weight).sum();
        double mean = bins.stream().mapToDouble(Moments::sum).sum() / weight;
        return bins.stream().mapToDouble(Moments::squares).sum() / weight - mean * mean;
    }

    /** Weighted sums over a bin's rows. */
    private record Moments(double weight, double squaredWeights, double offsets, double sum, double squares) {
        static Moments of(Sides sides, IntToDoubleFunction outcome, int from, int to) {
            double[] sums = new double[5];
            for (int row = from; row < to; row++) {
                double weight = sides.sample().weight(row);
                double value = outcome.applyAsDouble(row);
                sums[0] += weight;
                sums[1] += weight * weight;
                sums[2] += weight * sides.offset(row);
                sums[3] += weight * value;
                sums[4] += weight * value * value;
            }
            return new Moments(sums[0], sums[1], sums[2], sums[3], sums[4]);
        }
    }
}
