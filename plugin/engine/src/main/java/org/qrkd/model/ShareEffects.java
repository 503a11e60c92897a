package org.qrkd.model;

import java.lang.reflect.Member;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.design.InferenceSettings;
import org.qrkd.margins.ShareFit;

/**
 * The policy's effect on the share of people whose outcome exceeds each of some thresholds. Each is the mean effect on the
 * indicator of that event, so an effect of 0.002 is 0.2 percentage points per unit of the policy.
 */
public final class ShareEffects extends EffectSeries {

    private final InferenceSettings inference;

    @SuppressWarnings("UnusedMethod") // Called through Fields.
    private ShareEffects(
            Provenance provenance,
            InferenceSettings inference,
            List<ShareFit> fits,
            Uncertainty scores,
            List<String> warnings) {
        super(
                provenance,
                Subject.SHARES,
                fits.stream().map(ShareEffects::member).toList(),
                scores,
                warnings);

        this.inference = inference;
    }

    private static Member member(ShareFit fit) {
        OptionalDouble se = fit.se() > 0 ? OptionalDouble.of(fit.se()) : OptionalDouble.empty();
        return new Member(
                fit.threshold(),
                new Intervals(fit.estimate(), se, Optional.of(fit.margins())),
                fit.shareAtKink(),
                OptionalDouble.of(fit.bandwidth()));
    }

    /** {@return the settings, of which the draws and the seed were used} */
    public InferenceSettings inference() {
        return inference;
    }
}
