package org.qrkd.benchmarks.accuracy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.FuzzyEstimator;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.numeric.Normal;

/** Fuzzy kinks in which people choose a treatment, for a reason that moves their outcome too. They keep their rank. */
final class Treatments {
    private static final Variables COLUMNS = Variables.of("y", "x").withTreatment("treated");
    private static final int CLUSTER_SIZE = 10;

    /** An outcome without treatment, from the running variable and the person's rank. */
    interface Untreated {
        double at(double x, double rank);
    }

    /** Two fifths are treated at the kink, so those whom it moves have middling ranks. */
    static final Scenario STRONG = new Scenario(
            "chosen-strong", source(0.4, 0.6, Treatments::normal, tau -> 2, false), KinkDesign.fuzzy(0), tau -> 2);

    private Treatments() {}

    private static double normal(double x, double rank) {
        return 0.5 * x + 0.1 * x * x + Normal.quantile(rank);
    }

    static List<Scenario> all() {
        return List.of(
                chosen("chosen-constant", 0.8, Treatments::normal, tau -> 2),
                chosen("chosen-rising", 0.8, Treatments::normal, tau -> 1 + tau),
                STRONG,
                chosen("chosen-weak", 0.15, Treatments::normal, tau -> 2),
                chosen("chosen-no-kink", 0, Treatments::normal, tau -> 2),
                chosen(
                        "chosen-skewed-dip",
                        0.8,
                        (x, rank) -> -0.2 * Math.exp(-4 * x * x) - 0.6 * Math.log1p(-rank),
                        tau -> 0.5),
                new Scenario(
                        "chosen-clustered",
                        source(0.1, 0.8, Treatments::normal, tau -> 2, true),
                        KinkDesign.fuzzy(0),
                        tau -> 2),
                new Scenario("", dose(), KinkDesign.fuzzy(0), tau -> 0.5 + tau)
                        .with("chosen-dose", QrkdEstimator.withDefaults().withFuzzy(FuzzyEstimator.INSTRUMENTAL)));
    }

    /** A tenth are treated at the kink, and {@code bend} more per unit of distance from it. */
    static Scenario chosen(String name, double bend, Untreated untreated, DoubleUnaryOperator effect) {
        return new Scenario(name, source(0.1, bend, untreated, effect, false), KinkDesign.fuzzy(0), effect);
    }

    private static Scenario.Source source(
            double atKink, double bend, Untreated untreated, DoubleUnaryOperator effect, boolean clustered) {
        return Scenario.rows(clustered ? COLUMNS.withCluster("cluster") : COLUMNS, noise -> {
            double[] placeAndShock = new double[2];
            return row -> {
                if (!clustered || row % CLUSTER_SIZE == 0) {
                    placeAndShock[0] = noise.uniform(-1, 1);
                    placeAndShock[1] = noise.normal();
                }
                double x = placeAndShock[0] + (clustered ? noise.uniform(-0.05, 0.05) : 0);
                double score = Math.sqrt(0.5) * (placeAndShock[1] + noise.normal());
                double rank = Normal.cumulative(score);
                double treated =
                        Normal.cumulative(-0.6 * score + 0.8 * noise.normal()) < atKink + bend * Math.abs(x) ? 1 : 0;
                double y = untreated.at(x, rank) + treated * effect.applyAsDouble(rank);
                return clustered
                        ? new double[] {y, x, treated, Math.floorDiv(row, CLUSTER_SIZE)}
                        : new double[] {y, x, treated};
            };
        });
    }

    /** A treatment that comes in any amount. */
    private static Scenario.Source dose() {
        return Scenario.rows(COLUMNS, noise -> row -> {
            double x = noise.normal();
            double score = noise.normal();
            double dose = 2 * Math.max(x, 0) + 0.5 * Math.exp(0.3 * score + 0.4 * noise.normal());
            return new double[] {x + 0.5 * score + dose * (0.5 + Normal.cumulative(score)), x, dose};
        });
    }
}
