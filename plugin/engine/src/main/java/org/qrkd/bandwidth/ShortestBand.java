package org.qrkd.bandwidth;

import org.qrkd.design.FitSettings;
import org.qrkd.local.SlopeWeights;
import org.qrkd.numeric.Normal;
import org.qrkd.parallel.Work;

/** The bandwidth at which a band that allows for bends is shortest, among those at which no bend shows. */
final class ShortestBand {

    /** Eight steps halve the bandwidth. The length is flat near its least. */
    private static final double STEP = Math.pow(0.5, 0.125);

    /** Few distinct values of x make the length uneven, so the search goes on until it has risen by this factor. */
    private static final double CLEAR_RISE = 1.1;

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

        for (double width = shortest; width >= narrowest; width *= STEP) {
            SlopeWeights weights = SlopeWeights.rough(survey.sides().window(width), fit.order(), fit.kernel(), work);
            double length = Normal.USUAL_BAND * weights.length() + bound * weights.worstBias();
            if (length < least || Double.isInfinite(bound)) {
                least = length;
                shortest = width;
            } else if (length > CLEAR_RISE * least) {
                break;
            }
        }
        return shortest;
    }
}
