package org.qrkd.benchmarks.accuracy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.qrkd.QrkdEstimator;
import org.qrkd.benchmarks.RealFiles;
import org.qrkd.design.KinkDesign;
import org.qrkd.sample.Sample;

/** Real outcomes and real curves, arranged so that the truth is known. The files are not part of the project. */
final class RealData {
    private static final double ILLINOIS_KINK = 4347;
    private static final double ILLINOIS_SLOPE = 0.0369231;
    private static final KinkDesign ILLINOIS = KinkDesign.sharp(ILLINOIS_KINK, ILLINOIS_SLOPE, 0);

    private final RealFiles files;
    private final double[] wages;

    RealData(Path folder) {
        files = new RealFiles(folder);
        wages = files.columns("illinois_ui", "high_quarter_wage")[0];
    }

    /** Illinois's wages with an outcome that is drawn apart from them, and so has no effect. */
    List<Scenario> outcomes() {
        List<Scenario> all = new ArrayList<>();
        for (String[] source : new String[][] {
            {"illinois_ui", "weeks_paid_year"},
            {"illinois_ui", "weeks_paid_first_spell"},
            {"kentucky_injury", "durat"},
        }) {
            Scenario plain = apart(source[0], source[1]);
            all.add(plain);
            all.add(plain.with(
                    plain.name() + "-jittered", QrkdEstimator.withDefaults().withJitter(1)));
        }
        all.add(apart("illinois_ui", "post_claim_earnings"));
        all.add(apart("illinois_ui", "benefits_paid_year"));
        all.add(apart("kentucky_injury", "totmed"));
        all.add(apart("sweden_grants", "pers_total"));
        // The rule's benefit times drawn weeks, so that the effect is the quantile of the weeks.
        double[] weeks = files.columns("illinois_ui", "weeks_paid_year")[0];
        Arrays.sort(weeks);
        all.add(drawn(
                "benefit-times-weeks",
                weeks,
                x -> ILLINOIS_SLOPE * Math.min(x, ILLINOIS_KINK),
                tau -> weeks[(int) (tau * weeks.length)]));
        return all;
    }

    /** A chosen treatment that has no effect, or adds a fixed amount, to a real outcome. */
    List<Scenario> treatments() {
        return Stream.of("weeks_paid_year", "post_claim_earnings")
                .flatMap(column -> {
                    double[] sorted = Arrays.stream(files.columns("illinois_ui", column)[0])
                            .sorted()
                            .toArray();
                    double gain = sorted[sorted.length / 2] / 4;
                    Treatments.Untreated drawn = (x, rank) -> sorted[(int) (rank * (sorted.length - 1))];
                    return Stream.of(
                            Treatments.chosen("chosen-" + column, 0.8, drawn, tau -> 0),
                            Treatments.chosen("chosen-" + column + "-plus", 0.8, drawn, tau -> gain));
                })
                .toList();
    }

    private Scenario apart(String file, String column) {
        return drawn(column, files.columns(file, column)[0], x -> 1, tau -> 0);
    }

    private Scenario drawn(String name, double[] values, DoubleUnaryOperator factor, DoubleUnaryOperator effect) {
        Scenario.Source source = Curves.scenario(
                        name,
                        noise -> noise.oneOf(wages),
                        (x, noise) -> factor.applyAsDouble(x) * noise.oneOf(values),
                        effect)
                .source();
        return new Scenario(name, source, ILLINOIS, effect);
    }

    /** Real curves with a kink put where no policy has one. */
    List<Scenario> placebos() {
        return List.of(
                placebo("illinois_ui", "pre_claim_earnings", "age"),
                placebo("illinois_ui", "post_claim_earnings", "pre_claim_earnings"),
                placebo("illinois_ui", "post_claim_earnings", "age"),
                placebo("kentucky_injury", "totmed", "age"));
    }

    private Scenario placebo(String file, String outcome, String running) {
        double[][] data = files.columns(file, running, outcome);
        return placebo(outcome + "-by-" + running, data[0], data[1]);
    }

    /** Each sample has its kink somewhere in the middle half of x, and so many rows drawn without replacement. */
    static Scenario placebo(String name, double[] running, double[] outcome) {
        double[] sorted = Arrays.stream(running).sorted().toArray();
        Scenario.Source source = (rows, seed) -> {
            Noise noise = new Noise(seed);
            double kink = sorted[(int) (noise.uniform(0.25, 0.75) * sorted.length)];
            double[] x = new double[Math.min(rows, running.length)];
            double[] y = new double[x.length];
            int taken = 0;
            for (int row = 0; taken < x.length; row++) {
                if (noise.uniform(0, running.length - row) < x.length - taken) {
                    x[taken] = running[row] - kink;
                    y[taken++] = outcome[row];
                }
            }
            return Sample.of(x, y);
        };
        return new Scenario(name, source, Scenario.SHARP, tau -> 0);
    }
}
