package org.qrkd.frozen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.qrkd.design.Kernel;
import org.qrkd.local.CovariateColumn;
import org.qrkd.local.LocalDesign;
import org.qrkd.local.LocalRegression;
import org.qrkd.local.MeanFit;
import org.qrkd.local.Term;
import org.qrkd.local.Window;
import org.qrkd.numeric.Matrices;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;
import org.qrkd.solver.QuantileSolver;
import org.qrkd.solver.Regression;
import org.qrkd.solver.RowBlock;

/** The fit's own terms, without a kernel, plus smooth ones of higher degree that show how an outcome bends. */
final class FlexibleFit {

    /** The derivative of order p + 1 is then a quadratic, which can rise and fall. */
    private static final int FURTHER_DEGREES = 3;

    /** A larger window is thinned, to bound the memory. */
    private static final int MOST_ROWS = 1_000_000;

    /** The density is read between τ ± this step, which a few hundred residuals can resolve. */
    private static final double NOISE_STEP = 0.1;

    /** The step takes at most this share of the nearer tail, whose last rows are wild. */
    private static final double MOST_OF_TAIL = 0.7;

    private final List<int[]> rows;
    private final IntToDoubleFunction outcome;
    private final LocalRegression local;
    private final Work work;
    private final double reach;

    /** The mean products, over the rows, of the further terms' derivatives of order p + 1. */
    private final double[][] products;

    FlexibleFit(Window window, int order, IntToDoubleFunction outcome, Work work) {
        this.outcome = outcome;
        this.work = work;
        rows = Strides.blocks(window, 1 + (window.size() - 1) / MOST_ROWS);
        reach = Math.max(window.reachLeft(), window.reachRight());
        List<CovariateColumn> terms = new ArrayList<>();
        for (int rise = 0; rise < FURTHER_DEGREES; rise++) {
            int degree = order + 1 + rise;
            terms.add(new CovariateColumn(
                    Term.numeric("", 1), row -> power(window.sides().offset(row) / reach, degree), 0, 0));
        }
        double centre = LocalDesign.roughMedian(window, outcome);
        // Few distinct values of x leave no room for the highest degrees, which are then dropped.
        local = LocalRegression.keepingIndependent(
                new LocalDesign(window, order, Kernel.UNIFORM, terms),
                design -> work.map(rows.size(), index -> design.block(rows.get(index), outcome, centre)),
                work);
        products = derivativeProducts(
                local.design().covariates().stream().mapToInt(terms::indexOf).toArray());
    }

    private static double power(double base, int exponent) {
        double result = 1;
        for (int k = 0; k < exponent; k++) {
            result *= base;
        }
        return result;
    }

    private double[][] derivativeProducts(int[] rises) {
        Window window = local.design().window();
        double[] moments = new double[2 * FURTHER_DEGREES - 1];
        for (int[] some : rows) {
            for (int row : some) {
                double term = window.sample().weight(row);
                for (int m = 0; m < moments.length; m++) {
                    moments[m] += term;
                    term *= window.sides().offset(row) / reach;
                }
            }
        }
        double[] factors = Arrays.stream(rises)
                .mapToDouble(rise ->
                        CombinatoricsUtils.factorialDouble(local.design().order() + 1 + rise)
                                / CombinatoricsUtils.factorialDouble(rise))
                .toArray();
        double[][] result = new double[rises.length][rises.length];
        for (int j = 0; j < rises.length; j++) {
            int own = j;
            Arrays.setAll(result[j], k -> factors[own] * factors[k] * moments[rises[own] + rises[k]] / moments[0]);
        }
        return result;
    }

    /** The coefficients at each of the rising quantiles. */
    List<double[]> quantiles(double[] taus) {
        return QuantileSolver.solve(local.regression(), taus, work);
    }

    /** The coefficients of least squares. */
    double[] mean() {
        return new MeanFit(local, rows::get, outcome, work).coefficients();
    }

    /** The root mean square, over the rows, of a fitted curve's derivative of order p + 1. */
    double bend(double[] coefficients) {
        double[] further = Arrays.copyOfRange(coefficients, local.design().polynomialTerms(), coefficients.length);
        double size = Vectors.absoluteSum(further);
        if (size <= local.regression().onFitTolerance(coefficients)) {
            return 0;
        }
        double square = Matrices.quadraticForm(products, Vectors.scaled(1 / size, further));
        return size * Math.sqrt(Math.abs(square)) / power(reach, local.design().order() + 1);
    }

    /** Roughly √(τ(1 − τ)) over the density at a fitted quantile: the noise of one row. It is zero on a lump. */
    double noise(double tau, double[] coefficients) {
        double[] residuals = local.regression().probeResiduals(coefficients);
        Arrays.sort(residuals);
        double step = Math.min(NOISE_STEP, MOST_OF_TAIL * Math.min(tau, 1 - tau));
        double spread =
                residuals[(int) ((tau + step) * residuals.length)] - residuals[(int) ((tau - step) * residuals.length)];
        return spread <= local.regression().onFitTolerance(coefficients)
                ? 0
                : Math.sqrt(tau * (1 - tau)) * spread / (2 * step);
    }

    /** The standard deviation of a fit's residuals, whatever its intercept. */
    double spread(double[] coefficients) {
        double sum = 0;
        double squares = 0;
        for (RowBlock block : local.regression().blocks()) {
            double[] residuals = new double[block.size()];
            block.residuals(coefficients, residuals);
            sum += Vectors.dot(residuals, block.weights());
            Vectors.multiply(residuals, residuals, residuals, residuals.length);
            squares += Vectors.dot(residuals, block.weights());
        }
        double total = local.regression().totalWeight();
        return Math.sqrt(Math.max(0, squares / total - Math.pow(sum / total, 2)));
    }

    /** The bend that a noise of 1 in each row gives the curve of least squares, in the root mean square. */
    double bendOfNoise() {
        Regression regression = local.regression();
        int first = local.design().polynomialTerms();
        double squaredWeights = regression.blocks().stream()
                .mapToDouble(block -> Vectors.dot(block.weights(), block.weights()))
                .sum();
        double trace = Arrays.stream(regression.factor().inverseFactor())
                .mapToDouble(direction ->
                        Matrices.quadraticForm(products, Arrays.copyOfRange(direction, first, direction.length)))
                .sum();
        return Math.sqrt(Math.abs(trace) * squaredWeights / regression.totalWeight())
                / power(reach, local.design().order() + 1);
    }
}
