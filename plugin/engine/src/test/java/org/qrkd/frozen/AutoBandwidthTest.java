package org.qrkd.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qrkd.FlatSamples;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.local.Sides;
import org.qrkd.parallel.Work;
import org.qrkd.run.Monitor;
import org.qrkd.sample.Sample;
import org.qrkd.sample.SampleBuilder;

class AutoBandwidthTest {
    private static final Work WORK = new Work(Monitor.NONE, 1);
    private static final KinkDesign KINK = KinkDesign.sharp(0, 0, 1);

    /** With a uniform kernel, the quadratic closest to x³ on [0, h] has the slope −0.6 h² at 0, with the variance 192 σ²/(rows·h²). */
    @Test
    void theExpectedBiasIsTheTrueOneWhereTheBendIsPlain() {
        double width = 0.5;
        int size = 400_000;
        double found = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> FlatSamples.of(size, seed, x -> 3 * Math.abs(x * x * x)))
                .map(sample -> Misfit.of(new Sides(sample, 0).window(1), 2, sample::outcome, List.of(), WORK))
                .mapToDouble(misfit -> new ExpectedBias(misfit, 2, Kernel.UNIFORM).at(width))
                .average()
                .orElseThrow();
        double bias = 2 * 3 * 0.6 * width * width;
        double meanError = Math.sqrt(2 * 192 / (size * width / 2)) / width;
        // Quantiles of a normal outcome are about 1.33 times as noisy as its mean.
        assertThat(found).isCloseTo(bias / (1.33 * meanError), withinPercentage(15));
    }

    /** Ten copies of each row, as one cluster, tell no more than the row alone. */
    @Test
    void clustersAndWeightsLowerThePrecisionOfBins() {
        Random random = new Random(1);
        SampleBuilder copies = Sample.builder(Variables.of("y", "x").withCluster("c"));
        SampleBuilder weighted = Sample.builder(Variables.of("y", "x").withWeights("w"));
        for (int row = 0; row < 5000; row++) {
            double[] values = {random.nextGaussian(), random.nextDouble(-1, 1)};
            for (int copy = 0; copy < 10; copy++) {
                copies.add(row, values, new String[] {"c" + row});
                weighted.add(row, new double[] {random.nextGaussian(), values[1], copy == 0 ? 1e6 : 1}, new String[0]);
            }
        }
        List<Double> precisions = new ArrayList<>();
        for (Sample sample : List.of(copies.build(), weighted.build())) {
            precisions.add(
                    Misfit.of(new Sides(sample, 0).window(1), 2, sample::outcome, List.of(), WORK).bins().stream()
                            .mapToDouble(Misfit.Bin::precision)
                            .sum());
        }
        assertThat(precisions).allSatisfy(precision -> assertThat(precision).isCloseTo(5000, withinPercentage(2)));
    }

    /** The effect is 2, so the treatment's bend reaches the outcome twice over and cancels in the ratio. */
    @Test
    void aBendThatTheTreatmentExplainsDoesNotNarrowAFuzzyBandwidth() {
        Random random = new Random(1);
        SampleBuilder fuzzy = Sample.builder(Variables.of("y", "x").withTreatment("t"));
        SampleBuilder sharp = Sample.builder(Variables.of("y", "x"));
        for (int row = 0; row < 20_000; row++) {
            double x = random.nextGaussian();
            double treatment = 3 * Math.max(x, 0) + 0.3 * Math.sin(3 * x + 1);
            double y = 2 * treatment + random.nextGaussian();
            fuzzy.add(row, new double[] {y, x, treatment}, new String[0]);
            sharp.add(row, new double[] {y, x}, new String[0]);
        }
        assertThat(auto(fuzzy.build(), KinkDesign.fuzzy(0))).isGreaterThan(1.5 * auto(sharp.build(), KINK));
    }

    private static double auto(Sample sample, KinkDesign design) {
        return QrkdEstimator.withDefaults()
                .withBandwidth(BandwidthRule.auto())
                .selectBandwidths(sample, design)
                .bandwidths()
                .get(0)
                .width();
    }
}
