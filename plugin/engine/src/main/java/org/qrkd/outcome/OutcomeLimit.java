package org.qrkd.outcome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.qrkd.local.Sides;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;

/**
 * A floor or cap: a heap of rows at one end of the outcome, whose share changes with x. A quantile curve has a corner
 * where it runs into it, which is where that share crosses the quantile.
 */
public final class OutcomeLimit {
    /** Up to this share of stray rows may lie beyond the heap. */
    private static final double STRAYS = 0.01;

    /** A smaller heap lies beyond the usual quantiles. */
    private static final double LEAST_SHARE = 0.02;

    /** A heap holds so many times the rows of the next value, unlike the last step of a coarse outcome. */
    private static final int LEAST_HEIGHT = 2;

    /** Few, so that the test for a changing share has power. */
    private static final int STRETCHES = 6;

    /** A share that is the same everywhere makes no corner. It counts as changing below this p-value. */
    private static final double CHANGING_BELOW = 0.001;

    /** A leap at the kink must be so many standard errors: chance must not excuse a corner. */
    private static final double LEAP_ERRORS = 3;

    private final double value;
    private final boolean floor;

    /** For bins of neighbouring rows: their distance from the kink, and the share at the limit around them. */
    private final double[] offsets;

    private final double[] shares;

    /** The bins on each side that a share averages over. */
    private final int radius;

    /** How many rows of equal weight stand behind each share. */
    private final double rowsPerShare;

    /** Running sums over the bins: of weights, their squares, and weights at the limit. */
    private final double[][] sums;

    /** The share of the rows that count. */
    private final double counted;

    /**
     * Ranges of rows, from left to right.
     *
     * @param edges where each begins, and where the last ends
     * @param rows how many of the sample's rows count
     * @param symmetric whether they are read alike from both ends, so that the direction of x plays no part
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Bins(int[] edges, int rows, boolean symmetric) {
        /** Enough to place a corner. */
        private static final int MOST = 400;

        private static final int LEAST_ROWS = 10;

        public static int count(int rows) {
            return Math.max(1, Math.min(MOST, rows / LEAST_ROWS));
        }

