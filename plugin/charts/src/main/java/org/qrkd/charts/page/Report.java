package org.qrkd.charts.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qrkd.charts.BandPlot;
import org.qrkd.charts.DiagnosticsPlot;
import org.qrkd.diagnostics.Diagnostics;
import org.qrkd.model.Provenance;
import org.qrkd.report.DiagnosticTables;
import org.qrkd.sheet.Checks;
import org.qrkd.sheet.Facts;
import org.qrkd.sheet.Grid;
import org.qrkd.sheet.Kind;
import org.qrkd.sheet.Sheet;
import org.qrkd.sheet.Sheets;
import org.qrkd.study.Study;
import org.qrkd.wording.Words;

/** One web page with the estimate, the tests, the checks and the settings. It loads nothing and runs no script. */
public final class Report {
    /** The style sheet for what {@link Html} writes. */
    public static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 58em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; }
            h1 { font-size: 1.6em; line-height: 1.25; }
            h2, h3 { margin: 1.8em 0 0.5em; break-after: avoid; }
            img { display: block; max-width: 100%; margin: 1em auto; }
            table { border-collapse: collapse; width: 100%; font-size: 0.93em; }
            th, td { padding: 0.3em 0.6em; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
            th { border-bottom-color: #1a1a1a; vertical-align: bottom; }
            tr { break-inside: avoid; }
            summary { cursor: pointer; }
            .scroll { overflow-x: auto; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            td.number { white-space: nowrap; }
            td.concern { color: #a3330f; font-weight: bold; }
            .warning { border-left: 4px solid #a3330f; background: #fbf3ef; padding: 0.4em 0.8em; }
            .note { color: #555; font-size: 0.9em; }
            @media print { body { font-size: 9pt; margin: 0; } details:not([open]) { display: none; } }
            """;

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <link rel="icon" href="data:,">
            <title>%s</title>
            <style>
            %s</style>
            </head>
            <body>
            %s</body>
            </html>
            """;

    private final Html body = new Html();
    private final String heading;

    private Report(boolean several) {
        heading = several ? "h3" : "h2";
    }

    /** The checks of each analysis with its estimate, and then any further sheets. */
    public static String html(Study<Diagnostics> study, List<Study<Sheet>> further) {
        Provenance source = study.results().get(0).provenance();
        String title = "Kink design: " + Words.list(study.outcomes()) + " at "
                + Facts.kink(source.variables(), source.design());
        Report report = new Report(!study.entries().get(0).name().isEmpty());
        Html body = report.body.element("h1", title).warnings(study.notes());
        for (Study.Entry<Diagnostics> entry : study.entries()) {
            if (!entry.name().isEmpty()) {
                body.element("h2", entry.name());
            }
            entry.error().ifPresent(error -> body.warnings(List.of("No result. " + error)));
            entry.result().ifPresent(result -> report.add(result, study.notes()));
        }
        further.forEach(sheets -> sheets.entries()
                .forEach(entry -> report.add(entry, sheets.results().get(0).kind())));
        return page(title, "", body.markup());
    }

    private void add(Study.Entry<Sheet> entry, Kind kind) {
        body.element("h2", kind.title() + (entry.name().isEmpty() ? "" : ": " + entry.name()));
        entry.error().ifPresent(error -> body.warnings(List.of("No result. " + error)));
        entry.result().ifPresent(sheet -> {
            body.element("p", sheet.finding()).warnings(sheet.numbers().warnings());
            draw(sheet, "h3");
        });
    }

    private void draw(Sheet sheet, String tag) {
        body.picture(
                        BandPlot.withDefaults().ofSheet(sheet).svg(),
                        "The estimates with their bands. The table below holds the numbers.")
                .sheet(sheet, tag);
    }

    /** A page around this markup, whose style follows the report's own. */
    public static String page(String title, String style, String markup) {
        return PAGE.formatted(Html.escaped(title), STYLE + style, markup);
    }

    private void add(Diagnostics diagnostics, List<String> saidAbove) {
        Optional<Sheet> estimate = diagnostics.model().map(model -> Sheets.of(model, diagnostics.level()));
        estimate.ifPresent(found -> body.element("p", found.finding()));
        body.element("p", Checks.tally(diagnostics))
                .warnings(Stream.concat(
                                diagnostics.warnings().stream(),
                                estimate.stream().flatMap(found -> found.warnings().stream()))
                        .distinct()
                        .filter(warning -> !saidAbove.contains(warning))
                        .toList())
                .element(heading, "Estimate");
        estimate.ifPresentOrElse(
                found -> draw(found, heading),
                () -> body.warnings(List.of("There is no estimate. The checks that need it say why.")));
        checks(diagnostics);
        Map<String, String> facts =
                new LinkedHashMap<>(estimate.map(Sheet::facts).orElseGet(() -> Facts.of(diagnostics.provenance())));
        facts.put("Level", Words.percent(diagnostics.level()));
        facts.put("Software", "QRKD " + diagnostics.provenance().version());
        body.element(heading, "Settings").facts(facts);
    }

    private void checks(Diagnostics diagnostics) {
        body.element(heading, "Validity checks")
                .table(Checks.grid(diagnostics.checks()))
                .element(
                        "p",
                        "note",
                        "An “ok” means that nothing was found, not that nothing is there."
                                + " For the placebo rank and a first stage, a small p-value is the good sign.")
                .picture(
                        DiagnosticsPlot.withDefaults().svg(diagnostics),
                        "Binned quantiles, the density, binned means, bandwidths and orders, and placebo kinks.")
                .folded(
                        "The estimates over bandwidths and orders",
                        Grid.named(DiagnosticTables.SENSITIVITY, diagnostics.sensitivity()))
                .folded("The placebo kinks", Grid.named(DiagnosticTables.PLACEBOS, diagnostics.placebos()));
    }
}
