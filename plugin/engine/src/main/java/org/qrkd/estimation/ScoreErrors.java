package org.qrkd.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qrkd.local.MeanFit;
import org.qrkd.local.Window;
import org.qrkd.parallel.Work;
import org.qrkd.variance.VarianceEstimator;

/** The joint errors of the rank scores Σ a s, and in a fuzzy kink of each quantile's first stage. */
final class ScoreErrors {
    private final int count;

    /** The scores come first, and any first stages after them. */
    private final double[][] covariance;

    ScoreErrors(List<QuantileFit> fits, Work work) {
        count = fits.size();
        List<QuantileFit> scores = fits.stream().map(fit -> fit.ofScore(1)).toList();
        double[][] independent = Covariance.ofIndependentRows(scores, work);
        if (!fits.get(0).needsInfluence()) {
            covariance = independent;
            return;
        }
        boolean fuzzy = fits.get(0).policy().firstStage().isPresent();
        covariance = VarianceEstimator.of(Covariance.widest(fits).window())
                .covariance(
                        fuzzy ? 2 * count : count,
                        rows -> {
                            double[][] sums =
                                    Arrays.copyOf(Covariance.influences(scores, rows), fuzzy ? 2 * count : count);
                            for (int k = count; k < sums.length; k++) {
                                PolicyChange policy = fits.get(k - count).policy();
                                sums[k] = k > count
                                                && policy.equals(
                                                        fits.get(k - count - 1).policy())
                                        ? sums[k - 1].clone()
                                        : policy.firstStage().orElseThrow().influence(rows);
                            }
                            return sums;
                        },
                        work);
        for (int k = 0; k < count; k++) {
            // Rows on a lump share one average score, which hides the variance that they have beside it.
            if (fits.get(k).massPoint().isPresent() || !fits.get(k).hasError()) {
                covariance[k][k] = Math.max(covariance[k][k], independent[k][k]);
            }
        }
    }

    private ScoreErrors(int count, double[][] covariance) {
        this.count = count;
        this.covariance = covariance;
    }

    /**
     * For least squares, where a change in slope stands for the score.
     *
     * @param fits so many outcomes' fits, and then any first stages
     * @param window holds the rows of all fits
     */
    static ScoreErrors ofMeans(List<MeanFit> fits, int count, Window window, Work work) {
        return new ScoreErrors(
                count,
                VarianceEstimator.of(window)
                        .covariance(
                                fits.size(),
                                rows -> fits.stream()
                                        .map(fit -> fit.influence(rows))
                                        .toArray(double[][]::new),
                                work));
    }

    /** Of the score less a multiple of the first stage. */
    double ofRatio(int k, double multiple) {
        double part = multiple * ofFirstStage(k);
        double correlation = correlationWithFirstStage(k);
        return Math.hypot(ofScore(k) - correlation * part, part * Math.sqrt(1 - correlation * correlation));
    }

    double ofScore(int k) {
        return Math.sqrt(covariance[k][k]);
    }

    /** Zero for a sharp kink. */
    double ofFirstStage(int k) {
        return covariance.length > count ? Math.sqrt(covariance[count + k][count + k]) : 0;
    }

    double correlationWithFirstStage(int k) {
        return covariance.length > count ? correlation(k, count + k) : 0;
    }

    private double correlation(int j, int k) {
        double value = covariance[j][k] / Math.sqrt(covariance[j][j]) / Math.sqrt(covariance[k][k]);
        return j == k ? 1 : Double.isFinite(value) ? Math.max(-1, Math.min(1, value)) : 0;
    }

    /**
     * The correlations of the effects' errors.
     *
     * @param firstStageParts by quantile, the first stage's error as a signed multiple of the score's
     */
    double[][] correlations(double[] firstStageParts) {
        double[][] mixed = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < count; k++) {
                mixed[j][k] = correlation(j, k);
                if (covariance.length > count) {
                    mixed[j][k] += firstStageParts[j] * correlation(count + j, k)
                            + firstStageParts[k] * correlation(j, count + k)
                            + firstStageParts[j] * firstStageParts[k] * correlation(count + j, count + k);
                }
            }
        }
        double[] sizes = IntStream.range(0, count)
                .mapToDouble(k -> Math.sqrt(Math.max(mixed[k][k], 1e-12)))
                .toArray();
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < count; k++) {
                mixed[j][k] = j == k ? 1 : mixed[j][k] / (sizes[j] * sizes[k]);
            }
        }
        return mixed;
    }
}
