package org.qrkd.benchmarks.accuracy;

import static org.qrkd.benchmarks.accuracy.Scenario.PLAIN;
import static org.qrkd.benchmarks.accuracy.Scenario.SHARP;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Thresholds;
import org.qrkd.design.Variables;
import org.qrkd.model.Comparison;
import org.qrkd.numeric.Normal;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

/** Designs for comparisons and for effects on shares. */
final class Questions {
    /** Far from the seeds of the first group's samples. */
    private static final long SECOND_GROUP = 1L << 40;

    private static final int CLUSTER_SIZE = 20;
    private static final int NEAR_ROWS = 400;

    private Questions() {}

    /** Two groups, of which the second has half the rows. Both are fitted with one seed, as a user's would be. */
    static Scenario compare(Scenario first, Scenario second) {
        return first.asking(
                first.equals(second) ? "two of " + first.name() : first.name() + " less " + second.name(),
                (estimator, own, rows, seed) -> Comparison.ofSeparate(
                                first.fit(estimator, rows, seed), second.fit(estimator, rows / 2, SECOND_GROUP + seed))
                        .series(),
                tau -> first.effect().applyAsDouble(tau) - second.effect().applyAsDouble(tau));
    }

    static List<Scenario> simulatedComparisons() {
        Scenario rising = Scenario.of(KnownDesign.RISING);
        Scenario plain = Scenario.of(KnownDesign.NULL);
        // The clusters' shocks move the two groups in opposite ways: the worst case.
        Scenario.Question shared = (estimator, own, rows, seed) -> Comparison.of(
                        estimator.fit(clustered(rows, seed, 1), SHARP), estimator.fit(clustered(rows, seed, -1), SHARP))
                .series();
        return List.of(
                compare(rising, rising), compare(rising, plain), plain.asking("shared clusters", shared, tau -> 0));
    }

    private static Sample clustered(int rows, long seed, int sign) {
        Noise shared = new Noise(seed);
        IntToDoubleFunction places = shared.sharedBy(CLUSTER_SIZE);
        IntToDoubleFunction shocks = shared.sharedBy(CLUSTER_SIZE);
        Scenario.Source source = Scenario.rows(PLAIN.withCluster("cluster"), own -> row -> {
            double x = places.applyAsDouble(row) + 0.2 * own.normal();
            return new double[] {
                0.5 * x + sign * shocks.applyAsDouble(row) + own.normal(), x, Math.floorDiv(row, CLUSTER_SIZE)
            };
        });
        return source.sample(rows, seed + (2 + sign) * SECOND_GROUP);
    }

    /** With the automatic thresholds. The truth is the effect on the share above each. */
    static Scenario shares(Scenario scenario, DoubleUnaryOperator truth) {
        return scenario.asking(
                "shares of " + scenario.name(),
                (estimator, own, rows, seed) -> estimator
                        .shares(own.source().sample(rows, seed), own.kink(), Thresholds.auto())
                        .series(),
                truth);
    }

    /** For a design with no kink, whose outcome is cut in two. Each sample has its own share at the kink, from 2% to 98%. */
    static Scenario yesOrNo(Scenario scenario) {
        Scenario.Question question = (estimator, own, rows, seed) -> {
            Sample sample = own.source().sample(rows, seed);
            double[] near = IntStream.range(0, sample.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> Math.abs(sample.running(row))))
                    .limit(NEAR_ROWS)
                    .mapToDouble(sample::outcome)
                    .sorted()
                    .toArray();
            double drawn = near[(int) (near.length * new Noise(-seed).uniform(0.02, 0.98))];
            // A cap has no rows above it.
            double cut = drawn < near[near.length - 1] ? drawn : Math.nextDown(drawn);
            // Its one share is its mean.
            return estimator
                    .shares(sample.withOutcome(row -> sample.outcome(row) > cut ? 1 : 0), own.kink(), Thresholds.of(0))
                    .series();
        };
        return scenario.asking("yes or no of " + scenario.name(), question, threshold -> 0);
    }

    /** An effect moves a share by so much times the outcome's density at the threshold, here a normal one about zero. */
    private static DoubleUnaryOperator normalShift(double effect, double spread) {
        return threshold -> effect * Normal.density(threshold / spread) / spread;
    }

    static List<Scenario> simulatedShares() {
        Scenario gentle = Curves.curve("gentle", Noise::normal, (x, noise) -> 0.2 * x + noise.normal());
        Scenario steep = Curves.curve("steep", Noise::normal, (x, noise) -> x + 0.1 * x * x + 0.5 * noise.normal());
        Scenario capped = Curves.scenario(
                "capped weeks",
                noise -> noise.uniform(-1, 1),
                (x, noise) -> Math.min(26, Math.ceil((20 + 3 * x + 8 * Math.max(x, 0)) * noise.exponential())),
                tau -> 0);
        return List.of(
                shares(gentle, normalShift(0.5, 1)),
                shares(steep, normalShift(0.5, 0.5)),
                shares(capped, threshold -> 8 * Math.floor(threshold) / 400 * Math.exp(-Math.floor(threshold) / 20)),
                shares(Complications.CLUSTERED, normalShift(1, 0.3 * Math.sqrt(2))),
                shares(Complications.WEIGHTED, normalShift(1, 0.4)),
                shares(fuzzy(), normalShift(0.25, Math.hypot(0.225, 1))),
                shares(covariates(), normalShift(0.5, Math.sqrt(2))));
    }

    private static Scenario fuzzy() {
        Scenario.Source source = Scenario.rows(PLAIN.withTreatment("treatment"), noise -> row -> {
            double x = noise.normal();
            double stray = 0.3 * noise.normal();
            double treatment = 2 * Math.max(x, 0) + stray;
            return new double[] {0.25 * treatment + 0.5 * stray + noise.normal(), x, treatment};
        });
        return new Scenario("fuzzy", source, KinkDesign.fuzzy(0), tau -> 0.25);
    }

    private static Scenario covariates() {
        Variables columns = PLAIN.withCovariates(List.of(Covariate.numeric("shift"), Covariate.nominal("group")));
        Scenario.Source source = Scenario.rows(columns, noise -> row -> {
            double x = noise.normal();
            double shift = 0.3 * x + noise.normal();
            return new double[] {0.5 * Math.max(x, 0) + shift + noise.normal(), x, shift, row % 5};
        });
        return new Scenario("covariates", source, SHARP, tau -> 0.5);
    }

    /** A new smooth curve for each sample, with the policy's effect taken out again, so that no share has a kink. */
    static List<Scenario> curvesWithoutEffect() {
        return RandomCurves.ofLevel().stream()
                .filter(scenario -> scenario.name().endsWith("s0.3"))
                .map(scenario -> {
                    Scenario.Source source = (rows, seed) -> {
                        Sample sample = scenario.source().sample(rows, seed);
                        return sample.withOutcome(row -> sample.outcome(row) - 0.5 * Math.max(sample.running(row), 0));
                    };
                    return new Scenario(scenario.name(), source, SHARP, tau -> 0);
                })
                .toList();
    }
}
