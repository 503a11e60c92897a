package org.qrkd.cli.output;

import java.util.List;
import java.util.Optional;
import org.qrkd.model.FirstStage;
import org.qrkd.report.Column;
import org.qrkd.report.Tables;
import org.qrkd.sheet.Facts;
import org.qrkd.sheet.PaperTable;
import org.qrkd.sheet.Reading;
import org.qrkd.sheet.Rows;
import org.qrkd.sheet.Sheet;
import org.qrkd.sheet.Summaries;
import org.qrkd.study.Study;
import org.qrkd.wording.Words;

/**
 * Any kind of effect.
 *
 * @param reference of a comparison: the group that is subtracted
 * @param beside further sheets of the same rows, which JSON holds in the same result
 * @param ofCoefficients whether the covariates' coefficients are shown in place of the effects
 */
public record SheetView(
        Sheet sheet, Optional<String> reference, List<Sheet> beside, List<String> warnings, boolean ofCoefficients)
        implements View {
    public static SheetView of(Sheet sheet, Optional<String> reference) {
        return new SheetView(sheet, reference, List.of(), sheet.warnings(), false);
    }

    @Override
    public String table() {
        return ofCoefficients
                ? Facts.text(sheet.facts()) + "\n" + sheet.coefficientGrid().text()
                : sheet.text();
    }

    @Override
    public String title() {
        return sheet.kind().title();
    }

    PaperTable paper(Study<Sheet> all) {
        return ofCoefficients ? PaperTable.ofCoefficients(all) : PaperTable.of(all);
    }

    @Override
    public Rows<?> rows() {
        if (ofCoefficients) {
            return new Rows<>(Tables.COEFFICIENTS, sheet.coefficients());
        }
        List<Column<String>> against =
                reference.isEmpty() ? List.of() : List.of(Column.text("reference", label -> label));
        return sheet.table()
                .repeating(against, reference.orElse(""))
                .repeating(sheet.kind().summary(), sheet.numbers());
    }

    /** Such as "sex = female, less male". */
    public String panelName(String name) {
        return name + reference.map(group -> ", less " + group).orElse("");
    }

    @Override
    public Json json() {
        Reading numbers = sheet.numbers();
        Json result =
                sheet.fit().isPresent() ? Origin.rows(numbers.provenance()) : new Json().put("reference", reference);
        result.put("estimates", sheet.table())
                .put("mean", numbers.mean().map(mean -> Json.row(Summaries.MEAN, mean)))
                .put("average", numbers.average().map(own -> Json.row(Summaries.OVER_QUANTILES, own)))
                .put("trend", numbers.trend().map(own -> Json.row(Summaries.OVER_QUANTILES, own)))
                .putAll(ofSeries(numbers).members());
        sheet.fit()
                .ifPresent(fit -> result.put("firstStage", fit.firstStage().map(SheetView::json))
                        .put("coefficients", new Rows<>(Tables.COEFFICIENTS, fit.coefficients())));
        for (Sheet other : beside) {
            result.put(other.kind().key() + "s", other.table());
            ofSeries(other.numbers())
                    .members()
                    .forEach((key, value) -> result.put(other.kind().key() + Words.capitalized(key), value));
        }
        return result;
    }

    private static Json ofSeries(Reading numbers) {
        return Json.row(Summaries.SERIES, numbers).put("tests", new Rows<>(Tables.TESTS, numbers.tests()));
    }

    private static Json json(FirstStage stage) {
        return new Json()
                .put("estimate", stage.slopeChange())
                .put("se", stage.se())
                .put("fStatistic", stage.fStatistic());
    }

    @Override
    public Json settings() {
        return sheet.fit()
                .map(fit -> Origin.settings(sheet.numbers().provenance(), fit.inference(), sheet.level()))
                .orElseGet(() -> new Json().put("level", sheet.level()));
    }
}
