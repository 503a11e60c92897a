package org.qrkd.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qrkd.charts.BandPlot;
import org.qrkd.charts.page.Report;
import org.qrkd.cli.output.EstimateView;
import org.qrkd.cli.output.OutputFiles;
import org.qrkd.cli.output.Results;
import org.qrkd.cli.output.SheetView;
import org.qrkd.cli.output.View;
import org.qrkd.design.Thresholds;
import org.qrkd.design.Variables;
import org.qrkd.diagnostics.KinkDiagnostics;
import org.qrkd.model.EffectSeries;
import org.qrkd.model.QrkdModel;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.sheet.Estimate;
import org.qrkd.sheet.Sheet;
import org.qrkd.study.Study;
import org.qrkd.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "estimate", description = "Estimates the policy's effect at each quantile, with bands and tests.")
final class EstimateCommand extends AnalysisCommand<EstimateView> {
    /** The tables, under their keys in JSON. */
    private enum Table {
        ESTIMATES,
        COEFFICIENTS,
        SHARES,
        COMPARISONS
    }

    @Option(
            names = "--thresholds",
            paramLabel = "A,B",
            description = "Adds the effects on the shares above these values of y, or above those of auto.")
    private @Nullable String thresholds;

    @Option(names = "--compare", description = "With --by: adds each later group's effects less the first's.")
    private boolean compare;

