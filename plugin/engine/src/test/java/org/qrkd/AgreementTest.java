package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.FuzzyEstimator;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Thresholds;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.Interval;
import org.qrkd.model.QrkdModel;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.simulation.KnownDesign;

/** Two ways to one number must give that number. */
class AgreementTest {
    private static final QrkdEstimator DEFAULTS = QrkdEstimator.withDefaults().withDraws(499);
    private static final KinkDesign KINK = KinkDesign.sharp(0, 0, 1);

    private final Random random = new Random(1);

    /** Rows with one x are sorted by y, so every tenth row of this panel is the least of its ten, and never at the cap. */
    @Test
    void aBalancedPanelFoolsNoProbe() {
        double[] x = IntStream.range(0, 8000)
                .mapToDouble(row -> (Math.floorDiv(row, 10) + 0.5) / 400 - 1)
                .toArray();
        double[] widths = new double[2];
        for (int panel = 0; panel < 30; panel++) {
            double[] y = Arrays.stream(x)
                    .map(u -> Math.min(1.2, u + 0.5 * Math.max(u, 0) + random.nextGaussian()))
                    .toArray();
            double[] nudged =
                    Arrays.stream(x).map(u -> u + random.nextDouble(1e-5)).toArray();
            BandwidthSelection tied = DEFAULTS.selectBandwidths(Sample.of(x, y), KINK);
            assertThat(tied.warnings()).anyMatch(warning -> warning.contains("has a cap at 1.2"));
            widths[0] += tied.meanBandwidth().orElseThrow();
            widths[1] += DEFAULTS.selectBandwidths(Sample.of(nudged, y), KINK)
                    .meanBandwidth()
                    .orElseThrow();
        }
        assertThat(widths[0]).isCloseTo(widths[1], withinPercentage(8));
    }

    /** The quantile 0.25 meets the floor at the kink, and its own bandwidth is narrow. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "published"})
    void theMeanDoesNotDependOnTheQuantiles(String rule) {
        Sample sample = Table.of(KnownDesign.NULL, 4000, 1)
                .with("y", row -> Math.max(0, 0.67 + 0.8 * row.get("x") + random.nextGaussian()))
                .sample();
        QrkdEstimator deciles = DEFAULTS.withBandwidth(BandwidthRule.parse(rule));
        QrkdEstimator one = deciles.withQuantiles(QuantileGrid.of(0.25));
        QrkdModel expected = deciles.fit(sample, KINK);

        for (QrkdModel model : List.of(one.fit(sample, KINK), one.fit(sample, one.selectBandwidths(sample, KINK)))) {
            assertThat(model.estimates().get(0).bandwidth().width())
                    .isNotEqualTo(model.mean().bandwidth());
            assertThat(model.mean()).isEqualTo(expected.mean());
            assertThat(model.meanInterval(0.95)).isEqualTo(expected.meanInterval(0.95));
        }
    }

    /** Eight clusters give Student's 4 degrees of freedom, whose 5.11 stands for the normal 2.7. */
    @ParameterizedTest
    @EnumSource
    void aShareAndTheMeanOfItsIndicatorHaveOneIntervalWithFewClusters(BandKind kind) {
        int[] rows = {0};
        Sample sample = Table.of(KnownDesign.NULL, 4000, 1)
                .with("x", row -> random.nextDouble(-1, 1))
                .with("y", row -> random.nextInt(2))
                .with("region", row -> rows[0]++ % 8)
                .sample(Table.PLAIN.withCluster("region"));
        QrkdEstimator estimator = DEFAULTS.withBandwidth(BandwidthRule.given(1))
                .withBendBound(BendBound.of(0))
                .withBand(kind);

        QrkdModel model = estimator.fit(sample, KINK);
        Interval share = estimator
                .shares(sample, KINK, Thresholds.of(0.5))
                .uniformBand(0.95)
                .get(0)
                .pointwise()
                .orElseThrow();

        assertThat(model.meanInterval(0.95).lower()).isCloseTo(share.lower(), within(1e-9));
        assertThat(model.meanInterval(0.95).upper()).isCloseTo(share.upper(), within(1e-9));
        assertThat((share.upper() - share.lower()) / 2 / model.mean().se())
                .isCloseTo(1.96 * 5.11 / 2.7, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource
    void aConstantOutcomeIsNamedUnderEveryEstimator(FuzzyEstimator fuzzy) {
        Sample sample = Table.of(KnownDesign.NULL, 2000, 1)
                .with("y", row -> 3)
                .with("d", row -> random.nextDouble() < 0.2 + 0.3 * Math.abs(row.get("x")) ? 1 : 0)
                .sample(Table.PLAIN.withTreatment("d"));
        String said;
        try {
            said = String.join(
                    " ",
                    DEFAULTS.withFuzzy(fuzzy).fit(sample, KinkDesign.fuzzy(0)).warnings());
        } catch (QrkdException refusal) {
            said = refusal.getMessage();
        }
        assertThat(said).contains("The outcome \"y\" is constant").doesNotContain("collinear");
    }
}
