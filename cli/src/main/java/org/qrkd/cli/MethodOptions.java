package org.qrkd.cli;

import org.jspecify.annotations.Nullable;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.FitSettings;
import org.qrkd.design.FuzzyEstimator;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.Kernel;
import org.qrkd.design.Level;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Simulation;
import org.qrkd.design.Variance;
import org.qrkd.diagnostics.KinkDiagnostics;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;
import picocli.CommandLine.Option;

/** The settings of the fit and of its uncertainty. Each starts as the engine's default. */
final class MethodOptions {
    static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

    @Option(names = "--quantiles", paramLabel = "LIST", description = "0.25,0.5 or FROM:TO:STEP." + DEFAULT)
    private String quantiles = QuantileGrid.DEFAULT_TEXT;

    @Option(
            names = "--bandwidth",
            paramLabel = "H",
            description =
                    "tested, auto (release 1.1's), published or a number in the units of x. Default: tested, or auto with --band wald.")
    private @Nullable String bandwidth;

    @Option(names = "--order", paramLabel = "P", description = "The degree of the polynomials: 1, 2 or 3." + DEFAULT)
    private int order = FitSettings.DEFAULTS.order();

    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            description = "tricube, triangular, epanechnikov or uniform." + DEFAULT)
    private String kernel = Words.keyword(FitSettings.DEFAULTS.kernel());

    @Option(names = "--donut", paramLabel = "R", description = "Leaves out the rows nearer to the kink than R.")
    private double donut = FitSettings.DEFAULTS.donut();

    @Option(
            names = "--band",
            paramLabel = "NAME",
            description = "score inverts a rank test; wald is the estimate ± k standard errors. Default: score.")
    private @Nullable String band;

    @Option(
            names = "--bend-bound",
            paramLabel = "M",
            description =
                    "The bends to allow for: auto, a bound on derivative P + 1, or 0 for none. Default: 0 with the tested bandwidth, else auto.")
    private @Nullable String bendBound;

    @Option(
            names = "--fuzzy",
            paramLabel = "NAME",
            description =
                    "With --treatment: instrumental, ratio, or auto, which is instrumental for a treatment with two values."
                            + DEFAULT)
    private String fuzzy = Words.keyword(InferenceSettings.DEFAULTS.fuzzy());

    @Option(
            names = "--variance",
            paramLabel = "NAME",
            description = "sandwich, or published, which implies --band wald --bend-bound 0." + DEFAULT)
    private String variance = Words.keyword(InferenceSettings.DEFAULTS.variance());

    @Option(names = "--simulation", paramLabel = "NAME", description = "gaussian or pivotal." + DEFAULT)
    private String simulation = Words.keyword(InferenceSettings.DEFAULTS.simulation());

    @Option(names = "--level", paramLabel = "SHARE", description = "The confidence level." + DEFAULT)
    private double level = Level.DEFAULT;

    @Option(names = "--draws", paramLabel = "M", description = "The draws behind bands and tests." + DEFAULT)
    private int draws = InferenceSettings.DEFAULTS.draws();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the draws and the jitter." + DEFAULT)
    private long seed = InferenceSettings.DEFAULTS.seed();

    @Option(names = "--jitter", paramLabel = "WIDTH", description = "Adds uniform noise to a whole-number outcome.")
    private double jitter = InferenceSettings.DEFAULTS.jitter();

    @Option(names = "--threads", paramLabel = "N", description = "Results do not depend on it. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int threads() {
        return threads;
    }

    QrkdEstimator estimator() {
        QrkdEstimator estimator = QrkdEstimator.withDefaults()
                .withQuantiles(QuantileGrid.parse(quantiles))
                .withOrder(order)
                .withKernel(Words.option(Kernel.class, kernel, "kernel"))
                .withDonut(donut)
                .withBendBound(bendBound())
                .withInference(inference())
                .withThreads(threads);
        return bandwidth == null ? estimator : estimator.withBandwidth(BandwidthRule.parse(bandwidth));
    }

    KinkDiagnostics checks() {
        return KinkDiagnostics.withDefaults()
                .withLevel(level())
                .withInference(inference())
                .withThreads(threads);
    }

    private InferenceSettings inference() {
        return InferenceSettings.DEFAULTS
                .withBand(band())
                .withFuzzy(Words.option(FuzzyEstimator.class, fuzzy, "fuzzy estimator"))
                .withVariance(variance())
                .withSimulation(Words.option(Simulation.class, simulation, "simulation"))
                .withDraws(draws)
                .withSeed(seed)
                .withJitter(jitter);
    }

    private Variance variance() {
        return Words.option(Variance.class, variance, "variance");
    }

    private BandKind band() {
        return band == null
                ? InferenceSettings.DEFAULTS.band()
                : unlessPublished("--band", Words.option(BandKind.class, band, "band"), BandKind.WALD);
    }

    private BendBound bendBound() {
        return bendBound == null
                ? FitSettings.DEFAULTS.bendBound()
                : unlessPublished("--bend-bound", BendBound.parse(bendBound), BendBound.of(0));
    }

    /** The engine lets the published variance overrule a default. It must not overrule what was typed. */
    private <T> T unlessPublished(String option, T typed, T implied) {
        if (variance() == Variance.PUBLISHED && !typed.equals(implied)) {
            throw new QrkdException("The published variance goes with --band wald --bend-bound 0 alone. Leave out "
                    + option + ", or choose --variance sandwich.");
        }
        return typed;
    }

    double level() {
        Level.check(level, draws);
        return level;
    }
}
