package org.qrkd.estimation;

import java.util.Optional;
import org.qrkd.design.KinkDesign;
import org.qrkd.local.LocalRegression;
import org.qrkd.local.MeanFit;
import org.qrkd.numeric.Vectors;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.wording.Words;

/** Δ, the change in the policy's slope: given for a sharp kink, and fitted to the treatment for a fuzzy one. */
record PolicyChange(double value, Optional<MeanFit> firstStage) {

    static PolicyChange of(KinkDesign design, LocalRegression local, Work work) {
        if (!design.isFuzzy()) {
            return new PolicyChange(design.slopes().orElseThrow().change(), Optional.empty());
        }
        Sample sample = local.design().window().sample();
        MeanFit fit = new MeanFit(local, sample::treatment, work);
        if (fit.isStraight()) {
            throw new QrkdException("The treatment "
                    + Words.quoted(sample.variables().treatment().orElseThrow())
                    + " has the same slope on both sides of the kink, so no effect can be read from it."
                    + " Check the kink and the treatment column.");
        }
        return new PolicyChange(fit.slopeChange(), Optional.of(fit));
    }

    /** Turns the rows' influence on the outcome's slope change into that on the effect, in place. */
    double[] influenceOnEffect(double[] onSlopeChange, double effect, int[] rows) {
        firstStage.ifPresent(fit -> Vectors.addScaled(onSlopeChange, -effect, fit.influence(rows)));
        for (int i = 0; i < onSlopeChange.length; i++) {
            onSlopeChange[i] /= value;
        }
        return onSlopeChange;
    }
}
