package org.qrkd.diagnostics;

import org.qrkd.numeric.Vectors;
import org.qrkd.sample.Sample;

/** Collects Σ ψψ' over clusters from the influence of rows, each of which comes at most once. */
final class InfluenceSums {
    private final Sample sample;
    private final double[][] products;
    private final double[][] byCluster;

    InfluenceSums(Sample sample, int columns) {
        this.sample = sample;
        products = new double[columns][columns];
        byCluster = new double[sample.variables().cluster().isPresent() ? sample.clusterCount() : 0][columns];
    }

    void add(int row, double[] influence) {
        if (byCluster.length == 0) {
            addProduct(influence);
        } else {
            Vectors.addScaled(byCluster[sample.cluster(row)], 1, influence);
        }
    }

    /** Ends the collection. */
    double[][] covariance() {
        for (double[] sum : byCluster) {
            addProduct(sum);
        }
        return products;
    }

    private void addProduct(double[] influence) {
        for (int k = 0; k < influence.length; k++) {
            Vectors.addScaled(products[k], influence[k], influence);
        }
    }
}
