package org.qrkd.benchmarks.accuracy;

import static org.qrkd.benchmarks.accuracy.Scenario.PLAIN;
import static org.qrkd.benchmarks.accuracy.Scenario.SHARP;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.numeric.Normal;
import org.qrkd.simulation.KnownDesign;

/** The paper's constant effect, with one complication of real studies each. The policy is max(x, 0). */
final class Complications {
    private static final int CLUSTER_SIZE = 20;

    static final Scenario CLUSTERED = new Scenario(
            "clustered", Scenario.rows(PLAIN.withCluster("cluster"), Complications::clustered), SHARP, tau -> 1);
    static final Scenario WEIGHTED = new Scenario(
            "weighted", Scenario.rows(PLAIN.withWeights("weight"), Complications::weighted), SHARP, tau -> 1);
    static final List<Scenario> ALL = List.of(
            new Scenario("covariates", covariates(), SHARP, tau -> 1),
            Curves.scenario("t3", Noise::normal, (x, noise) -> median(x) + 0.4 * noise.studentT3(), tau -> 1),
            Scenario.of(KnownDesign.RISING)
                    .with(
                            "81-quantiles",
                            QrkdEstimator.withDefaults().withQuantiles(QuantileGrid.range(0.1, 0.9, 0.01))),
            new Scenario("fuzzy", fuzzy(), KinkDesign.fuzzy(0), tau -> 1),
            CLUSTERED,
            WEIGHTED,
            // Jittered quantiles interpolate the unrounded ones, whose effect is taken as the truth.
            Curves.scenario("", Noise::normal, (x, noise) -> Math.rint(5 * median(x) + 2 * noise.normal()), tau -> 5)
                    .with("jittered", QrkdEstimator.withDefaults().withJitter(1)));

    private Complications() {}

    private static double median(double x) {
        return Math.abs(x) / 2 + 1.25 * x + 0.1 * x * x;
    }

    /** One covariate shifts the outcome and goes with x, one scales it, and a third is nominal. */
    private static Scenario.Source covariates() {
        List<Covariate> three =
                List.of(Covariate.numeric("shift"), Covariate.numeric("scale"), Covariate.nominal("group"));
        return Scenario.rows(PLAIN.withCovariates(three), noise -> row -> {
            double x = noise.normal();
            double shift = 0.5 * x + noise.normal();
            double scale = noise.uniform(0.2, 0.8);
            int group = (int) noise.uniform(0, 4);
            return new double[] {median(x) + shift + 0.3 * group + scale * noise.normal(), x, shift, scale, group};
        });
    }

    /** People stray from the rule, for a reason that moves their outcome too. */
    private static Scenario.Source fuzzy() {
        return Scenario.rows(PLAIN.withTreatment("treatment"), noise -> row -> {
            double x = noise.normal();
            double stray = 0.3 * noise.normal();
            double treatment = 0.8 * Math.max(x, 0) + 0.2 * x + stray;
            return new double[] {treatment + x + 0.1 * x * x + 0.5 * stray + 0.4 * noise.normal(), x, treatment};
        });
    }

    /** A cluster's rows share four fifths of the variance of x, and half that of the error. */
    private static Scenario.RowMaker clustered(Noise noise) {
        IntToDoubleFunction places = noise.sharedBy(CLUSTER_SIZE);
        IntToDoubleFunction shocks = noise.sharedBy(CLUSTER_SIZE);
        return row -> {
            double place = Math.sqrt(0.8) * places.applyAsDouble(row);
            double shock = shocks.applyAsDouble(row);
            double x = place + Math.sqrt(0.2) * noise.normal();
            return new double[] {median(x) + 0.3 * (shock + noise.normal()), x, Math.floorDiv(row, CLUSTER_SIZE)};
        };
    }

    /** So many regions, which span x. Each has a level, a slope and a bend at the kink of its own. */
    static Scenario regions(int count) {
        Scenario.Source source = Scenario.rows(PLAIN.withCluster("region"), noise -> {
            double[] shocks =
                    DoubleStream.generate(noise::normal).limit(3L * count).toArray();
            return row -> {
                double x = noise.uniform(-1, 1);
                int own = 3 * (row % count);
                double shock = shocks[own] + shocks[own + 1] * x + shocks[own + 2] * Math.max(x, 0);
                return new double[] {0.5 * shock + noise.normal(), x, own};
            };
        });
        return new Scenario(count + "-regions", source, SHARP, tau -> 0);
    }

    /** High outcomes are oversampled right of the kink, which would bend an unweighted fit. */
    private static Scenario.RowMaker weighted(Noise noise) {
        return row -> {
            while (true) {
                double x = noise.normal();
                double z = noise.normal();
                double chance = 0.2 + 0.8 * Normal.cumulative(z * Math.max(x, 0) - 0.5);
                if (noise.uniform(0, 1) < chance) {
                    return new double[] {median(x) + 0.4 * z, x, 1 / chance};
                }
            }
        };
    }
}
