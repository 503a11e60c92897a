package org.qrkd.frozen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.bandwidth.ClearRange;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.Vectors;
import org.qrkd.outcome.OutcomeLimit;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;
import org.qrkd.solver.RowBlock;
import org.qrkd.variance.VarianceEstimator;

/**
 * How polynomial quantile curves miss the data along x. Five curves cut the outcome into sixths. If they fit, a row is
 * equally likely to lie in each sixth, wherever its x is; so its scores have mean 0 and variance 1 whatever the
 * outcome's distribution, and no density needs to be estimated.
 *
 * @param bins narrow ranges of x, from left to right
 */
record Misfit(List<Bin> bins) {
    /** The scores tell whether rows lie too high, too spread out, or too skewed. */
    static final int SCORES = 3;

    /** Five curves tell level, spread and skew apart. */
    private static final int CELLS = 6;

    private static final double[] TAUS =
            IntStream.range(1, CELLS).mapToDouble(k -> (double) k / CELLS).toArray();

    /** Several for each wave of the highest of the {@link Bends}. */
    private static final int BINS_PER_SIDE = 48;
    /** Dependence within clusters is measured over so many neighbouring bins at a time. */
    static final int BINS_PER_STRETCH = 8;

    /**
     * Some rows, summed up.
     *
     * @param offset their mean distance from the kink, negative on the left
     * @param precision one over the variance of a mean score: the number of rows, if they are independent and unweighted
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never seen outside this package.
    record Bin(double offset, double weight, double precision, double[] meanScores) {}

    /** Places rows among the curves, and scores them by that place. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ranking(Pilot.Curves curves, double[][] scoreOfHalfRank) {}

    /**
     * The cosines of a row's rank are the principal components of the five quantiles' errors. Where a floor or cap makes
     * the cells unequal, they are made uncorrelated and standard again.
     */
    private static double[][] scoreTable(double[] taus) {
        double[][] table = new double[2 * CELLS - 1][SCORES + 1];
        double[][] moments = new double[SCORES + 1][SCORES + 1];
        for (int half = 0; half < table.length; half++) {
            double rank = (half + 1.0) / (2 * CELLS);
            Arrays.setAll(table[half], wave -> Math.cos(wave * Math.PI * rank));
        }
        for (int cell = 0; cell < CELLS; cell++) {
            double chance = (cell < taus.length ? taus[cell] : 1) - (cell > 0 ? taus[cell - 1] : 0);
            for (int wave = 0; wave <= SCORES; wave++) {
                Vectors.addScaled(moments[wave], chance * table[2 * cell][wave], table[2 * cell]);
            }
        }
        Cholesky factor = new Cholesky(moments);
        Arrays.setAll(table, half -> Arrays.copyOfRange(factor.whiten(table[half]), 1, SCORES + 1));
        return table;
    }

    /** The share of the five quantiles' variance that a score carries. */
    static double share(int score) {
        double eigenvalue = 1 / (4 * CELLS * Math.pow(Math.sin((score + 1) * Math.PI / (2 * CELLS)), 2));
        return eigenvalue / Arrays.stream(TAUS).map(tau -> tau * (1 - tau)).sum();
    }

    static Misfit of(Window window, int order, IntToDoubleFunction outcome, List<OutcomeLimit> limits, Work work) {
        Pilot pilot = new Pilot(window, order, work);
        double[] taus = ClearRange.within(window.width(), limits, TAUS[0]).place(TAUS);
        Ranking ranking = new Ranking(pilot.curves(pilot.netOf(outcome), taus), scoreTable(taus));
        int[] edges = edges(window);
        double inflation =
                designEffect(window.sides(), (from, to) -> firstScores(ranking, from, to, work), edges, work);
        List<List<Bin>> stretches = work.map(edges.length / BINS_PER_STRETCH, stretch -> {
            List<Bin> bins = new ArrayList<>();
            for (int b = stretch * BINS_PER_STRETCH; b < (stretch + 1) * BINS_PER_STRETCH; b++) {
                int from = start(window, edges, b);
                if (from < edges[b + 1]) {
                    bins.add(bin(window.sides(), ranking, from, edges[b + 1], inflation, work));
                }
            }
            return bins;
        });
        return new Misfit(stretches.stream().flatMap(List::stream).toList());
    }

    /** A bin's first row. A heap at the kink is left out: no narrower bandwidth would be rid of its misfit. */
    static int start(Window window, int[] edges, int bin) {
        return bin == BINS_PER_SIDE && window.hasHeap() ? window.sides().rightStart() : edges[bin];
    }

    double reachLeft() {
        return -bins.get(0).offset();
    }

