package org.qrkd.frozen;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.numeric.LeastSquares;
import org.qrkd.numeric.Normal;
import org.qrkd.sample.Sample;

/**
 * A share that changes fast along x must bend, to stay between 0 and 1. Its shoulder fits a kinked polynomial so well that
 * the data hardly show it, so this bend is worked out: it is that of the normal curve with the share's steepness.
 */
final class Saturation {

    /** Enough to find a steep rise, while each bin still has a share. */
    private static final int BINS_PER_SIDE = 24;

    private static final int LEAST_ROWS_PER_BIN = 10;

    /** The second to fourth derivatives of the normal distribution function are at most this large. */
    private static final double[] DERIVATIVES = {0.24, 0.4, 0.55};

    /** A line through two bins could be mere noise. */
    private static final int LEAST_BINS = 3;

    private Saturation() {}

    /** The size of the derivative of order p + 1, for an outcome with two values. */
    static double bend(Window window, int order) {
        Sample sample = window.sample();
        DoubleSummaryStatistics values = IntStream.range(window.from(), window.to())
                .mapToDouble(sample::outcome)
                .summaryStatistics();
        double left = steepness(window.sides(), window.from(), window.sides().leftEnd(), values.getMin());
        double right = steepness(window.sides(), window.sides().rightStart(), window.to(), values.getMin());
        return DERIVATIVES[order - 1]
                * (values.getMax() - values.getMin())
                * Math.pow(Math.max(Math.abs(left), Math.abs(right)), order + 1.0);
    }

    /** The slope of the share's normal score, by Berkson's weighted least squares over bins. */
    private static double steepness(Sides sides, int from, int to, double lower) {
        int bins = Math.min(BINS_PER_SIDE, (to - from) / LEAST_ROWS_PER_BIN);
        double[][] columns = new double[2][bins];
        double[] scores = new double[bins];
        double[] weights = new double[bins];
        for (int bin = 0; bin < bins; bin++) {
            int start = sides.firstTiedWith(from + (int) ((long) bin * (to - from) / bins));
            int end = sides.firstTiedWith(from + (int) ((bin + 1L) * (to - from) / bins));
            double share = (double) IntStream.range(start, end)
                            .filter(row -> sides.sample().outcome(row) > lower)
                            .count()
                    / (end - start);
            if (share > 0 && share < 1) {
                scores[bin] = Normal.quantile(share);
                weights[bin] = Math.pow(Normal.density(scores[bin]), 2) / (share * (1 - share));
            }
            columns[0][bin] = 1;
            columns[1][bin] = sides.offset((start + end) >>> 1);
        }
        if (Arrays.stream(weights).filter(weight -> weight > 0).count() < LEAST_BINS) {
            return 0;
        }
        return LeastSquares.of(columns, weights, scores).coefficients(0)[1];
    }
}
