package org.qrkd.bandwidth;

import org.qrkd.design.FitSettings;
import org.qrkd.local.SlopeWeights;
import org.qrkd.numeric.Normal;
import org.qrkd.parallel.Work;

/** The bandwidth at which a band that allows for bends is shortest, among those at which no bend shows. */
final class ShortestBand {
    private static final double STEP = Math.pow(0.5, 0.125);

    private ShortestBand() {}

    static double choose(Survey survey, Work work) {
        FitSettings fit = survey.fit();
        double shortest = survey.widest(work);
        if (fit.bendBound().isZero()) {
            return shortest;
        }
        RuleOfThumb rule = survey.ruleOfThumb(work);
        double bound = fit.bendBound().stated().stream()
                .map(rule::overNoise)
                .findFirst()
                .orElseGet(rule::boundOverNoise);
        double narrowest = AutoBandwidth.narrowest(survey.sides(), fit.order());
        double least = Double.POSITIVE_INFINITY;
        // Few distinct values of x make the length uneven, so the search goes on until it has clearly risen.
        for (double width = shortest; width >= narrowest; width *= STEP) {
            SlopeWeights weights = SlopeWeights.rough(survey.sides().window(width), fit.order(), fit.kernel(), work);
            double length = Normal.USUAL_BAND * weights.length() + bound * weights.worstBias();
            if (length < least || Double.isInfinite(bound)) {
                least = length;
                shortest = width;
            } else if (length > 1.1 * least) {
                break;
            }
        }
        return shortest;
    }
}