    double reachRight() {
        return bins.get(bins.size() - 1).offset();
    }

    /** A function of the offset, in each bin. */
    double[] at(DoubleUnaryOperator function) {
        double[] values = new double[bins.size()];
        Arrays.setAll(values, b -> function.applyAsDouble(bins.get(b).offset()));
        return values;
    }

    /** The fit's regressors in each bin: 1, then each power of the distance on the right and on the left. */
    double[][] fitTerms(int order) {
        double[][] terms = new double[1 + 2 * order][bins.size()];
        Arrays.fill(terms[0], 1);
        terms[1] = at(x -> Math.max(0, x / reachRight()));
        terms[2] = at(x -> Math.max(0, -x / reachLeft()));
        for (int j = 3; j < terms.length; j++) {
            Vectors.multiply(terms[j - 2], terms[2 - j % 2], terms[j], bins.size());
        }
        return terms;
    }

    /** The rows at which the bins begin, and the one at which the last ends. */
    static int[] edges(Window window) {
        Sides sides = window.sides();
        int[] edges = new int[2 * BINS_PER_SIDE + 1];
        for (int b = 1; b < edges.length - 1; b++) {
            double reach = b < BINS_PER_SIDE ? window.reachLeft() : window.reachRight();
            // Shifted a little, so that rounding does not decide the bin of rows on a regular grid.
            double edge = reach * (b - BINS_PER_SIDE) / BINS_PER_SIDE * (1 - 1e-7);
            edges[b] = sides.firstRow(row -> sides.offset(row) >= edge);
        }
        edges[0] = window.from();
        edges[edges.length - 1] = window.to();
        return edges;
    }

    private static Bin bin(Sides sides, Ranking ranking, int from, int to, double inflation, Work work) {
        double[] weightOfHalfRank = new double[ranking.scoreOfHalfRank().length];
        double offsets = 0;
        double squares = 0;
        for (int start = from; start < to; start += RowBlock.MAX_SIZE) {
            work.checkCancelled();
            int[] halfRanks = ranking.curves().halfRanks(start, Math.min(to, start + RowBlock.MAX_SIZE));
            for (int i = 0; i < halfRanks.length; i++) {
                double weight = sides.sample().weight(start + i);
                weightOfHalfRank[halfRanks[i]] += weight;
                offsets += weight * sides.offset(start + i);
                squares += weight * weight;
            }
        }
        double weight = Arrays.stream(weightOfHalfRank).sum();
        double[] means = new double[SCORES];
        for (int half = 0; half < weightOfHalfRank.length; half++) {
            for (int score = 0; score < SCORES; score++) {
                means[score] += weightOfHalfRank[half] / weight * ranking.scoreOfHalfRank()[half][score];
            }
        }
        return new Bin(offsets / weight, weight, weight * weight / squares / inflation, means);
    }

    /** How many times larger dependence within clusters makes the variance of a sum of first scores; at least 1. */
    static double designEffect(
            Sides sides, BiFunction<Integer, Integer, double[]> scoresOfRange, int[] edges, Work work) {
        if (sides.sample().variables().cluster().isEmpty()) {
            return 1;
        }
        double clustered = 0;
        double independent = 0;
        for (int b = 0; b + BINS_PER_STRETCH < edges.length; b += BINS_PER_STRETCH) {
            work.checkCancelled();
            Window stretch = new Window(sides, 0, edges[b], edges[b + BINS_PER_STRETCH]);
            double[] scores =
                    centred(scoresOfRange.apply(stretch.from(), stretch.to()), sides.sample(), stretch.from());
            clustered += VarianceEstimator.of(stretch).variance(scores);
            independent += Vectors.dot(scores, scores);
        }
        return clustered > independent ? clustered / independent : 1;
    }

    private static double[] firstScores(Ranking ranking, int from, int to, Work work) {
        double[] scores = new double[to - from];
        for (int start = from; start < to; start += RowBlock.MAX_SIZE) {
            work.checkCancelled();
            int[] halfRanks = ranking.curves().halfRanks(start, Math.min(to, start + RowBlock.MAX_SIZE));
            for (int i = 0; i < halfRanks.length; i++) {
                scores[start - from + i] = ranking.scoreOfHalfRank()[halfRanks[i]][0];
            }
        }
        return scores;
    }

    /** Weights the scores in place, less their mean, which is misfit and not dependence. */
    private static double[] centred(double[] scores, Sample sample, int from) {
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < scores.length; i++) {
            sum += sample.weight(from + i) * scores[i];
            weight += sample.weight(from + i);
        }
        double mean = sum / weight;
        Arrays.setAll(scores, i -> sample.weight(from + i) * (scores[i] - mean));
        return scores;
    }
}
