package org.qrkd.falsification;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.diagnostics.BinnedSeries;
import org.qrkd.diagnostics.Check;
import org.qrkd.diagnostics.Check.Kind;
import org.qrkd.diagnostics.Curve;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.smoothness.BreakTest;
import org.qrkd.smoothness.BreakTest.Break;
import org.qrkd.smoothness.Histogram;
import org.qrkd.smoothness.WidthRange;
import org.qrkd.wording.Words;

/** Did people sort around the kink? Sorting leaves a jump or a kink in the density of the running variable. */
final class DensityChecks {
    private static final int BINS_PER_SIDE = 25;
    /** The picture reaches this many windows from the kink. */
    private static final double SHOWN_WINDOWS = 1.5;

    private DensityChecks() {}

    static Findings<BinnedSeries> run(Inspection inspection, Work work) {
        String running = inspection.variables().runningLabel();
        try {
            return test(inspection, running, work);
        } catch (QrkdException refusal) {
            return new Findings<>(
                    List.of(
                            Verdicts.notRun(Kind.DENSITY_JUMP, running, refusal),
                            Verdicts.notRun(Kind.DENSITY_KINK, running, refusal)),
                    List.of());
        }
    }

    private static Findings<BinnedSeries> test(Inspection inspection, String running, Work work) {
        WidthRange range = inspection.widthRange();
        Histogram histogram = new Histogram(inspection.sides(), range.widest(), work);
        BreakTest jump = BreakTest.corrected(histogram, Break.JUMP, range);
        Optional<Histogram> closed = histogram.withGapClosed();
        BreakTest kink = weaker(BreakTest.corrected(histogram, Break.KINK, range), closed, Break.KINK, range);
        String density = "density of " + Words.quoted(running);
        List<Check> checks = List.of(
                inspection.judge(
                        Kind.DENSITY_JUMP,
                        running,
                        weaker(jump, closed, Break.JUMP, range),
                        "No jump shows in the " + density + ", so nothing suggests that people chose their side of"
                                + " the kink.",
                        "The " + density
                                + " seems to jump at the kink, as if people chose their side: find out whether they"
                                + " can, or whether the data are selected there, before reading the estimate as causal."),
                inspection.judge(
                        Kind.DENSITY_KINK,
                        running,
                        kink,
                        "No kink shows in the " + density + ", so nothing suggests bunching at the kink.",
                        "The " + density
                                + " seems to bend at the kink, as bunching would make it: look at its plot, and find"
                                + " out whether people can steer this value before reading the estimate as causal."));
        Optional<Curve> curve = Optional.of(jump.curve(inspection.kink(), 0));
        List<BinnedSeries.Bin> bins = histogram.bins(
                inspection.kink(),
                SHOWN_WINDOWS * range.widest(),
                inspection.bins().orElse(BINS_PER_SIDE),
                curve);
        return new Findings<>(
                checks,
                List.of(new BinnedSeries(
                        BinnedSeries.Statistic.DENSITY, running, OptionalDouble.empty(), bins, curve)));
    }

    /**
     * A grid that skips the kink has lost the rows there, or counts from −1 to 1 without a gap. Either reading makes a
     * sloped density jump where the other is true, so a break must show in both.
     */
    private static BreakTest weaker(BreakTest withGap, Optional<Histogram> closed, Break sought, WidthRange range) {
        return closed.map(cells -> BreakTest.corrected(cells, sought, range))
                .filter(other -> other.result().pValue() > withGap.result().pValue())
                .orElse(withGap);
    }
}
