package org.qrkd.bandwidth;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qrkd.design.BandKind;
import org.qrkd.design.FitSettings;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.KinkDesign;
import org.qrkd.local.LocalRegression;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.Provenance;
import org.qrkd.numeric.RandomStreams;
import org.qrkd.outcome.NetOutcomes;
import org.qrkd.outcome.OutcomeLimit;
import org.qrkd.outcome.OutcomeShape;
import org.qrkd.parallel.Work;
import org.qrkd.run.Version;
import org.qrkd.sample.Sample;

/**
 * What the rows say about the outcome's shape, whatever the quantiles and the bandwidth that are asked for. The bandwidth
 * and the band share it, and each part is found once, when it is first needed.
 */
public final class Survey {
    /** The kernel all but ignores rows this far out, so a window may pass a corner by so much. */
    private static final double PAST_CORNER = 1.2;

    /** In a window with so few rows on a side, the error dwarfs what a corner can do. */
    private static final int ROWS_AT_CORNER = 100;

    private final Sides sides;
    private final FitSettings fit;

    private final boolean twoValued;
    private final List<OutcomeLimit> limits;
    private final boolean reported;

    private final Shape shape;

    private double widest = Double.NaN;
    private @Nullable RuleOfThumb rule;
    private @Nullable Sides net;

    /** The curves whose bends bias the estimate. */
    private enum Shape {
        QUANTILES,
        /** The mean of a yes-or-no outcome. */
        SHARE,
        /** The quantiles of the outcome less the treatment's effect, for the instrumental estimator. */
        NET_QUANTILES
    }

    public Survey(Sides sides, FitSettings fit, InferenceSettings inference, Work work) {
        this(sides, fit, true, shape(sides.sample(), fit, inference), work);
    }

    /** For an outcome that is an indicator. */
    public static Survey ofShare(Sides sides, FitSettings fit, Work work) {
        return new Survey(sides, fit, true, Shape.SHARE, work);
    }

    /** For the checks' many fits. */
    public static Survey forRefits(Sides sides, FitSettings fit, InferenceSettings inference, Work work) {
        return new Survey(sides, fit, false, shape(sides.sample(), fit, inference), work);
    }

    private Survey(Sides sides, FitSettings fit, boolean reported, Shape shape, Work work) {
        this.shape = shape;
        this.reported = reported;
        this.sides = sides;
        this.fit = fit;

        twoValued = shape == Shape.SHARE || OutcomeShape.hasTwoValues(sides.sample()::outcome, sides.sample());
        limits = twoValued ? List.of() : OutcomeLimit.find(sides, work);
    }

    private static Shape shape(Sample sample, FitSettings fit, InferenceSettings inference) {
        // These settings stand for release 1.0, whose bandwidths stay.
        if (inference.band() == BandKind.WALD && fit.bendBound().isZero()) {
            return Shape.QUANTILES;
        }
        return OutcomeShape.hasTwoValues(sample::outcome, sample)
                ? Shape.SHARE
                : isInstrumental(inference, sample) ? Shape.NET_QUANTILES : Shape.QUANTILES;
    }

    /** Whether the settings ask for the instrumental estimator on these rows. */
    public static boolean isInstrumental(InferenceSettings settings, Sample sample) {
        return sample.variables().treatment().isPresent()
                && switch (settings.fuzzy()) {
                    case INSTRUMENTAL -> true;
                    case RATIO -> false;
                    case AUTO ->
                        settings.band() == BandKind.SCORE && OutcomeShape.hasTwoValues(sample::treatment, sample);
                };
    }

    public Sides sides() {
        return sides;
    }

    public boolean isTwoValued() {
        return twoValued;
    }

    public FitSettings fit() {
        return fit;
    }

    /** False for the checks' many fits, whose breakdown and coefficients nobody reads. */
    public boolean isReported() {
        return reported;
    }

    /** The window of the least bandwidth, which is refused if it holds too little. */
    public Window narrowest(Widths widths) {
        Window narrowest = sides.window(widths.least());
        narrowest.checkFits(fit.order());
        return narrowest;
    }

    /** The bandwidths, with the rows that they hold. */
    public BandwidthSelection selection(KinkDesign design, Widths widths, List<String> warnings) {
        return new BandwidthSelection(
                provenance(design),
                IntStream.range(0, fit.quantiles().size())
                        .mapToObj(k -> sides.window(widths.ofQuantiles()[k])
                                .at(fit.quantiles().get(k)))
                        .toList(),
                warnings,
                OptionalDouble.of(widths.ofMean()));
    }

    public Provenance provenance(KinkDesign design) {
        return new Provenance(
                Version.current(),
                sides.sample().variables(),
                design,
                fit,
                sides.sample().rows());
    }

    Misfit misfit(Window window, Work work) {
        Window shown = shown(window, work);
        return shape == Shape.SHARE
                ? ShareMisfit.of(window, fit.order(), work)
                : Misfit.of(shown, fit.order(), withoutTies(shown.sample()), limits, work);
    }

    /** The same rows, with the outcome whose curves count. */
    private synchronized Window shown(Window window, Work work) {
        if (shape != Shape.NET_QUANTILES) {
            return window;
        }
        if (net == null) {
            Sample sample = sides.sample();
            Window wide =
                    sides.window(Math.max(AutoBandwidth.widest(sides), AutoBandwidth.narrowest(sides, fit.order())));
            double effect = NetOutcomes.pilotEffect(LocalRegression.of(wide, fit.order(), fit.kernel(), work), work);
            IntToDoubleFunction outcome = withoutTies(sample);
            net = sides.of(
                    sample.asSharp().withOutcome(row -> outcome.applyAsDouble(row) - effect * sample.treatment(row)));
        }
        return net.window(window.width());
    }

    public List<OutcomeLimit> limits() {
        return limits;
    }

    /** The widest bandwidth at which the data show no bias worth avoiding. */
    synchronized double widest(Work work) {
        if (Double.isNaN(widest)) {
            widest = AutoBandwidth.choose(this, work);
        }
        return widest;
    }

    /** From the rows within {@link #widest}: a fit over more of them would smooth a sharp bend away. */
    public synchronized RuleOfThumb ruleOfThumb(Work work) {
        if (rule == null) {
            Window window = sides.window(widest(work.silent()));
            rule = shape == Shape.SHARE
                    ? new RuleOfThumb(window, fit.order(), work.silent())
                    : new RuleOfThumb(shown(window, work.silent()), fit.order(), limits, work.silent());
        }
        return rule;
    }

    /** The widest bandwidth that keeps a quantile's corner at a floor or cap out of the fit; infinite without one. */
    public double clearWidth(OutcomeLimit limit, double tau) {
        return Math.max(
                PAST_CORNER * limit.cornerDistance(tau), Bandwidths.narrowest(sides, fit.order(), ROWS_AT_CORNER));
    }

    /** The same for all limits. */
    public double clearWidth(double tau) {
        return limits.stream()
                .mapToDouble(limit -> clearWidth(limit, tau))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Spreads an outcome on a grid over its steps, which would otherwise count as bends. */
    static IntToDoubleFunction withoutTies(Sample sample) {
        double step = OutcomeShape.step(sample);
        if (step == 0) {
            return sample::outcome;
        }
        return row -> sample.outcome(row) + step * RandomStreams.scatter(row);
    }
}
