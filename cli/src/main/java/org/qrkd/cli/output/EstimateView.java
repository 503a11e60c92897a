package org.qrkd.cli.output;

import java.util.List;
import java.util.Optional;
import org.qrkd.design.InferenceSettings;
import org.qrkd.model.Band;
import org.qrkd.model.FirstStage;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.Provenance;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.TestResult;
import org.qrkd.report.Tables;

/** A model's band and tests at one level. It leaves out the draws, which thousands of groups could not all keep. */
public record EstimateView(
        Provenance provenance,
        InferenceSettings inference,
        Band band,
        MeanEffect mean,
        Optional<FirstStage> firstStage,
        List<TestResult> tests,
        List<String> warnings)
        implements View {

    public static EstimateView of(QrkdModel model, double level) {
        return new EstimateView(
                model.provenance(),
                model.inference(),
                model.uniformBand(level),
                model.mean(),
                model.firstStage(),
                model.tests(level),
                model.warnings());
    }

    @Override
    public String table() {
        return new EstimateText(this).text();
    }

    @Override
    public Csv csv() {
        return Csv.of(Tables.ESTIMATES, band.points());
    }

    @Override
    public Json json() {
        return new Json()
                .put("rows", Summary.rows(provenance.rows()))
                .put("estimates", Json.rows(Tables.ESTIMATES, band.points()))
                .put(
                        "mean",
                        new Json()
                                .put("estimate", mean.estimate())
                                .put("se", mean.se())
                                .put("elasticity", mean.elasticity())
                                .put("bandwidth", mean.bandwidth()))
                .put("firstStage", firstStage.map(EstimateView::json))
                .put("tests", Json.rows(Tables.TESTS, tests))
                .put("settings", Summary.settings(provenance, inference, band.level()));
    }

    private static Json json(FirstStage stage) {
        return new Json()
                .put("estimate", stage.slopeChange())
                .put("se", stage.se())
                .put("fStatistic", stage.fStatistic());
    }
}
