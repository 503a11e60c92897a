package org.qrkd.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.design.BandKind;
import org.qrkd.design.InferenceSettings;
import org.qrkd.fields.Internal;
import org.qrkd.margins.EffectFit;

/**
 * The policy's effect on the share of people whose outcome exceeds each of some thresholds. Each is the mean effect on the
 * indicator of that event, so an effect of 0.002 is 0.2 percentage points per unit of the policy.
 */
public final class ShareEffects extends EffectSeries {

    private final InferenceSettings inference;

    /**
     * Only the estimator makes this result.
     *
     * @param provenance what it was computed from
     * @param inference the draws and the seed
     * @param fits one per threshold, rising
     * @param scores their standardized errors
     * @param warnings whole sentences
     */
    @Internal
    public ShareEffects(
            Provenance provenance,
            InferenceSettings inference,
            List<EffectFit> fits,
            Uncertainty scores,
            List<String> warnings) {
        super(
                new Series(
                        List.of(provenance),
                        Subject.SHARES,
                        fits.stream().map(ShareEffects::member).toList(),
                        Optional.empty(),
                        scores,
                        BandKind.SCORE),
                warnings);
        this.inference = inference;
    }

    private static Series.Member member(EffectFit fit) {
        return new Series.Member(
                fit.at(),
                new Intervals(fit.estimate(), fit.se(), Optional.of(fit.margins())),
                fit.atKink(),
                OptionalDouble.of(fit.bandwidth()));
    }

    /** {@return the settings, of which the draws and the seed were used} */
    public InferenceSettings inference() {
        return inference;
    }
}
