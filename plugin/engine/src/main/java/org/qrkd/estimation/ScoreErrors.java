package org.qrkd.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qrkd.local.Window;
import org.qrkd.parallel.Work;
import org.qrkd.variance.VarianceEstimator;

/** The joint errors of the rank scores Σ a s, and in a fuzzy kink of each quantile's first stage. */
final class ScoreErrors {
    private final int count;

    /** The scores come first, and any first stages after them. */
    private final double[][] covariance;

    private ScoreErrors(int count, double[][] covariance) {
        this.count = count;
        this.covariance = covariance;
    }

    static ScoreErrors ofQuantiles(List<QuantileFit> fits, Work work) {
        List<QuantileFit> scores = fits.stream().map(fit -> fit.ofScore(1)).toList();
        double[][] independent = Covariance.ofIndependentRows(scores, work);
        if (!fits.get(0).needsInfluence()) {
            return new ScoreErrors(fits.size(), independent);
        }
        ScoreErrors errors = of(
                rows -> Covariance.influences(scores, rows),
                fits.stream().map(QuantileFit::policy).toList(),
                Covariance.widest(fits).window(),
                work);
        for (int k = 0; k < fits.size(); k++) {
            // Rows on a lump share one average score, which hides the variance that they have beside it.
            if (fits.get(k).massPoint().isPresent() || !fits.get(k).hasError()) {
                errors.covariance[k][k] = Math.max(
                        errors.covariance[k][k], independent[k][k] / fits.get(k).countedShare());
            }
        }
        return errors;
    }

    /**
     * From the rows' influences on the scores.
     *
     * @param policies one for each score
     * @param window holds the rows of all fits
     */
    static ScoreErrors of(
            VarianceEstimator.Influences onScores, List<PolicyChange> policies, Window window, Work work) {
        int count = policies.size();
        int all = policies.get(0).firstStage().isPresent() ? 2 * count : count;
        VarianceEstimator.Influences influences = rows -> {
            double[][] parts = Arrays.copyOf(onScores.of(rows), all);
            for (int k = 0; count + k < all; k++) {
                parts[count + k] = k > 0 && policies.get(k).equals(policies.get(k - 1))
                        ? parts[count + k - 1].clone()
                        : policies.get(k).firstStage().orElseThrow().influence(rows);
            }
            return parts;
        };
        return new ScoreErrors(count, VarianceEstimator.of(window).covariance(all, influences, work));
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
