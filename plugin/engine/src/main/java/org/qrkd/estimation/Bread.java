package org.qrkd.estimation;

import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.Vectors;
import org.qrkd.solver.Regression;

/**
 * J = Σ w f z z', with f the residuals' density at zero.
 *
 * @param rows how many rows of equal weight stand behind it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Bread(double[][] sums, double rows, Regression regression) {
    /** Every row gets this share of the mean density, so that a category with no row near the fit leaves J regular. */
    private static final double DENSITY_FLOOR = 1e-4;

    /** For the scores, an even density counts as so many rows per regressor. Noise in J would only widen their band. */
    private static final double EVEN_ROWS = 4;

    Cholesky forSandwich() {
        return withEvenDensity(DENSITY_FLOOR);
    }

    Cholesky forScores() {
        return withEvenDensity(Math.max(DENSITY_FLOOR, EVEN_ROWS * sums.length / rows));
    }

    private Cholesky withEvenDensity(double share) {
        double[][] blend = new double[sums.length][];
        for (int j = 0; j < blend.length; j++) {
            blend[j] = sums[j].clone();
            Vectors.addScaled(
                    blend[j],
                    share * sums[0][0] / regression.totalWeight(),
                    regression.gram()[j]);
        }
        return new Cholesky(blend);
    }
}
