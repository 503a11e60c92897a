package org.qrkd.charts;

import org.qrkd.charts.BandPlot.Panel;
import org.qrkd.charts.figure.Titles;
import org.qrkd.design.Variables;
import org.qrkd.model.EffectSeries;
import org.qrkd.model.Provenance;
import org.qrkd.model.Subject;
import org.qrkd.wording.Words;

/**
 * One panel of a band plot, with the words for its axes.
 *
 * @param outcome panels of one outcome share the vertical axis
 * @param measure what is drawn, such as "effect"
 */
record BandPanel(String name, Curve curve, Subject subject, String measure, String outcome, String across, String up) {
    static BandPanel of(Panel panel, BandContent content) {
        Provenance source = panel.model().provenance();
        String up =
                switch (content.measure()) {
                    case EFFECT -> "Effect of " + policy(source) + " on " + outcome(source);
                    case ELASTICITY -> "Elasticity of " + outcome(source) + " to " + policy(source);
                };
        return new BandPanel(
                panel.name(),
                Curve.of(panel.model(), content),
                Subject.QUANTILES,
                Words.keyword(content.measure()),
                source.variables().outcome(),
                quantileTitle(source),
                up);
    }

    static BandPanel of(String name, EffectSeries series, BandContent content) {
        Provenance source = series.provenance();
        boolean shares = series.subject() == Subject.SHARES;
        return new BandPanel(
                name,
                Curve.of(series, content),
                series.subject(),
                series.subject().measure(),
                source.variables().outcome(),
                shares ? "Threshold of " + outcome(source) : "Quantile of " + outcome(source) + " at the kink",
                shares
                        ? "Effect of " + policy(source) + " on the share above"
                        : "Difference in the effect on " + outcome(source));
    }

    private static String outcome(Provenance source) {
        return Titles.shortened(source.variables().outcome());
    }

    private static String policy(Provenance source) {
        return source.variables().treatment().map(Titles::shortened).orElse("the policy");
    }

    private static String quantileTitle(Provenance source) {
        Variables variables = source.variables();
        String kink = variables.origin().orElse(Words.number(source.design().kink()));
        return "Quantile of " + outcome(source) + " at " + Titles.shortened(variables.running()) + " = "
                + Titles.shortened(kink);
    }

    /** "Quantile" or "Threshold". */
    String placeTitle() {
        return capital(subject.place());
    }

    String measureTitle() {
        return capital(measure);
    }

    private static String capital(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
