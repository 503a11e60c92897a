package org.qrkd.solver;

import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;

/**
 * The rows' scores at a fit: τ above it, and τ − 1 below. Rows on the fit get the values between that make Σ w z·score
 * zero, the linear program's dual solution. Counting them as above would make errors depend on the outcome's sign.
 */
public final class Scores {
    private final double tau;
    private final double[] coefficients;
    private final double tolerance;
    /** A row on the fit has the score z'balance. */
    private final double[] balance;

    public Scores(Regression regression, double tau, double[] coefficients, Work work) {
        this.tau = tau;
        this.coefficients = coefficients;
        tolerance = regression.onFitTolerance(coefficients);
        int count = coefficients.length;
        double[] excess = new double[count];
        double[][] onFit = new double[count][count];
        double[] regressors = new double[count];
        for (RowBlock block : regression.blocks()) {
            work.checkCancelled();
            double[] weighted = residuals(block);
            double[] weights = block.weights();
            for (int i = 0; i < weighted.length; i++) {
                if (Math.abs(weighted[i]) <= tolerance) {
                    block.regressors(i, regressors);
                    addSquare(onFit, weights[i], regressors);
                    weighted[i] = 0;
                } else {
                    weighted[i] = -weights[i] * offFit(weighted[i]);
                }
            }
            block.addSums(excess, weighted);
        }
        balance = new Cholesky(onFit).solve(excess);
    }

    private static void addSquare(double[][] target, double weight, double[] vector) {
        for (int j = 0; j < vector.length; j++) {
            if (vector[j] != 0) {
                Vectors.addScaled(target[j], weight * vector[j], vector);
            }
        }
    }

    public double[] of(RowBlock block) {
        double[] scores = residuals(block);
        double[] regressors = new double[balance.length];
        for (int i = 0; i < scores.length; i++) {
            if (Math.abs(scores[i]) <= tolerance) {
                block.regressors(i, regressors);
                scores[i] = Math.max(tau - 1, Math.min(tau, Vectors.dot(regressors, balance)));
            } else {
                scores[i] = offFit(scores[i]);
            }
        }
        return scores;
    }

    private double offFit(double residual) {
        return tau - Vectors.oneIfNegative(residual);
    }

    private double[] residuals(RowBlock block) {
        double[] residuals = new double[block.size()];
        block.residuals(coefficients, residuals);
        return residuals;
    }
}
