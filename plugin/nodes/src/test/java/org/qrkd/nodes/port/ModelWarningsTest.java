package org.qrkd.nodes.port;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.FitSettings;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Variance;

class ModelWarningsTest {
    private static final FitSettings NO_BOUND =
            FitSettings.DEFAULTS.withBandwidth(BandwidthRule.auto()).withBendBound(BendBound.of(0));
    private static final InferenceSettings WALD = InferenceSettings.DEFAULTS.withBand(BandKind.WALD);

    @Test
    void eachHalfOfTheOldBandGetsItsOwnRemedy() {
        assertThat(ModelWarnings.saferBand(NO_BOUND, WALD))
                .singleElement()
                .asString()
                .contains("score band", "smooth bends");
        assertThat(ModelWarnings.saferBand(FitSettings.DEFAULTS, WALD))
                .singleElement()
                .asString()
                .doesNotContain("smooth bends");
        assertThat(ModelWarnings.saferBand(NO_BOUND, InferenceSettings.DEFAULTS))
                .singleElement()
                .asString()
                .doesNotContain("score band");
    }

    @Test
    void theDefaultsAndThePapersProcedureGetNone() {
        assertThat(ModelWarnings.saferBand(FitSettings.DEFAULTS.inForce(), InferenceSettings.DEFAULTS))
                .isEmpty();
        assertThat(ModelWarnings.saferBand(NO_BOUND, WALD.withVariance(Variance.PUBLISHED)))
                .isEmpty();
    }
}