    @Option(
            names = "--reference",
            paramLabel = "GROUP",
            description = "With --compare: the group to subtract. Default: the first in the file.")
    private @Nullable String reference;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "One table alone: estimates, coefficients, shares or comparisons. JSON holds them all.")
    private @Nullable String table;

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Override
    boolean estimates() {
        return true;
    }

    private Optional<Thresholds> thresholds() {
        return Optional.ofNullable(thresholds).map(Thresholds::parse);
    }

    private List<Table> shown() {
        List<Table> made = Stream.of(Table.ESTIMATES, Table.SHARES, Table.COMPARISONS)
                .filter(kind -> (kind != Table.SHARES || thresholds != null) && (kind != Table.COMPARISONS || compare))
                .toList();
        if (table == null) {
            return made;
        }
        Table chosen = Words.option(Table.class, table, "table");
        if (chosen != Table.COEFFICIENTS && !made.contains(chosen)) {
            throw new QrkdException("There is no table of " + Words.keyword(chosen) + ". Add "
                    + (chosen == Table.SHARES ? "--thresholds auto." : "--by COL --compare."));
        }
        return List.of(chosen);
    }

    @Override
    Map<String, Object> ownSettings() {
        return new TreeMap<>(Map.of(
                "thresholds",
                thresholds().map(Thresholds::toString),
                "compare",
                compare,
                "reference",
                Optional.ofNullable(reference)));
    }

    @Override
    void check(Variables columns, Analysis analysis) {
        super.check(columns, analysis);
        thresholds().ifPresent(any -> analysis.estimator().checkShares(columns, analysis.design()));
        if (compare && by().isEmpty()) {
            throw new QrkdException("--compare sets groups against each other. Name their column with --by.");
        }
        if (reference != null && !compare) {
            throw new QrkdException("--reference names the group that others are compared with. Add --compare.");
        }
        if (shown().contains(Table.COEFFICIENTS) && columns.covariates().isEmpty()) {
            throw new QrkdException(
                    "The table of coefficients is that of the covariates. Name some with --covariates.");
        }
    }

    @Override
    KinkDiagnostics checks(KinkDiagnostics checks) {
        if (report.bins().isPresent() && !report.isWanted()) {
            throw new QrkdException("--bins sets the bins of the checks' plots. Add --report, or use qrkd diagnose.");
        }
        return report.withBins(checks);
    }

    @Override
    void prepare(Analysis analysis, OutputFiles files) {
        plot.prepare(analysis, files);
        if (plot.hasMeasure() && (shown().contains(Table.SHARES) || shown().contains(Table.COMPARISONS))) {
            throw new QrkdException(
                    "--plot-measure is for the plot of the estimates, and this one would show shares or comparisons. Add --table estimates, or leave it out.");
        }
        report.prepare(files);
    }

    @Override
    void checkGroupCount(int count) {
        if (plot.isWanted()) {
            BandPlot.checkPanelCount(count);
        }
        report.checkGroupCount(count);
    }

    @Override
    EstimateView analyse(Sample sample, Analysis analysis) {
        QrkdModel model = analysis.estimator().fit(sample, analysis.design());
        Optional<SheetView> shares = thresholds()
                .map(values -> analysis.estimator().shares(sample, analysis.design(), values))
                .map(effects -> new SheetView(Sheet.of(effects, analysis.level()), effects, Optional.empty()));
        boolean keepsClusters = compare && sample.variables().cluster().isPresent();
        return new EstimateView(
                Estimate.of(model, analysis.level()),
                Optional.of(model).filter(kept -> plot.isWanted() || compare),
                report.isWanted() ? Optional.of(analysis.checks().runOn(sample, model)) : Optional.empty(),
                shares,
                keepsClusters
                        ? Set.copyOf(sample.categories(
                                sample.variables().nominalColumns().size() - 1))
                        : Set.of(),
                shown().contains(Table.COEFFICIENTS));
    }

    @Override
    Results results(Study<EstimateView> study, Analysis analysis) {
        Optional<Study<SheetView>> comparisons = by().filter(column -> compare)
                .map(column -> Comparisons.of(study, column, Optional.ofNullable(reference), analysis.level()));
        return new Results(
                study,
                comparisons,
                shown().stream()
                        .<Study<? extends View>>map(kind -> switch (kind) {
                            case ESTIMATES, COEFFICIENTS -> study;
                            case SHARES -> shares(study);
                            case COMPARISONS -> comparisons.orElseThrow();
                        })
                        .toList());
    }

    /** With the shares' own warnings, and not those about quantiles. */
    private Study<SheetView> shares(Study<EstimateView> study) {
        Study.Builder<SheetView> shares = Study.builder(SheetView::warnings);
        study.notes().forEach(shares::note);
        for (Study.Entry<EstimateView> entry : study.entries()) {
            Supplier<SheetView> view = () -> entry.result()
                    .flatMap(EstimateView::shares)
                    .orElseThrow(() -> new QrkdException(entry.error().orElseThrow()));
            entry.group()
                    .ifPresentOrElse(
                            group -> shares.add(entry.outcome(), by().orElseThrow(), group, view),
                            () -> shares.add(entry.outcome(), view));
        }
        return shares.build();
    }

    @Override
    List<String> writeFiles(Study<EstimateView> study, Results results, Analysis analysis, OutputFiles files) {
        if (report.isWanted()) {
            List<Report.Section> sections = Stream.concat(
                            thresholds().map(any -> shares(study)).stream(), results.comparisons().stream())
                    .flatMap(sheets ->
                            sheets
                                    .named((name, view) -> new Report.Section(name, view.sheet(), view.series()))
                                    .stream())
                    .toList();
            report.write(study.map(view -> view.reported().orElseThrow()), sections, files);
        }
        if (!plot.isWanted()) {
            return List.of();
        }
        // Like CSV, the plot shows the last table.
        Study<? extends View> last = results.tables().get(results.tables().size() - 1);
        if (last.results().get(0) instanceof SheetView) {
            Map<String, EffectSeries> panels = new LinkedHashMap<>();
            last.named((name, view) -> Map.entry(((SheetView) view).panelName(name), ((SheetView) view).series()))
                    .forEach(panel -> panels.put(panel.getKey(), panel.getValue()));
            return plot.write(drawer -> drawer.picture(panels), analysis, files);
        }
        List<BandPlot.Panel> panels = study.named(
                (name, view) -> new BandPlot.Panel(name, view.model().orElseThrow()));
        return plot.write(drawer -> drawer.picture(panels), analysis, files);
    }
}
