package org.qrkd.density;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.qrkd.design.Kernel;
import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.Matrices;

/** Integrals of a kernel against ū = [1, u₊, u₋, u₊², u₋², …]. */
public final class KernelMoments {
    /** Exact on [0, 1], where every kernel is a polynomial. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);

    private KernelMoments() {}

    /** ∫₀¹ u^degree K(u)^power du. */
    public static double half(Kernel kernel, int degree, int power) {
        return RULE.integrate(u -> Math.pow(u, degree) * Math.pow(kernel.weight(u), power));
    }

    /** ∫ ū ū' K(u)^power du: the paper's N for power 1, and its T for power 2. */
    public static double[][] matrix(Kernel kernel, int order, int power) {
        double[][] matrix = new double[1 + 2 * order][1 + 2 * order];
        for (int j = 0; j < matrix.length; j++) {
            for (int k = 0; k < matrix.length; k++) {
                int degree = (j + 1) / 2 + (k + 1) / 2;
                boolean onRight = (j == 0 || j % 2 == 1) && (k == 0 || k % 2 == 1);
                boolean onLeft = j % 2 == 0 && k % 2 == 0;
                matrix[j][k] = half(kernel, degree, power) * ((onRight ? 1 : 0) + (onLeft ? Math.pow(-1, degree) : 0));
            }
        }
        return matrix;
    }

    /** N⁻¹c, with c the contrast of the change in slope. */
    public static double[] sensitivity(Kernel kernel, int order) {
        return new Cholesky(matrix(kernel, order, 1)).solve(Arrays.copyOf(new double[] {0, 1, -1}, 1 + 2 * order));
    }

    /** The variance of a change in slope, times n h³, where x has a density of 1 and each row a noise of 1. */
    public static double slopeVariance(Kernel kernel, int order) {
        return Matrices.quadraticForm(matrix(kernel, order, 2), sensitivity(kernel, order));
    }
}
