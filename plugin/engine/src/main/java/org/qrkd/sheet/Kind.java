package org.qrkd.sheet;

import java.util.List;
import org.qrkd.report.Column;

/**
 * What a kind of effect is called in each output.
 *
 * @param key begins its names in JSON, where it stands beside another sheet
 * @param title tells it from an analysis's estimates, which need none
 * @param meaning says what one estimate is
 * @param mean names the estimate for the mean, if it has one
 * @param summary what CSV, which holds one table, repeats in each row
 */
public record Kind(
        String key,
        String title,
        String meaning,
        String mean,
        List<Column<Reading>> summary,
        InPaper paper,
        InPlot plot) {
    private static final String CITATION = "(Chiang and Sasaki 2019).";

    static final Kind QUANTILES = new Kind(
            "estimate",
            "",
            "An effect is the change in the outcome's mean or τ-quantile per unit of the policy.",
            "Mean effect",
            Summaries.MODEL,
            new InPaper(
                    "Effects of the policy on the mean and the quantiles",
                    "Quantile regression kink design " + CITATION,
                    "τ = ",
                    "No quantile effect"),
            new InPlot("Quantile of %1$s at %3$s", "Effect of %2$s on %1$s", "Quantile %s"));

    static final Kind SHARES = new Kind(
            "share",
            "Effects on shares",
            "An effect is the change in the share above the threshold per unit of the policy: 0.01 is one percentage point."
                    + " A bound on bends is in units of a share too.",
            "",
            Summaries.SERIES,
            new InPaper(
                    "Effects of the policy on the share above each threshold",
                    "Regression kink design.",
                    "Above ",
                    "No effect"),
            new InPlot("Threshold of %1$s", "Effect of %2$s on the share above", "Effect on the share"));

    static final Kind DIFFERENCES = new Kind(
            "difference",
            "Comparison",
            "A difference is between two effects per unit of the policy.",
            "Difference between the mean effects",
            Summaries.COMPARISON,
            new InPaper(
                    "Differences between the effects of the policy",
                    "Quantile regression kink design " + CITATION,
                    "τ = ",
                    "No difference"),
            new InPlot("Quantile of %1$s at the kink", "Difference in the effect on %1$s", "Quantile %s"));

    /**
     * In a paper's table.
     *
     * @param place stands before the quantile or threshold of a row
     * @param zero labels the uniform test of zero
     */
    record InPaper(String caption, String method, String place, String zero) {}

    /**
     * The axes' titles are formats of the outcome, the policy and the kink.
     *
     * @param curve a format of what is measured, for the legend
     */
    public record InPlot(String across, String up, String curve) {}
}
