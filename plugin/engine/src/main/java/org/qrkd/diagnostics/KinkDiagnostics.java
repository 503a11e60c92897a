package org.qrkd.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Level;
import org.qrkd.design.Simulation;
import org.qrkd.diagnostics.Check.Kind;
import org.qrkd.local.Sides;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.Provenance;
import org.qrkd.model.QrkdModel;
import org.qrkd.parallel.Work;
import org.qrkd.run.Monitor;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;

/**
 * Runs the validity checks of a kink design.
 *
 * <pre>{@code
 * BandwidthSelection selection = QrkdEstimator.withDefaults().selectBandwidths(sample, design);
 * Diagnostics diagnostics = KinkDiagnostics.withDefaults().run(sample, selection);
 * diagnostics.checks().forEach(check -> System.out.println(check.verdict() + ": " + check.message()));
 * }</pre>
 *
 * <p>It is immutable. Bad settings and a kink outside the data are refused with a {@link QrkdException}; a single check
 * that cannot run says why, and the others go on.
 */
public final class KinkDiagnostics {
    private final double level;
    private final InferenceSettings inference;
    private final int threads;
    private final Monitor monitor;

    private KinkDiagnostics(double level, InferenceSettings inference, int threads, Monitor monitor) {
        this.level = level;
        this.inference = inference;
        this.threads = threads;
        this.monitor = monitor;
    }

    /** Tests at 5%, on all cores. */
    public static KinkDiagnostics withDefaults() {
        return new KinkDiagnostics(
                Level.DEFAULT, InferenceSettings.DEFAULTS, Runtime.getRuntime().availableProcessors(), Monitor.NONE);
    }

    /** 0.95 for tests at 5% and 95% intervals. */
    public KinkDiagnostics withLevel(double newLevel) {
        Level.check(newLevel, InferenceSettings.MAX_DRAWS);
        return new KinkDiagnostics(newLevel, inference, threads, monitor);
    }

    /** For the estimate, its refits and its placebos. The last two always take Gaussian draws. */
    public KinkDiagnostics withInference(InferenceSettings settings) {
        return new KinkDiagnostics(level, settings, threads, monitor);
    }

    /** Results do not depend on the number of threads. */
    public KinkDiagnostics withThreads(int count) {
        // The estimator refuses a bad count, in the words that users know.
        QrkdEstimator.withDefaults().withThreads(count);
        return new KinkDiagnostics(level, inference, count, monitor);
    }

    public KinkDiagnostics withMonitor(Monitor watcher) {
        return new KinkDiagnostics(level, inference, threads, watcher);
    }

    /** Checks the selection's design, at its quantiles, bandwidths, order and kernel. */
    public Diagnostics run(Sample sample, BandwidthSelection selection) {
        Provenance given = selection.provenance();
        QrkdEstimator estimator = QrkdEstimator.withDefaults()
                .withFit(given.fit())
                .withInference(inference)
                .withThreads(threads)
                .withMonitor(cancellationAlone());
        Level.check(level, inference.draws());
        estimator.check(sample.variables(), given.design());
        Study study = new Study(new Sides(sample, given.design().kink()), selection, level);
        Work work = new Work(monitor, threads);

        Findings<BinnedSeries> density = DensityChecks.run(study, work.part(0, 0.03, "Testing the density"));
        Bins bins = new Bins(study);
        Findings<BinnedSeries> jump = OutcomeJump.run(study, bins, work.part(0.03, 0.06, "Testing for a jump"));
        List<Check> checks = new ArrayList<>(density.checks());
        checks.addAll(jump.checks());
        checks.addAll(CovariateKinks.run(study, work.part(0.06, 0.12, "Testing the covariates")));

        Work binning = work.part(0.12, 0.2, "Fitting quantiles");
        List<BinnedSeries> binned = new ArrayList<>(FittedCurves.quantiles(study, bins, binning));
        binned.addAll(jump.rows());
        FittedCurves.treatment(study, bins, binning).ifPresent(binned::add);
        binned.addAll(density.rows());

        QrkdModel model;
        try {
            model = estimator.fit(sample, selection);
        } catch (QrkdException refusal) {
            checks.addAll(checksWithoutEstimate(study, refusal));
            work.progress(1);
            Provenance source =
                    new Provenance(given.version(), sample.variables(), given.design(), given.fit(), sample.rows());
            return new Diagnostics(
                    source, level, Optional.empty(), checks, binned, List.of(), List.of(), sample.warnings());
        }
        sample.variables().treatment().ifPresent(name -> checks.add(FirstStageCheck.of(model, name)));
        Refitter quick = new Refitter(estimator.withSimulation(Simulation.GAUSSIAN), sample.size());
        Findings<Placebo> placebos =
                PlaceboKinks.run(study, model, quick, work.part(0.2, 0.5, "Fitting placebo kinks"));
        Findings<Refit> refits = Sensitivity.run(study, model, quick, work.part(0.5, 1, "Varying the bandwidth"));
        checks.addAll(placebos.checks());
        checks.addAll(refits.checks());
        return new Diagnostics(
                model.provenance(),
                level,
                Optional.of(model),
                checks,
                binned,
                refits.rows(),
                placebos.rows(),
                model.warnings());
    }

    /** The checks of the density, the outcome's level and the covariates alone. They need no refit, and are quick. */
    public List<Check> testBreaks(Sample sample, BandwidthSelection selection) {
        Study study =
                new Study(new Sides(sample, selection.provenance().design().kink()), selection, level);
        Work work = new Work(monitor, threads).part(0, 1, "Testing for breaks");
        return Stream.of(
                        DensityChecks.run(study, work).checks(),
                        OutcomeJump.run(study, new Bins(study), work).checks(),
                        CovariateKinks.run(study, work))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Check> checksWithoutEstimate(Study study, QrkdException refusal) {
        return Stream.concat(
                        study
                                .variables()
                                .treatment()
                                .map(name -> Check.notRun(Kind.FIRST_STAGE, name, refusal))
                                .stream(),
                        Stream.of(Kind.PLACEBO_KINKS, Kind.BANDWIDTH_SENSITIVITY)
                                .map(kind ->
                                        Check.notRun(kind, study.variables().outcome(), refusal)))
                .toList();
    }

    /** Each of the many fits would otherwise run the progress bar from 0 to 1. */
    private Monitor cancellationAlone() {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
