package org.qrkd.numeric;

/** Weighted least squares for some outcomes. Rows come in blocks, which Commons Math would hold all at once. */
public final class LeastSquares {
    /** Σ w z z', and Σ w z y by outcome. */
    private final double[][] gram;

    private final double[][] moments;

    /** The regressors z of some rows. */
    public interface Regressors {
        /** Adds Σ value·z z'. */
        void addCrossProducts(double[][] target, double[] values);

        /** Adds Σ value·z. */
        void addSums(double[] target, double[] values);
    }

    public LeastSquares(int regressors, int outcomes) {
        gram = new double[regressors][regressors];
        moments = new double[outcomes][regressors];
    }

    /** Regressors that stand in an array each. */
    public static Regressors columns(double[]... columns) {
        return new Regressors() {
            @Override
            public void addCrossProducts(double[][] target, double[] values) {
                Matrices.addCrossProducts(target, columns, values, values.length);
            }

            @Override
            public void addSums(double[] target, double[] values) {
                Vectors.addScaled(target, 1, Matrices.times(columns, values));
            }
        };
    }

    /** For rows that are all at hand. */
    public static LeastSquares of(double[][] columns, double[] weights, double[]... outcomes) {
        LeastSquares fit = new LeastSquares(columns.length, outcomes.length);
        fit.add(columns(columns), weights, outcomes);
        return fit;
    }

    public void add(Regressors regressors, double[] weights, double[]... outcomes) {
        regressors.addCrossProducts(gram, weights);
        for (int k = 0; k < moments.length; k++) {
            addMoments(moments[k], regressors, weights, outcomes[k]);
        }
    }

    /** Adds Σ w z y alone, for a further outcome on rows whose factor is known. */
    public static void addMoments(double[] moments, Regressors regressors, double[] weights, double[] outcome) {
        double[] weighted = new double[outcome.length];
        Vectors.multiply(weights, outcome, weighted, weighted.length);
        regressors.addSums(moments, weighted);
    }

    /** Of Σ w z z'. */
    public Cholesky factor() {
        return new Cholesky(gram);
    }

    public double[] coefficients(int outcome) {
        return factor().solve(moments[outcome]);
    }

    /** The sum of squares that an outcome's fit accounts for. */
    public double explained(int outcome) {
        return Vectors.dot(coefficients(outcome), moments[outcome]);
    }
}
