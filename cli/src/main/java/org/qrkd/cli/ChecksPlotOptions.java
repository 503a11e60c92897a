package org.qrkd.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qrkd.charts.DiagnosticsPlot;
import org.qrkd.cli.output.OutputFiles;
import org.qrkd.wording.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The figure of the checks: where it goes and which panels it has. */
final class ChecksPlotOptions {
    @Mixin
    private PlotFile file = new PlotFile();

    @Option(
            names = "--plot-panels",
            paramLabel = "NAME,...",
            description =
                    "Any of quantiles, density, mean, sensitivity, placebos, bound and verdicts. Default: all, on one page.")
    private @Nullable String panels;

    boolean isWanted() {
        return file.isWanted();
    }

    void prepare(OutputFiles files) {
        file.prepare(files, panels);
        plot();
    }

    /** Returns the warnings about the file. */
    List<String> write(List<DiagnosticsPlot.Group> groups, OutputFiles files) {
        return file.write(plot().picture(groups), files);
    }

    private DiagnosticsPlot plot() {
        DiagnosticsPlot plot = DiagnosticsPlot.withDefaults().withTitle(file.title());
        if (panels != null) {
            plot = plot.withPanels(Arrays.stream(panels.split(",", -1))
                    .map(name -> Words.option(DiagnosticsPlot.Panel.class, name.strip(), "panel"))
                    .toList());
        }
        return file.sized(plot::withSize).orElse(plot);
    }
}
