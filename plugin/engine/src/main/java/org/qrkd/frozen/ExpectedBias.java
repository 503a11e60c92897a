package org.qrkd.frozen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qrkd.design.Kernel;
import org.qrkd.frozen.Bends.Bend;
import org.qrkd.numeric.LeastSquares;
import org.qrkd.numeric.Vectors;

/**
 * The bias, in standard errors, that a misfit leads one to expect at a bandwidth.
 *
 * <p>No single pilot polynomial is trusted. Each of many accounts says how large the lowest bend typically is and how
 * fast higher ones fade; one more says that there is none. The squared bias is averaged over the accounts by their
 * posterior probability, so it includes what the data leave open.
 */
final class ExpectedBias {
    /** Each further degree is typically this share of the one before. */
    private static final double[] SMOOTH_FADING = {0.3, 0.5, 0.75};

    private static final double[] PER_SIDE_FADING = {0.15, 0.35, 0.6};
    /** The prior probability of each fading, in either family. Together they make 1. */
    private static final double[] FADING_PRIOR = {0.22, 0.22, 0.06};
    /** The lowest bend is 1, 2, 4, … times its noise, each half as likely as the one before. */
    private static final int SIZES = 8;
    /** The prior odds of some bend against none, for the outcome's level and for its spread or skew. */
    private static final double[] PRIOR_ODDS = {0.35, 0.25, 0.25};

    private final Misfit misfit;
    private final int order;
    private final Kernel kernel;
    private final List<List<Bend>> families;
    private final List<Account> accounts = new ArrayList<>();

    /** One prior for the bends of a family. */
    private static final class Account {
        final int family;
        /** Per bend, the share of its amount that is taken as real; also the variance that remains. */
        final double[] trust;
        /** Per score. A logarithm of odds until all accounts are known. */
        final double[] probability = new double[Misfit.SCORES];

        Account(int family, int bends) {
            this.family = family;
            trust = new double[bends];
        }
    }

    ExpectedBias(Misfit misfit, int order, Kernel kernel) {
        this.misfit = misfit;
        this.order = order;
        this.kernel = kernel;
        families = List.of(Bends.smooth(misfit, order), Bends.perSide(misfit, order));
        addAccounts(0, SMOOTH_FADING);
        addAccounts(1, PER_SIDE_FADING);
        for (int score = 0; score < Misfit.SCORES; score++) {
            turnOddsIntoProbabilities(score);
        }
    }

    private void addAccounts(int family, double[] fadings) {
        for (int k = 0; k < fadings.length; k++) {
            for (int doublings = 0; doublings < SIZES; doublings++) {
                double size = 1 << doublings;
                accounts.add(account(family, size, fadings[k], FADING_PRIOR[k] / (2 * size)));
            }
        }
    }

    private Account account(int family, double size, double fading, double prior) {
        List<Bend> bends = families.get(family);
        Account account = new Account(family, bends.size());
        Arrays.setAll(account.probability, score -> Math.log(prior * PRIOR_ODDS[score]));
        for (int j = 0; j < bends.size(); j++) {
            double typical = size * Math.pow(fading, bends.get(j).rise());
            account.trust[j] = typical * typical / (1 + typical * typical);
            double penalty = Math.log1p(typical * typical);
            for (int score = 0; score < Misfit.SCORES; score++) {
                double amount = bends.get(j).amounts()[score];
                account.probability[score] += 0.5 * (account.trust[j] * amount * amount - penalty);
            }
        }
        return account;
    }

    private void turnOddsIntoProbabilities(int score) {
        double largest = 0;
        for (Account account : accounts) {
            largest = Math.max(largest, account.probability[score]);
        }
        double total = Math.exp(-largest);
        for (Account account : accounts) {
            account.probability[score] = Math.exp(account.probability[score] - largest);
            total += account.probability[score];
        }
        for (Account account : accounts) {
            account.probability[score] /= total;
        }
    }

    /** The root mean square over quantiles of bias / standard error. */
    double at(double width) {
        double[] loadings = loadings(width);
        List<double[]> biasPerAmount = families.stream()
                .map(bends -> bends.stream()
                        .mapToDouble(bend -> Vectors.dot(loadings, bend.shape()))
                        .toArray())
                .toList();
        double square = 0;
        for (int score = 0; score < Misfit.SCORES; score++) {
            double sum = 0;
            for (Account account : accounts) {
                sum += account.probability[score] * squaredBias(account, biasPerAmount.get(account.family), score);
            }
            square += Misfit.share(score) * sum;
        }
        return Math.sqrt(square);
    }

    private double squaredBias(Account account, double[] biasPerAmount, int score) {
        List<Bend> bends = families.get(account.family);
        double mean = 0;
        double variance = 0;
        for (int j = 0; j < biasPerAmount.length; j++) {
            mean += account.trust[j] * biasPerAmount[j] * bends.get(j).amounts()[score];
            variance += account.trust[j] * biasPerAmount[j] * biasPerAmount[j];
        }
        return mean * mean + variance;
    }

    /** Each bin's weight in the local fit's change of slope, over that change's standard error. */
    private double[] loadings(double width) {
        List<Misfit.Bin> bins = misfit.bins();
        double[] weights = bins.stream()
                .mapToDouble(bin -> bin.weight() * kernel.weight(bin.offset() / width))
                .toArray();
        double[][] terms = misfit.fitTerms(order);
        double[] contrast = new double[terms.length];
        contrast[1] = 1 / misfit.reachRight();
        contrast[2] = 1 / misfit.reachLeft();
        double[] loadings = new double[weights.length];
        Vectors.combine(terms, LeastSquares.of(terms, weights).factor().solve(contrast), loadings, loadings.length);
        Vectors.multiply(loadings, weights, loadings, loadings.length);
        double variance = 0;
        for (int b = 0; b < loadings.length; b++) {
            variance += loadings[b] * loadings[b] / bins.get(b).precision();
        }
        return Vectors.scaled(1 / Math.sqrt(variance), loadings);
    }
}
