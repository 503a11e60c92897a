package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.diagnostics.Check;
import org.qrkd.diagnostics.KinkDiagnostics;
import org.qrkd.sample.Sample;

/** The tests for a break on real data. Expected values come from lm and lm.wfit in R 4.2. */
class DiagnosticsReferenceTest {
    private static List<Check> checks(Sample sample, KinkDesign design, BandwidthRule rule) {
        return KinkDiagnostics.withDefaults()
                .testBreaks(
                        sample, QrkdEstimator.withDefaults().withBandwidth(rule).selectBandwidths(sample, design));
    }

    @Test
    void findsTheJumpInTheSenateRacesAndNoSorting() {
        Sample sample = SharedFiles.sample("senate.csv", Variables.of("vote", "margin"));
        KinkDesign design = KinkDesign.sharp(0, 0, 1);
        assertThat(checks(sample, design, BandwidthRule.auto()))
                .extracting(Check::verdict)
                .containsExactly("ok", "ok", "concern");
        // The jump of the quadratics, less their error on the fitted values of the quartics.
        assertThat(checks(sample, design, BandwidthRule.given(20))
                        .get(2)
                        .estimate()
                        .orElseThrow())
                .isCloseTo(9.24306241961, within(1e-8));
    }

    @Test
    void matchesAWeightedAndClusteredScoreTest() {
        Variables variables = Variables.of("pers_total", "outmigration")
                .withCovariates(List.of(Covariate.numeric("partpop7_15")))
                .withWeights("pop")
                .withCluster("code");
        Check check = checks(
                        SharedFiles.sample("sweden_grants.csv", variables),
                        KinkDesign.sharp(2, 0, 1),
                        BandwidthRule.given(5))
                .get(3);
        assertThat(check.estimate().orElseThrow()).isCloseTo(-0.112092238441, within(1e-9));
        assertThat(check.se().orElseThrow()).isCloseTo(0.243928491415, within(1e-9));
        assertThat(check.pValue().orElseThrow()).isCloseTo(0.645854264929, within(1e-9));
    }

    @Test
    void passesNothingWhereTheDataHaveAHole() {
        Sample sample = SharedFiles.sample("kentucky_injury.csv", Variables.of("durat", "prewage"));
        assertThat(checks(sample, KinkDesign.sharp(300, 1, 0), BandwidthRule.given(250)))
                .hasSize(3)
                .allSatisfy(check -> {
                    assertThat(check.verdict()).isEqualTo("concern");
                    assertThat(check.message()).startsWith("Not run. The data have a hole");
                });
    }
}
