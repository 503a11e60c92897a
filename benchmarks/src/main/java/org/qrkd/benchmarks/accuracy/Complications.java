package org.qrkd.benchmarks.accuracy;

import java.util.List;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.numeric.Normal;
import org.qrkd.sample.Sample;
import org.qrkd.sample.SampleBuilder;
import org.qrkd.simulation.KnownDesign;

/** The paper's constant effect, with one complication of real studies each. The policy is max(x, 0). */
final class Complications {
    private static final Variables PLAIN = Variables.of("y", "x");
    private static final KinkDesign SHARP = KinkDesign.sharp(0, 0, 1);
    private static final String[] NO_LABELS = {};
    private static final int CLUSTER_SIZE = 20;

    static final List<Scenario> ALL = List.of(
            new Scenario("covariates", Complications::covariates, SHARP, tau -> 1),
            Curves.scenario("t3", Noise::normal, (x, noise) -> median(x) + 0.4 * noise.studentT3(), tau -> 1),
            Scenario.of(KnownDesign.RISING)
                    .with(
                            "81-quantiles",
                            QrkdEstimator.withDefaults().withQuantiles(QuantileGrid.range(0.1, 0.9, 0.01))),
            new Scenario("fuzzy", Complications::fuzzy, KinkDesign.fuzzy(0), tau -> 1),
            new Scenario("clustered", Complications::clustered, SHARP, tau -> 1),
            new Scenario("weighted", Complications::weighted, SHARP, tau -> 1),
            // Jittered quantiles interpolate the unrounded ones, whose effect is taken as the truth.
            Curves.scenario("", Noise::normal, (x, noise) -> Math.rint(5 * median(x) + 2 * noise.normal()), tau -> 5)
                    .with("jittered", QrkdEstimator.withDefaults().withJitter(1)));

    private Complications() {}

    private static double median(double x) {
        return Math.abs(x) / 2 + 1.25 * x + 0.1 * x * x;
    }

    /** One covariate shifts the outcome and goes with x, one scales it, and a third is nominal. */
    private static Sample covariates(int rows, long seed) {
        Noise noise = new Noise(seed);
        SampleBuilder builder = Sample.builder(PLAIN.withCovariates(
                List.of(Covariate.numeric("shift"), Covariate.numeric("scale"), Covariate.nominal("group"))));
        for (int row = 0; row < rows; row++) {
            double x = noise.normal();
            double shift = 0.5 * x + noise.normal();
            double scale = noise.uniform(0.2, 0.8);
            int group = (int) noise.uniform(0, 4);
            double y = median(x) + shift + 0.3 * group + scale * noise.normal();
            builder.add(row, new double[] {y, x, shift, scale}, new String[] {Integer.toString(group)});
        }
        return builder.build();
    }

    /** People stray from the rule, for a reason that moves their outcome too. */
    private static Sample fuzzy(int rows, long seed) {
        Noise noise = new Noise(seed);
        SampleBuilder builder = Sample.builder(PLAIN.withTreatment("treatment"));
        for (int row = 0; row < rows; row++) {
            double x = noise.normal();
            double stray = 0.3 * noise.normal();
            double treatment = 0.8 * Math.max(x, 0) + 0.2 * x + stray;
            double y = treatment + x + 0.1 * x * x + 0.5 * stray + 0.4 * noise.normal();
            builder.add(row, new double[] {y, x, treatment}, NO_LABELS);
        }
        return builder.build();
    }

    /** A cluster's rows share four fifths of the variance of x, and half that of the error. */
    private static Sample clustered(int rows, long seed) {
        Noise noise = new Noise(seed);
        SampleBuilder builder = Sample.builder(PLAIN.withCluster("cluster"));
        for (int cluster = 0; cluster < rows / CLUSTER_SIZE; cluster++) {
            double place = Math.sqrt(0.8) * noise.normal();
            double shock = noise.normal();
            for (int row = 0; row < CLUSTER_SIZE; row++) {
                double x = place + Math.sqrt(0.2) * noise.normal();
                double y = median(x) + 0.3 * (shock + noise.normal());
                builder.add(row, new double[] {y, x}, new String[] {Integer.toString(cluster)});
            }
        }
        return builder.build();
    }

    /** High outcomes are oversampled right of the kink, which would bend an unweighted fit. */
    private static Sample weighted(int rows, long seed) {
        Noise noise = new Noise(seed);
        SampleBuilder builder = Sample.builder(PLAIN.withWeights("weight"));
        for (int row = 0; row < rows; ) {
            double x = noise.normal();
            double z = noise.normal();
            double chance = 0.2 + 0.8 * Normal.cumulative(z * Math.max(x, 0) - 0.5);
            if (noise.uniform(0, 1) < chance) {
                builder.add(row++, new double[] {median(x) + 0.4 * z, x, 1 / chance}, NO_LABELS);
            }
        }
        return builder.build();
    }
}
