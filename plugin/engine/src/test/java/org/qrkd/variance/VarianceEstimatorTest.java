package org.qrkd.variance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qrkd.design.Variables;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.parallel.Work;
import org.qrkd.run.Monitor;
import org.qrkd.sample.Sample;

class VarianceEstimatorTest {
    private static final int ROWS = 40_000;

    /** Few clusters are summed in the rows' order, and many in their own. One may span many batches. */
    @ParameterizedTest
    @CsvSource({"7, 0", "900, 0.5", "30000, 0", "60000, 0.3"})
    void agreesWithSumsClusterByClusterOnAnyThreads(int clusters, double shareOfLargest) {
        Random random = new Random(1);
        Sample sample = Sample.of(
                Variables.of("y", "x").withCluster("id"),
                Map.of(
                        "x", random.doubles(ROWS, -1, 1).toArray(),
                        "y", random.doubles(ROWS, -1, 2).toArray(),
                        "id",
                                random.doubles(ROWS)
                                        .map(u -> u < shareOfLargest ? 5 : random.nextInt(clusters))
                                        .toArray()),
                Map.of());
        Window window = new Sides(sample, 0).window(0.9);
        double[][] sums = new double[sample.clusterCount()][2];
        for (int row = window.from(); row < window.to(); row++) {
            sums[sample.cluster(row)][0] += sample.outcome(row);
            sums[sample.cluster(row)][1] += sample.running(row);
        }
        VarianceEstimator.Influences values = rows -> new double[][] {
            Arrays.stream(rows).mapToDouble(sample::outcome).toArray(),
            Arrays.stream(rows).mapToDouble(sample::running).toArray()
        };
        double[][] found = VarianceEstimator.of(window).covariance(2, values, new Work(Monitor.NONE, 3));
        assertThat(found[0][1])
                .isCloseTo(Arrays.stream(sums).mapToDouble(s -> s[0] * s[1]).sum(), withinPercentage(1e-8));
        assertThat(found[0][0])
                .isCloseTo(Arrays.stream(sums).mapToDouble(s -> s[0] * s[0]).sum(), withinPercentage(1e-8));
        assertThat(VarianceEstimator.of(window).variances(2, values, new Work(Monitor.NONE, 1)))
                .containsExactly(found[0][0], found[1][1]);
        assertThat(VarianceEstimator.of(window).variance(values.of(Window.rows(window.from(), window.size()))[0]))
                .isCloseTo(found[0][0], withinPercentage(1e-8));
    }
}
