package org.qrkd.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qrkd.bandwidth.Bandwidths;
import org.qrkd.bandwidth.Survey;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Thresholds;
import org.qrkd.fields.Fields;
import org.qrkd.local.AutoThresholds;
import org.qrkd.local.MeanFit;
import org.qrkd.local.Sides;
import org.qrkd.local.Window;
import org.qrkd.margins.Allowance;
import org.qrkd.margins.Margins;
import org.qrkd.margins.ScoreCurve;
import org.qrkd.margins.ShareFit;
import org.qrkd.model.FirstStage;
import org.qrkd.model.Provenance;
import org.qrkd.model.ShareEffects;
import org.qrkd.model.Uncertainty;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.wording.Words;

/** The mean effects on the indicators of an outcome above thresholds, with the joint errors that a band needs. */
public final class ShareEstimation {
    /** With fewer rows than this above or below a threshold on a side, a share's error is far from normal. */
    private static final int FEW_ROWS = 10;

    private static final double FITS_END = 0.85;

    private final Sides sides;
    private final Provenance provenance;
    private final List<Share> shares = new ArrayList<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private @Nullable WindowFit last;

    /**
     * One threshold.
     *
     * @param fewest the least of the rows above and below it, on either side of the kink
     */
    private record Share(
            double threshold,
            Window window,
            MeanFit fit,
            PolicyChange policy,
            Optional<FirstStage> firstStage,
            Allowance allowance,
            boolean varies,
            long fewest,
            boolean gaveUp) {}

    private ShareEstimation(Sides sides, Provenance provenance) {
        this.sides = sides;
        this.provenance = provenance;
    }

    public static ShareEffects run(
            Survey survey,
            KinkDesign design,
            Thresholds thresholds,
            InferenceSettings settings,
            List<String> earlierWarnings,
            Work work) {
        Sides sides = survey.sides();
        ShareEstimation estimation = new ShareEstimation(sides, survey.provenance(design));
        List<Double> values = thresholds.stated().isEmpty() ? AutoThresholds.choose(sides) : thresholds.stated();
        checkWithin(sides.sample(), values);
        Runnable doneOne = work.part(0, FITS_END, "Fitting shares").ticker(values.size());
        for (double threshold : values) {
            estimation.shares.add(estimation.fit(threshold, work.silent()));
            doneOne.run();
        }
        ShareEffects effects =
                estimation.join(settings, earlierWarnings, work.part(FITS_END, 1, "Simulating the band"));
        work.progress(1);
        return effects;
    }

    /** Refuses thresholds of which none divides the rows, as when they are in other units. */
    private static void checkWithin(Sample sample, List<Double> thresholds) {
        DoubleSummaryStatistics range =
                IntStream.range(0, sample.size()).mapToDouble(sample::outcome).summaryStatistics();
        if (thresholds.stream().noneMatch(value -> range.getMin() <= value && value < range.getMax())) {
            throw new QrkdException("No threshold divides the rows: "
                    + Words.quoted(sample.variables().outcome()) + " runs from " + Words.number(range.getMin()) + " to "
                    + Words.number(range.getMax())
                    + ", and a share counts the rows above one. Give thresholds within that range, or choose auto.");
        }
    }

    private Share fit(double threshold, Work work) {
        Sample sample = sides.sample();
        IntToDoubleFunction above = row -> sample.outcome(row) > threshold ? 1 : 0;
        Sample indicator = sample.withOutcome(above);
        Survey survey = Survey.ofShare(sides.of(indicator), provenance.fit(), work);
        Window window = sides.window(Bandwidths.choose(survey, work)[0]);
        WindowFit fit = last != null && last.local().design().window().equals(window)
                ? last
                : new WindowFit(window, provenance, work);
        last = fit;
        dropped.addAll(fit.local().droppedCovariates());
        double ruleOfThumb = survey.ruleOfThumb(work).forMean();
        double biasPerBound = fit.biasPerBound(work);
        Estimation.finite(4 * (ruleOfThumb + biasPerBound), sample);
        long left = count(above, window.from(), sides.leftEnd());
        long right = count(above, sides.rightStart(), window.to());
        return new Share(
                threshold,
                window,
                new MeanFit(fit.local(), above, work),
                fit.policy(),
                fit.firstStage(work),
                new Allowance(
                        provenance.fit().bendBound().stated().orElse(ruleOfThumb), ruleOfThumb, biasPerBound, 1, false),
                left + right > 0 && left + right < window.rowsLeft() + window.rowsRight(),
                Math.min(Math.min(left, window.rowsLeft() - left), Math.min(right, window.rowsRight() - right)),
                Bandwidths.gaveUp(survey, work));
    }

