package org.qrkd.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qrkd.diagnostics.Diagnostics;
import org.qrkd.model.Band;
import org.qrkd.model.FirstStage;
import org.qrkd.model.Interval;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.QrkdModel;
import org.qrkd.report.Column;
import org.qrkd.report.Tables;
import org.qrkd.sheet.Estimate;
import org.qrkd.sheet.Facts;

/**
 * An estimate, with what its files and comparisons need.
 *
 * @param model present if there is to be a plot or a comparison
 * @param reported present if there is to be a report
 * @param shares present if there are thresholds
 * @param clusters the labels of its clusters, if there is to be a comparison
 * @param ofCoefficients whether the covariates' coefficients are shown in place of the effects
 */
public record EstimateView(
        Estimate estimate,
        Optional<QrkdModel> model,
        Optional<Diagnostics> reported,
        Optional<SheetView> shares,
        Set<String> clusters,
        boolean ofCoefficients)
        implements View {
    @Override
    public String table() {
        return ofCoefficients
                ? Facts.text(estimate.facts()) + "\n"
                        + estimate.coefficientGrid().text()
                : estimate.text();
    }

    @Override
    public Rows<?> rows() {
        return ofCoefficients ? coefficients() : estimates();
    }

    private Rows<?> coefficients() {
        return new Rows<>(Tables.COEFFICIENTS, estimate.coefficients());
    }

    /** CSV is one table, so each row repeats what is known of the mean and the bends. */
    private Rows<?> estimates() {
        Stream<Column<Estimate>> shared = Stream.concat(
                Stream.of(
                        new Column<>(
                                "meanEstimate",
                                Column.Type.NUMBER,
                                all -> Optional.of(all.mean().estimate())),
                        new Column<>(
                                "meanSe",
                                Column.Type.NUMBER,
                                all -> Optional.of(all.mean().se())),
                        new Column<>(
                                "meanElasticity",
                                Column.Type.NUMBER,
                                all -> Optional.of(all.mean().elasticity().orElse(Double.NaN)))),
                Estimate.COLUMNS.stream());
        return new Rows<>(
                Stream.concat(
                                Tables.ESTIMATES.stream(),
                                shared.map(column -> new Column<Band.Point>(
                                        column.name(), column.type(), point -> column.valueIn(estimate))))
                        .toList(),
                estimate.band().points());
    }

    @Override
    public Json json() {
        MeanEffect mean = estimate.mean();
        Estimate.MeanTest test = estimate.meanTest();
        Json result = Origin.rows(estimate.provenance())
                .put("estimates", new Rows<>(Tables.ESTIMATES, estimate.band().points()).json())
                .put(
                        "mean",
                        new Json()
                                .put("estimate", mean.estimate())
                                .put("se", mean.se())
                                .put("elasticity", mean.elasticity())
                                .put("bandwidth", mean.bandwidth())
                                .put("lower", test.interval().lower())
                                .put("upper", test.interval().upper())
                                .put("pValue", test.pValue())
                                .put("elasticityLower", test.elasticity().map(Interval::lower))
                                .put("elasticityUpper", test.elasticity().map(Interval::upper)))
                .put("breakdown", estimate.bends().breakdown())
                .put("bends", estimate.bends().inWords())
                .put("firstStage", estimate.firstStage().map(EstimateView::json))
                .put("tests", new Rows<>(Tables.TESTS, estimate.tests()).json())
                .put("coefficients", coefficients().json());
        shares.ifPresent(view -> result.put("shares", view.estimates())
                .put("shareTests", view.tests())
                .put("shareBreakdown", view.sheet().breakdown()));
        return result;
    }

    private static Json json(FirstStage stage) {
        return new Json()
                .put("estimate", stage.slopeChange())
                .put("se", stage.se())
                .put("fStatistic", stage.fStatistic());
    }

    @Override
    public Json settings() {
        return Origin.settings(
                estimate.provenance(), estimate.inference(), estimate.band().level());
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(estimate.warnings().stream(), shares.stream().flatMap(view -> view.warnings().stream()))
                .distinct()
                .toList();
    }
}
