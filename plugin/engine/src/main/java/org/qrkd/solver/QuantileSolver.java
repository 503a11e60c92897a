package org.qrkd.solver;

import java.util.List;
import org.qrkd.parallel.Work;

/** Exact weighted quantile regression on a grid of quantiles. */
public final class QuantileSolver {
    /** Longer paths reuse more; more paths keep more threads busy. */
    private static final int QUANTILES_PER_PAIR_OF_PATHS = 42;

    private QuantileSolver() {}

    /** The coefficients at each of the rising quantiles: a vertex that minimises Σ w ρ_τ(y − z'β). */
    public static List<double[]> solve(Regression regression, double[] taus, Work work) {
        int paths = taus.length < 4 ? 1 : 2 * (1 + taus.length / QUANTILES_PER_PAIR_OF_PATHS);
        double[][] coefficients = new double[taus.length][];
        Runnable solvedOne = work.ticker(taus.length);
        work.forEach(paths, index -> {
            int from = index * taus.length / paths;
            int to = (index + 1) * taus.length / paths;
            QuantilePath path = new QuantilePath(regression, work);
            // Paths run from the middle outward, where a guess continues the curve best.
            boolean downward = 2 * index + 1 < paths;
            for (int step = 0; step < to - from; step++) {
                int k = downward ? to - 1 - step : from + step;
                coefficients[k] = path.solve(taus[k]);
                solvedOne.run();
            }
        });
        return List.of(coefficients);
    }
}
