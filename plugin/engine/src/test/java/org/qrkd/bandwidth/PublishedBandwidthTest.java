package org.qrkd.bandwidth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qrkd.FlatSamples;
import org.qrkd.QrkdEstimator;
import org.qrkd.density.PublishedDensities;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.local.Sides;
import org.qrkd.simulation.KnownDesign;

class PublishedBandwidthTest {

    private static final KinkDesign KINK = KinkDesign.sharp(0, 0, 1);

    /** Expected values: numerical integration of the tricube kernel's moments in R. */
    @Test
    void thePublishedConstantsAreThoseOfTheTricubeKernel() {
        assertThat(PublishedBandwidth.biasConstant(Kernel.TRICUBE)).isCloseTo(0.36331, within(5e-6));
        assertThat(PublishedBandwidth.varianceConstant(Kernel.TRICUBE)).isCloseTo(51.878, within(5e-4));
    }

    /** An independent prototype in R found 0.52, where the truth is 0.92. */
    @Test
    void thePublishedDensityIsAsLowAsInR() {
        double mean = IntStream.range(0, 30)
                .mapToDouble(seed -> new PublishedDensities(
                                new Sides(KnownDesign.CONSTANT.sample(1000, seed), 0), Kernel.TRICUBE)
                        .ofOutcome(0))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(0.52, within(0.05));
    }

    @Test
    void thePublishedRuleApproachesItsFormula() {
        int size = 200_000;
        double median = QrkdEstimator.withDefaults()
                .withBandwidth(BandwidthRule.published())
                .selectBandwidths(FlatSamples.of(size, 1, x -> x * x), KINK)
                .bandwidths()
                .get(4)
                .width();
        // Q'' = 2 on each side, f_X = 1/2 and f_{Y|X}² = 1/(2π).
        double ratio = 1.5 * 51.878 * 0.25 * 2 * 2 * Math.PI / Math.pow(0.36331 * 4, 2);
        assertThat(median).isCloseTo(Math.pow(ratio / size, 0.2), withinPercentage(6));
    }
}
