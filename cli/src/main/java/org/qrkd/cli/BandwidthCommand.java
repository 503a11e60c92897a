package org.qrkd.cli;

import org.qrkd.cli.output.BandwidthView;
import org.qrkd.sample.Sample;
import picocli.CommandLine.Command;

/** It takes the options of estimate, so that a script can change the command alone. */
@Command(name = "bandwidth", description = "Shows the bandwidths that estimate would use, and the rows within them.")
final class BandwidthCommand extends AnalysisCommand<BandwidthView> {
    @Override
    BandwidthView analyse(Sample sample, Analysis analysis) {
        return new BandwidthView(analysis.estimator().selectBandwidths(sample, analysis.design()));
    }
}
