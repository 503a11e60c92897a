package org.qrkd.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qrkd.charts.BandPlot;
import org.qrkd.cli.output.OutputFiles;
import org.qrkd.cli.output.Results;
import org.qrkd.cli.output.SheetView;
import org.qrkd.cli.output.View;
import org.qrkd.design.Thresholds;
import org.qrkd.design.Variables;
import org.qrkd.diagnostics.Diagnostics;
import org.qrkd.diagnostics.KinkDiagnostics;
import org.qrkd.model.QrkdModel;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.sheet.Sheet;
import org.qrkd.sheet.Sheets;
import org.qrkd.study.GroupComparison;
import org.qrkd.study.GroupModel;
import org.qrkd.study.Study;
import org.qrkd.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "estimate", description = "Estimates the policy's effect at each quantile, with bands and tests.")
final class EstimateCommand extends AnalysisCommand<EstimateCommand.Estimated> {
    /**
     * One group's estimate, with what its files and comparisons need.
     *
     * @param shares gives them, or throws the reason why there are none
     */
    record Estimated(
            SheetView view, Supplier<Sheet> shares, Optional<GroupModel> compared, Optional<Diagnostics> reported) {}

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
    Estimated analyse(Sample sample, Analysis analysis) {
        QrkdModel model = analysis.estimator().fit(sample, analysis.design());
        Sheet sheet = Sheets.of(model, analysis.level());
        List<Sheet> beside = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>(sheet.warnings());
        Supplier<Sheet> shares = () -> beside.get(0);
        try {
            thresholds()
                    .map(values -> analysis.estimator().shares(sample, analysis.design(), values))
                    .ifPresent(effects -> beside.add(Sheets.of(effects, analysis.level())));
        } catch (QrkdException refusal) {
            warnings.add("There are no effects on shares. " + refusal.getMessage());
            shares = () -> {
                throw refusal;
            };
        }
        beside.forEach(other -> warnings.addAll(other.warnings()));
        return new Estimated(
                new SheetView(
                        sheet, Optional.empty(), beside, List.copyOf(warnings), shown().contains(Table.COEFFICIENTS)),
                shares,
                compare ? Optional.of(new GroupModel(sample, model)) : Optional.empty(),
                report.isWanted() ? Optional.of(analysis.checks().runOn(sample, model)) : Optional.empty());
    }

    @Override
    SheetView view(Estimated result) {
        return result.view();
    }

    @Override
    Results results(Study<Estimated> study, Analysis analysis) {
        Study<SheetView> estimates = study.map(this::view);
        Optional<Study<SheetView>> shares = shares(study);
        Optional<Study<SheetView>> comparisons =
                compare ? Optional.of(comparisons(study, analysis.level())) : Optional.empty();
        return new Results(
                estimates,
                comparisons,
                shown().stream()
                        .<Study<? extends View>>map(kind -> switch (kind) {
                            case ESTIMATES, COEFFICIENTS -> estimates;
                            case SHARES -> shares.orElseThrow();
                            case COMPARISONS -> comparisons.orElseThrow();
                        })
                        .toList());
    }

    /** With the shares' own warnings, and not those about quantiles. Thresholds that suit no analysis are refused. */
    private Optional<Study<SheetView>> shares(Study<Estimated> study) {
        return thresholds()
                .map(any ->
                        study.then(result -> SheetView.of(result.shares().get(), Optional.empty()), View::warnings));
    }

    private Study<SheetView> comparisons(Study<Estimated> study, double level) {
        return GroupComparison.of(study.map(result -> result.compared().orElseThrow()), Optional.ofNullable(reference))
                .then(
                        own -> SheetView.of(
                                Sheets.of(own.comparison(), own.name(), own.referenceName(), level),
                                Optional.of(own.reference())),
                        View::warnings);
    }

    @Override
    List<String> writeFiles(Study<Estimated> study, Results results, Analysis analysis, OutputFiles files) {
        if (report.isWanted()) {
            report.write(
                    study.map(result -> result.reported().orElseThrow()),
                    Stream.concat(shares(study).stream(), results.comparisons().stream())
                            .map(further -> further.map(SheetView::sheet))
                            .toList(),
                    files);
        }
        Map<String, Sheet> panels = new LinkedHashMap<>();
        // Like CSV, the plot shows the last table.
        results.lastTable()
                .map(SheetView.class::cast)
                .named((name, view) -> Map.entry(view.panelName(name), view.sheet()))
                .forEach(panel -> panels.put(panel.getKey(), panel.getValue()));
        return plot.isWanted() ? plot.write(panels, analysis, files) : List.of();
    }
}
