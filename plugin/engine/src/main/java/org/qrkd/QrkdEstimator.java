package org.qrkd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.bandwidth.Bandwidths;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.FitSettings;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Simulation;
import org.qrkd.design.Variables;
import org.qrkd.design.Variance;
import org.qrkd.inference.Cautions;
import org.qrkd.inference.Estimation;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.model.Bandwidth;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.Provenance;
import org.qrkd.model.QrkdModel;
import org.qrkd.parallel.Work;
import org.qrkd.run.Monitor;
import org.qrkd.run.QrkdException;
import org.qrkd.run.Version;
import org.qrkd.sample.Sample;

/**
 * Estimates QRKD(τ): the change in the slope of the outcome's τ-quantile at the kink, over the change in the policy's.
 *
 * <pre>{@code
 * KinkDesign design = KinkDesign.sharp(4347, 0.0369, 0);
 * QrkdModel model = QrkdEstimator.withDefaults().fit(sample, design);
 * Band band = model.uniformBand(0.95);
 * TestResult constant = model.test(Hypothesis.CONSTANT);
 * }</pre>
 *
 * <p>An estimator is immutable. Bad settings and data are refused with a {@link QrkdException}.
 */
public final class QrkdEstimator {
    /** The share of the progress bar that choosing the bandwidths gets. */
    private static final double SELECTION_SHARE = 0.3;

    private final FitSettings fit;
    private final InferenceSettings inference;
    private final int threads;
    private final Monitor monitor;

    private QrkdEstimator(FitSettings fit, InferenceSettings inference, int threads, Monitor monitor) {
        this.fit = fit;
        this.inference = inference;
        this.threads = threads;
        this.monitor = monitor;
    }

    /** The default settings, on all cores. */
    public static QrkdEstimator withDefaults() {
        return new QrkdEstimator(
                FitSettings.DEFAULTS,
                InferenceSettings.DEFAULTS,
                Runtime.getRuntime().availableProcessors(),
                Monitor.NONE);
    }

    public QrkdEstimator withFit(FitSettings settings) {
        return new QrkdEstimator(settings, inference, threads, monitor);
    }

    public QrkdEstimator withQuantiles(QuantileGrid quantiles) {
        return withFit(new FitSettings(quantiles, fit.bandwidth(), fit.order(), fit.kernel()));
    }

    public QrkdEstimator withBandwidth(BandwidthRule rule) {
        return withFit(new FitSettings(fit.quantiles(), rule, fit.order(), fit.kernel()));
    }

    public QrkdEstimator withOrder(int order) {
        return withFit(new FitSettings(fit.quantiles(), fit.bandwidth(), order, fit.kernel()));
    }

    public QrkdEstimator withKernel(Kernel kernel) {
        return withFit(new FitSettings(fit.quantiles(), fit.bandwidth(), fit.order(), kernel));
    }

    public QrkdEstimator withInference(InferenceSettings settings) {
        return new QrkdEstimator(fit, settings, threads, monitor);
    }

    public QrkdEstimator withVariance(Variance variance) {
        return withInference(new InferenceSettings(
                variance, inference.simulation(), inference.draws(), inference.seed(), inference.jitter()));
    }

    public QrkdEstimator withSimulation(Simulation simulation) {
        return withInference(new InferenceSettings(
                inference.variance(), simulation, inference.draws(), inference.seed(), inference.jitter()));
    }

    public QrkdEstimator withDraws(int draws) {
        return withInference(new InferenceSettings(
                inference.variance(), inference.simulation(), draws, inference.seed(), inference.jitter()));
    }

    public QrkdEstimator withSeed(long seed) {
        return withInference(new InferenceSettings(
                inference.variance(), inference.simulation(), inference.draws(), seed, inference.jitter()));
    }

    /** Adds seeded uniform noise of this width, centred on zero, to the outcome. The bandwidth is chosen without it. */
    public QrkdEstimator withJitter(double width) {
        return withInference(new InferenceSettings(
                inference.variance(), inference.simulation(), inference.draws(), inference.seed(), width));
    }

    /** Results do not depend on the number of threads. */
    public QrkdEstimator withThreads(int count) {
        if (count < 1) {
            throw new QrkdException("The number of threads, " + count + ", is not positive. Give at least 1.");
        }
        return new QrkdEstimator(fit, inference, count, monitor);
    }

    public QrkdEstimator withMonitor(Monitor watcher) {
        return new QrkdEstimator(fit, inference, threads, watcher);
    }

    /** Refuses settings that do not go together, before any data are read. */
    public void check(Variables variables, KinkDesign design) {
        Compatibility.check(variables, design, fit, inference);
    }

    public BandwidthSelection selectBandwidths(Sample sample, KinkDesign design) {
        Work work = new Work(monitor, threads);
        BandwidthSelection selection = select(sample, design, work.part(0, 1, "Choosing the bandwidth"));
        work.progress(1);
        return selection;
    }

    public QrkdModel fit(Sample sample, KinkDesign design) {
        Work work = new Work(monitor, threads);
        BandwidthSelection selection = select(sample, design, work.part(0, SELECTION_SHARE, "Choosing the bandwidth"));
        return estimate(sample, selection, work.part(SELECTION_SHARE, 1, "Fitting quantiles"));
    }

    /** Fits with the selection's design, quantiles, bandwidths, order and kernel in place of this estimator's. */
    public QrkdModel fit(Sample sample, BandwidthSelection selection) {
        KinkDesign design = selection.provenance().design();
        QrkdEstimator selected = withFit(selection.provenance().fit());
        double[] widths =
                selection.bandwidths().stream().mapToDouble(Bandwidth::width).toArray();
        // The selection may come from other rows, so its counts and warnings are made anew.
        return estimate(
                sample, selected.describe(selected.sides(sample, design), design, widths), new Work(monitor, threads));
    }

    private Sides sides(Sample sample, KinkDesign design) {
        check(sample.variables(), design);
        Sides sides = new Sides(sample, design.kink());
        sides.checkFits(fit.order());
        return sides;
    }

    private BandwidthSelection select(Sample sample, KinkDesign design, Work work) {
        Sides sides = sides(sample, design);
        return describe(sides, design, Bandwidths.choose(sides, fit, work));
    }

    private BandwidthSelection describe(Sides sides, KinkDesign design, double[] widths) {
        Window narrowest = sides.window(Arrays.stream(widths).min().orElseThrow());
        narrowest.checkFits(fit.order());
        Sample sample = sides.sample();
        return new BandwidthSelection(
                new Provenance(Version.current(), sample.variables(), design, fit, sample.rows()),
                IntStream.range(0, widths.length)
                        .mapToObj(
                                k -> sides.window(widths[k]).at(fit.quantiles().get(k)))
                        .toList(),
                Stream.of(
                                sample.warnings(),
                                Cautions.aboutWindow(narrowest),
                                Bandwidths.warnings(sides, fit, narrowest.width()))
                        .flatMap(List::stream)
                        .toList());
    }

    private QrkdModel estimate(Sample sample, BandwidthSelection selection, Work work) {
        return Estimation.run(new Sides(sample, selection.provenance().design().kink()), selection, inference, work);
    }
}
