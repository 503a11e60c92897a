package org.qrkd.estimation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qrkd.design.InferenceSettings;
import org.qrkd.local.LocalDesign;
import org.qrkd.numeric.GaussianDraws;
import org.qrkd.numeric.RandomStreams;
import org.qrkd.parallel.Work;

/** Simulated errors of the estimates, by quantile and draw. */
final class Draws {
    /** Pivotal draws are made in batches of this many, each from its own random stream. */
    private static final int BATCH = 256;

    private Draws() {}

    /** Of the kind that the settings name. The fits' loadings must have this covariance. */
    static double[][] of(double[][] covariance, List<QuantileFit> fits, InferenceSettings settings, Work work) {
        return switch (settings.simulation()) {
            case GAUSSIAN -> gaussian(covariance, settings, work);
            case PIVOTAL -> pivotal(fits, settings, work);
        };
    }

    /** From N(0, Σ). */
    static double[][] gaussian(double[][] covariance, InferenceSettings settings, Work work) {
        return GaussianDraws.of(covariance, settings.draws(), settings.seed(), work::checkCancelled);
    }

    /** Σ a(τ)·(τ − 1(U < τ)), with one uniform U per row and draw. */
    private static double[][] pivotal(List<QuantileFit> fits, InferenceSettings settings, Work work) {
        int batches = 1 + (settings.draws() - 1) / BATCH;
        double[][][] sums = new double[batches][fits.size()][BATCH];
        UniformRandomProvider[] streams = new UniformRandomProvider[batches];
        Arrays.setAll(streams, batch -> RandomStreams.DRAWS.stream(settings.seed(), batch));
        double[] taus = fits.stream().mapToDouble(QuantileFit::tau).toArray();
        LocalDesign widest = Covariance.widest(fits);
        for (int index = 0; index < widest.blockCount(); index++) {
            double[][] loadings = Covariance.loadings(fits, widest.rowsOfBlock(index));
            work.forEach(batches, batch -> addRows(sums[batch], loadings, taus, streams[batch]));
            work.progress((index + 1.0) / widest.blockCount());
        }
        double[][] draws = new double[fits.size()][settings.draws()];
        for (int k = 0; k < draws.length; k++) {
            int quantile = k;
            Arrays.setAll(draws[k], draw -> sums[draw / BATCH][quantile][draw % BATCH]);
        }
        return draws;
    }

    private static void addRows(double[][] sums, double[][] loadings, double[] taus, UniformRandomProvider random) {
        double[] uniforms = new double[BATCH];
        for (int row = 0; row < loadings[0].length; row++) {
            for (int draw = 0; draw < BATCH; draw++) {
                uniforms[draw] = random.nextDouble();
            }
            for (int k = 0; k < taus.length; k++) {
                if (loadings[k][row] != 0) {
                    addScores(sums[k], loadings[k][row], taus[k], uniforms);
                }
            }
        }
    }

    private static void addScores(double[] sums, double loading, double tau, double[] uniforms) {
        for (int draw = 0; draw < sums.length; draw++) {
            // The ceiling is the indicator, in a form that vectorizes.
            sums[draw] += loading * (tau - Math.ceil(tau - uniforms[draw]));
        }
    }
}
