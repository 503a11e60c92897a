package org.qrkd.cli;

import java.util.ArrayList;
import java.util.List;
import org.qrkd.charts.BandPlot;
import org.qrkd.cli.output.EstimateView;
import org.qrkd.cli.output.GroupResult;
import org.qrkd.cli.output.OutputFiles;
import org.qrkd.model.QrkdModel;
import org.qrkd.sample.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "estimate", description = "Estimates the policy's effect at each quantile, with bands and tests.")
final class EstimateCommand extends AnalysisCommand<EstimateView> {
    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Mixin
    private ReportOptions report = new ReportOptions();

    /** One for each group that has a result, if there is to be a plot. */
    private final List<QrkdModel> plotted = new ArrayList<>();

    @Override
    void prepare(Analysis analysis, OutputFiles files) {
        plot.prepare(analysis, files);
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
        EstimateView view = EstimateView.of(model, analysis.level());
        if (report.isWanted()) {
            report.add(analysis.diagnose(sample));
        }
        if (plot.isWanted()) {
            plotted.add(model);
        }
        return view;
    }

    @Override
    void writeFiles(List<GroupResult<EstimateView>> results, Analysis analysis, OutputFiles files) {
        if (plot.isWanted()) {
            List<BandPlot.Panel> panels = new ArrayList<>();
            for (GroupResult<EstimateView> result : results) {
                result.view()
                        .ifPresent(view -> panels.add(new BandPlot.Panel(result.name(), plotted.get(panels.size()))));
            }
            plot.write(panels, analysis, files);
        }
        report.write(results, files);
    }
}
