package org.qrkd.smoothness;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.qrkd.numeric.Cholesky;
import org.qrkd.numeric.Vectors;

/** One estimate per column of a profile, with their covariance. */
public final class Measurement {
    private final double[] estimates;
    private final double[][] covariance;

    Measurement(Profile profile, Profile.Sum sum, double[] estimates) {
        this.estimates = estimates;
        covariance = profile.covariance(sum);
    }

    public double estimate(int column) {
        return estimates[column];
    }

    public double variance(int column) {
        return covariance[column][column];
    }

    /** The chi-squared test that all are zero; 1 where every column follows its curve exactly. */
    public double pValue() {
        Cholesky factor = new Cholesky(covariance);
        long freedom = IntStream.range(0, estimates.length)
                .filter(k -> !factor.isDependent(k))
                .count();
        double[] scores = factor.whiten(estimates);
        return freedom == 0 ? 1 : Gamma.regularizedGammaQ(freedom / 2.0, Vectors.dot(scores, scores) / 2);
    }
}
