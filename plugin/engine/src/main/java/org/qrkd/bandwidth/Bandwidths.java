package org.qrkd.bandwidth;

import java.util.Arrays;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Covariate;
import org.qrkd.design.FitSettings;
import org.qrkd.local.Sides;
import org.qrkd.parallel.Work;
import org.qrkd.sample.Sample;

/** Applies the rule that the settings name. */
public final class Bandwidths {
    private Bandwidths() {}

    /** One bandwidth per quantile. */
    public static double[] choose(Sides sides, FitSettings fit, Work work) {
        BandwidthRule rule = fit.bandwidth();
        if (rule.kind() == BandwidthRule.Kind.PUBLISHED) {
            return PublishedBandwidth.choose(sides, fit, work);
        }
        double[] widths = new double[fit.quantiles().size()];
        Arrays.fill(widths, rule.given().orElseGet(() -> AutoBandwidth.choose(sides, fit, work)));
        return widths;
    }

    /** The least that a rule may choose: so many rows on each side, and more for each covariate column. */
    static double narrowest(Sides sides, int order, int rows) {
        Sample sample = sides.sample();
        int columns = sample.variables().covariateNames(Covariate.Scale.NUMERIC).size();
        int nominal = sample.variables().covariateNames(Covariate.Scale.NOMINAL).size();
        for (int index = 0; index < nominal; index++) {
            columns += sample.categories(index).size();
        }
        return sides.narrowestBandwidth(order, rows + 3 * columns);
    }
}