        /** Counted outward from the kink. They part no tied values of x, within which rows are sorted by the outcome. */
        public static Bins fromKink(Sides sides, int rows) {
            int size = sides.sample().size();
            int bins = count(rows);
            IntStream edges = IntStream.range(0, bins)
                    .map(bin -> (int) ((long) bin * size / bins))
                    .flatMap(nearer -> IntStream.of(
                            sides.afterTiedWith(sides.leftEnd() - 1 - nearer),
                            sides.firstTiedWith(sides.rightStart() + nearer)));
            return new Bins(
                    IntStream.concat(edges, IntStream.of(0, size))
                            .distinct()
                            .sorted()
                            .toArray(),
                    rows,
                    true);
        }
    }

    private OutcomeLimit(Sides sides, Bins binned, double value, boolean floor, Work work) {
        this.value = value;
        this.floor = floor;
        Sample sample = sides.sample();
        int[] edges = binned.edges();
        counted = (double) binned.rows() / sample.size();
        int bins = edges.length - 1;
        sums = new double[3][bins + 1];
        offsets = new double[bins];
        for (int bin = 0; bin < bins; bin++) {
            work.checkCancelled();
            for (double[] sum : sums) {
                sum[bin + 1] = sum[bin];
            }
            for (int row = edges[bin]; row < edges[bin + 1]; row++) {
                double weight = sample.weight(row);
                sums[0][bin + 1] += weight;
                sums[1][bin + 1] += weight * weight;
                sums[2][bin + 1] += (floor ? sample.outcome(row) <= value : sample.outcome(row) >= value) ? weight : 0;
            }
            double middle = sides.offset((edges[bin] + edges[bin + 1]) >>> 1);
            offsets[bin] = binned.symmetric()
                    ? middle / 2 + sides.offset((edges[bin] + edges[bin + 1] - 1) >>> 1) / 2
                    : middle;
        }
        // A moving average over 2·n^(2/3) rows, which is centred as long as a third of them remain.
        radius = (int) (bins / Math.cbrt(binned.rows()));
        shares = new double[bins];
        Arrays.setAll(shares, bin -> {
            int reach = Math.max(radius / 3, Math.min(radius, Math.min(bin, bins - 1 - bin)));
            return share(Math.max(0, bin - reach), Math.min(bins, bin + reach + 1));
        });
        rowsPerShare = effectiveRows(0, bins) * (2 * radius + 1) / bins;
    }

    /** The outcome's floor and cap, as far as it has them. */
    public static List<OutcomeLimit> find(Sides sides, OutcomeShape shape, Bins bins, Work work) {
        List<OutcomeLimit> limits = new ArrayList<>();
        int strays = (int) (STRAYS * shape.size());
        for (boolean floor : new boolean[] {true, false}) {
            double end = shape.at(floor ? strays : shape.size() - 1 - strays);
            double next = shape.at(
                    floor ? Math.min(shape.size() - 1, shape.rowsUpTo(end)) : Math.max(0, shape.rowsBelow(end) - 1));
            if (shape.rowsAt(end) >= Math.max(LEAST_SHARE * shape.size(), LEAST_HEIGHT * shape.rowsAt(next))) {
                limits.add(new OutcomeLimit(sides, bins, end + 0.0, floor, work));
            }
        }
        return limits.stream()
                .filter(limit -> limit.changesWithX(bins.symmetric()) && !limit.beginsAtKink(bins.symmetric()))
                .toList();
    }

    private double share(int from, int to) {
        return (sums[2][to] - sums[2][from]) / (sums[0][to] - sums[0][from]);
    }

    private double effectiveRows(int from, int to) {
        return counted * Math.pow(sums[0][to] - sums[0][from], 2) / (sums[1][to] - sums[1][from]);
    }

    /** A chi-squared test over a few stretches of x. */
    private boolean changesWithX(boolean symmetric) {
        int bins = shares.length;
        int stretches = Math.min(STRETCHES, bins);
        double overall = share(0, bins);
        IntUnaryOperator edge =
                k -> symmetric && 2 * k > stretches ? bins - (stretches - k) * bins / stretches : k * bins / stretches;
        double statistic = 0;
        for (int k = 0; k < stretches; k++) {
            int from = edge.applyAsInt(k);
            int to = edge.applyAsInt(k + 1);
            // Of an odd number of bins, the middle one belongs to neither half.
            from += symmetric && 2 * k == stretches ? bins % 2 : 0;
            statistic += effectiveRows(from, to) * Math.pow(share(from, to) - overall, 2) / (overall * (1 - overall));
        }
        return Gamma.regularizedGammaQ((stretches - 1) / 2.0, statistic / 2) < CHANGING_BELOW;
    }

    /**
     * Whether the share leaps at the kink, far more than beside it. The limit is then the policy's own, as with a capped
     * benefit, and its corner is the effect.
     */
    private boolean beginsAtKink(boolean symmetric) {
        int kink = (int) Arrays.stream(offsets).filter(offset -> offset < 0).count();
        // Rows at the kink belong to neither side.
        int right = symmetric && kink < offsets.length && offsets[kink] == 0 ? kink + 1 : kink;
        int length = Math.min(Math.max(1, radius), Math.min(kink, shares.length - right) / 2);
        if (length == 0) {
            return false;
        }
        double[] near = IntStream.of(kink - 2 * length, kink - length, right, right + length)
                .mapToDouble(from -> share(from, from + length))
                .toArray();
        double middle = (near[1] + near[2]) / 2;
        double error = Math.sqrt(4 * middle * (1 - middle) / effectiveRows(kink - length, right + length));
        double beside = Math.abs(near[1] - near[0]) + Math.abs(near[3] - near[2]);
        double leap = Math.abs(near[2] - near[1]);
        // A leap from next to nothing is plain even where it is small.
        return Math.min(near[1], near[2]) < leap / 4
                ? leap > Math.max(beside, LEAP_ERRORS * error)
                : leap > beside + LEAP_ERRORS * error;
    }

    public double value() {
        return value;
    }

    public boolean isFloor() {
        return floor;
    }

    /** The greatest share of rows at the limit, within a distance from the kink. */
    public double greatestShare(double distance) {
        return IntStream.range(0, shares.length)
                .filter(bin -> Math.abs(offsets[bin]) < distance)
                .mapToDouble(bin -> shares[bin])
                .max()
                .orElse(0);
    }

    /** How far from the kink the quantile runs into the limit or leaves it; infinite if it does neither. */
    public double cornerDistance(double tau) {
        double tail = floor ? tau : 1 - tau;
        double error = Math.sqrt(tau * (1 - tau) / rowsPerShare);
        double nearest = Double.POSITIVE_INFINITY;
        // The last bin at which the share was plainly on one side of the quantile.
        int plain = -1;
        for (int bin = 0; bin < shares.length; bin++) {
            if (Math.abs(shares[bin] - tail) > error) {
                if (plain >= 0 && (shares[bin] > tail) != (shares[plain] > tail)) {
                    double part = (tail - shares[plain]) / (shares[bin] - shares[plain]);
                    nearest = Math.min(nearest, Math.abs(offsets[plain] + part * (offsets[bin] - offsets[plain])));
                }
                plain = bin;
            }
        }
        return nearest;
    }
}
