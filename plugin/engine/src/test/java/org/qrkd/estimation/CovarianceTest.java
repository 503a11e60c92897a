package org.qrkd.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qrkd.design.FitSettings;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.local.Sides;
import org.qrkd.model.Provenance;
import org.qrkd.parallel.Work;
import org.qrkd.run.Monitor;
import org.qrkd.sample.Sample;

class CovarianceTest {
    private final Work work = new Work(Monitor.NONE, 1);
    private final Random random = new Random(1);
    private final Map<String, double[]> columns = Map.of(
            "x", random.doubles(2000, -1, 1).toArray(),
            "y", random.doubles(2000).toArray(),
            "town", random.ints(2000, 0, 20).asDoubleStream().toArray());

    private List<QuantileFit> fits(Variables variables, double... widths) {
        Sample sample = Sample.of(variables, columns, Map.of());
        Provenance source =
                new Provenance("", variables, KinkDesign.sharp(0, 0, 1), FitSettings.DEFAULTS, sample.rows());
        return IntStream.range(0, widths.length)
                .mapToObj(k -> WindowFit.of(new Sides(sample, 0).window(widths[k]), source, false, 1, work)
                        .quantiles(new double[] {0.3 + 0.3 * k}, Optional.empty(), work)
                        .get(0))
                .toList();
    }

    /** With two windows the rows must be summed. Within one, its cross products serve. */
    @Test
    void independentRowsAreNotSummedByClusterInAnyWindows() {
        Variables plain = Variables.of("y", "x");
        double[][] expected = Covariance.ofIndependentRows(fits(plain, 0.9, 0.5), work);
        List<QuantileFit> clustered = fits(plain.withCluster("town"), 0.9, 0.5);

        double[][] found = Covariance.ofIndependentRows(clustered, work);

        assertThat(found[0][1]).isCloseTo(expected[0][1], withinPercentage(1e-8));
        assertThat(found[1][1])
                .isCloseTo(Covariance.ofIndependentRows(clustered.subList(1, 2), work)[0][0], withinPercentage(1e-8));
    }
}