    private static long count(IntToDoubleFunction indicator, int from, int to) {
        return IntStream.range(from, to)
                .filter(row -> indicator.applyAsDouble(row) > 0)
                .count();
    }

    private ShareEffects join(InferenceSettings settings, List<String> earlierWarnings, Work work) {
        Comparator<Window> byWidth = Comparator.comparingDouble(Window::width);
        List<Window> windows = shares.stream().map(Share::window).toList();
        List<MeanFit> means = Stream.concat(
                        shares.stream().map(Share::fit),
                        shares.stream().flatMap(share -> share.policy().firstStage().stream()))
                .toList();
        ScoreErrors errors = ScoreErrors.ofMeans(means, shares.size(), Collections.max(windows, byWidth), work);
        List<ShareFit> fits = new ArrayList<>();
        double[] firstStageParts = new double[shares.size()];
        for (int k = 0; k < shares.size(); k++) {
            Share share = shares.get(k);
            double estimate = share.varies()
                    ? Estimation.finite(
                            share.fit().slopeChange() / share.policy().value() + 0.0, sides.sample())
                    : 0;
            ScoreInversion inversion = ScoreInversion.ofMean(estimate, share.policy(), share.window(), errors, k);
            firstStageParts[k] = inversion.firstStagePart();
            double se = share.varies()
                    ? Estimation.finite(
                            errors.ofRatio(k, estimate)
                                    / Math.abs(share.policy().value()),
                            sides.sample())
                    : 0;
            Margins margins = new Margins(
                    Optional.of(share.varies() ? inversion.curve() : ScoreCurve.open(estimate)),
                    Optional.of(share.allowance()),
                    0,
                    0);
            fits.add(new ShareFit(
                    share.threshold(),
                    estimate,
                    se,
                    share.fit().levelAtKink(),
                    share.window().width(),
                    margins));
        }
        double[][] correlations = errors.correlations(firstStageParts);
        return Fields.hidden(
                ShareEffects.class,
                provenance,
                settings,
                fits,
                new Uncertainty(correlations, Draws.gaussian(correlations, settings, work)),
                warnings(earlierWarnings, Collections.min(windows, byWidth), fits));
    }

    private List<String> warnings(List<String> earlier, Window narrowest, List<ShareFit> fits) {
        List<String> warnings = new ArrayList<>(earlier);
        warnings.addAll(Cautions.aboutWindow(narrowest));
        warnings.addAll(FitCautions.aboutCovariates(dropped));
        where(share -> share.firstStage().filter(FirstStage::isWeak).isPresent())
                .ifPresent(at -> warnings.add("Within the bandwidth of " + at + " the first stage is weak (F below "
                        + Words.number(FirstStage.WEAK_BELOW)
                        + "), so the estimate may be biased and the band is wide."));
        where(share -> !share.varies())
                .ifPresent(at -> warnings.add("Within the bandwidth, all rows lie on one side of " + at
                        + ", so nothing can be said there. Choose thresholds nearer the outcome's middle."));
        where(share -> share.varies() && share.fewest() < FEW_ROWS)
                .ifPresent(
                        at -> warnings.add(
                                "Fewer than " + FEW_ROWS + " rows on a side of the kink lie above or below " + at
                                        + ", so the band cannot be trusted there. Choose thresholds nearer the outcome's middle."));
        where(Share::gaveUp)
                .ifPresent(
                        at -> warnings.add(
                                "No bandwidth showed a small bias at " + at
                                        + ", so the narrowest with enough rows is used. The share may jump or bend sharply near the kink."));
        fits.stream()
                .flatMap(fit -> FitCautions.aboutAllowance(
                        provenance.fit().bandwidth(),
                        fit.se() > 0 ? fit.margins().allowance().orElseThrow().bias() : 0,
                        fit.se())
                        .stream())
                .limit(1)
                .forEach(warnings::add);
        return warnings;
    }

    private Optional<String> where(Predicate<Share> holds) {
        List<String> values = shares.stream()
                .filter(holds)
                .map(share -> Words.number(share.threshold()))
                .toList();
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of((values.size() == 1 ? "the threshold " : "the thresholds ") + Words.list(values));
    }
}
