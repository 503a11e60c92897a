package org.qrkd.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The covariance of the estimates over the quantiles, and draws that have it. A mass point's entries are all zero. */
public final class Uncertainty {
    private final double[][] covariance;
    private final double[][] draws;

    /**
     * Copies both arrays.
     *
     * @param draws indexed by quantile, then by draw
     */
    public Uncertainty(double[][] covariance, double[][] draws) {
        if (covariance.length == 0 || draws.length != covariance.length) {
            throw new IllegalArgumentException("There must be a row of covariances and of draws per quantile");
        }
        this.covariance = checkedCopy(covariance, covariance.length);
        this.draws = checkedCopy(draws, draws[0].length);
    }

    private static double[][] checkedCopy(double[][] rows, int length) {
        for (double[] row : rows) {
            if (row.length != length || !Arrays.stream(row).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("Each row must hold " + length + " finite numbers");
            }
        }
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    public int quantileCount() {
        return covariance.length;
    }

    public int drawCount() {
        return draws[0].length;
    }

    public double covariance(int first, int second) {
        return covariance[first][second];
    }

    public double draw(int quantile, int draw) {
        return draws[quantile][draw];
    }

    /** Read-only. */
    double[] draws(int quantile) {
        return draws[quantile];
    }

    Uncertainty restrictedTo(int from, int to) {
        return new Uncertainty(
                Arrays.stream(covariance, from, to)
                        .map(row -> Arrays.copyOfRange(row, from, to))
                        .toArray(double[][]::new),
                Arrays.copyOfRange(draws, from, to));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Uncertainty that
                && Arrays.deepEquals(covariance, that.covariance)
                && Arrays.deepEquals(draws, that.draws);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(covariance);
    }
}
