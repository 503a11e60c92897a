package org.qrkd.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qrkd.bandwidth.Bandwidths;
import org.qrkd.bandwidth.RuleOfThumb;
import org.qrkd.bandwidth.Survey;
import org.qrkd.density.PublishedDensities;
import org.qrkd.design.FuzzyEstimator;
import org.qrkd.design.InferenceSettings;
import org.qrkd.fields.Fields;
import org.qrkd.local.OutcomeGrid;
import org.qrkd.local.Sides;
import org.qrkd.margins.Allowance;
import org.qrkd.margins.Margins;
import org.qrkd.model.BandBasis;
import org.qrkd.model.Bandwidth;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.Coefficient;
import org.qrkd.model.FirstStage;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.Provenance;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.QuantileEstimate;
import org.qrkd.model.Uncertainty;
import org.qrkd.numeric.RandomStreams;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.wording.Words;

/** From bandwidths to a model: the fits, their covariance, the score curves and the draws. */
public final class Estimation {
    private static final int KEY_ROWS = 1000;

    private final Survey survey;
    private final Provenance provenance;
    private final InferenceSettings settings;
    private final boolean twoValued;
    private final boolean scored;
    private final boolean instrumental;

    /** With any jitter. */
    private final Sides sides;

    private final Optional<PublishedDensities> published;
    private final Optional<RuleOfThumb> rule;

    /** One quantile, with what only its window could tell. */
    private record Quantile(QuantileFit fit, double biasPerBound, Optional<ScoreInversion> inversion, boolean solved) {}

    /** The mean, likewise. */
    private record Mean(MeanEffect effect, Margins margins, Optional<FirstStage> firstStage) {}

    /** What is kept of a window once its rows are let go. */
    private record Fitted(
            List<Quantile> quantiles,
            Optional<Mean> mean,
            Optional<ScoreErrors> errors,
            Optional<double[][]> meat,
            List<String> droppedCovariates,
            List<Coefficient> coefficients) {}

    private Estimation(Survey survey, Provenance provenance, InferenceSettings settings, Work work) {
        this.survey = survey;
        this.provenance = provenance;
        boolean chosen = Survey.isInstrumental(settings, survey.sides().sample());
        this.settings = provenance.design().isFuzzy()
                ? settings.withFuzzy(chosen ? FuzzyEstimator.INSTRUMENTAL : FuzzyEstimator.RATIO)
                : settings;
        twoValued = OutcomeGrid.hasTwoValues(survey.sides().sample());
        instrumental = chosen && !twoValued;
        scored = switch (settings.band()) {
            case SCORE -> true;
            case WALD -> false;
        };
        sides = settings.jitter() == 0 || twoValued ? survey.sides() : jittered();
        published = switch (settings.variance()) {
            case PUBLISHED ->
                Optional.of(new PublishedDensities(sides, provenance.fit().kernel()));
            case SANDWICH -> Optional.empty();
        };
        // A score band without a bound needs the rule too, for its breakdown.
        rule = (scored && survey.wantsBreakdown())
                        || !provenance.fit().bendBound().isZero()
                ? Optional.of(survey.ruleOfThumb(work))
                : Optional.empty();
    }

    /**
     * Fits the selection's design with its bandwidths.
     *
     * @param selection made for the surveyed rows
     */
    public static QrkdModel run(Survey survey, BandwidthSelection selection, InferenceSettings settings, Work work) {
        double[] widths =
                selection.bandwidths().stream().mapToDouble(Bandwidth::width).toArray();
        return new Estimation(survey, selection.provenance(), settings, work).model(widths, selection.warnings(), work);
    }

    private Sides jittered() {
        Sample sample = survey.sides().sample();
        UniformRandomProvider noise = RandomStreams.JITTER.stream(settings.seed(), 0);
        return survey.sides()
                .of(sample.withOutcome(row -> sample.outcome(row) + settings.jitter() * (noise.nextDouble() - 0.5)));
    }

    @SuppressWarnings("deprecation")
    private QrkdModel model(double[] widths, List<String> earlierWarnings, Work work) {
        double fitsEnd =
                switch (settings.simulation()) {
                    case PIVOTAL -> 0.3;
                    case GAUSSIAN -> 0.95;
                };
        List<Fitted> windows = fitWindows(widths, work.part(0, fitsEnd, "Fitting quantiles"));
        List<Quantile> quantiles = windows.stream()
                .flatMap(window -> window.quantiles().stream())
                .sorted(Comparator.comparingDouble(quantile -> quantile.fit().tau()))
                .toList();
        List<QuantileFit> fits = quantiles.stream().map(Quantile::fit).toList();
        Mean mean = windows.stream()
                .flatMap(window -> window.mean().stream())
                .findFirst()
                .orElseThrow();

        Work rest = work.part(fitsEnd, 1, "Simulating the band");
        double[][] ofBends = twoValued
                ? new double[fits.size()][fits.size()]
                : Covariance.of(fits, windows.get(0).meat(), rest);
        double[][] covariance = instrumental
                ? Instrumental.covariance(
                        ofBends,
                        quantiles.stream()
                                .map(quantile ->
                                        quantile.inversion().orElseThrow().curve())
                                .toList())
                : ofBends;
        Arrays.stream(covariance).flatMapToDouble(Arrays::stream).forEach(value -> finite(value, sides.sample()));
        Optional<Uncertainty> scores =
                scored && !twoValued ? Optional.of(scoreDraws(quantiles, windows, rest)) : Optional.empty();
        double[][] draws = scored || twoValued
                ? Draws.gaussian(covariance, settings, rest)
                : Draws.of(covariance, fits, settings, rest);

        List<QuantileEstimate> estimates = IntStream.range(0, fits.size())
                .mapToObj(k -> estimate(fits.get(k), covariance[k][k]))
                .toList();
        List<Margins> margins = IntStream.range(0, fits.size())
                .mapToObj(k -> margins(quantiles.get(k), Math.sqrt(covariance[k][k])))
                .toList();
        List<String> warnings = new ArrayList<>(earlierWarnings);
        warnings.addAll(warnings(windows, quantiles, mean, covariance));
        QrkdModel model = new QrkdModel(
                provenance,
                settings,
                estimates,
                mean.effect(),
                mean.firstStage(),
                new Uncertainty(covariance, draws),
                warnings,
                Optional.of(Fields.hidden(BandBasis.class, margins, mean.margins(), scores, twoValued, rowsKey())),
                windows.stream()
                        .flatMap(window -> window.coefficients().stream())
                        .sorted(Comparator.comparingDouble(term -> term.tau().orElse(0)))
                        .toList());
        warnings.addAll(FitCautions.aboutOpenEnds(model));
        work.progress(1);
        return Fields.with(model, "warnings", warnings);
    }

    private long rowsKey() {
        Sample sample = sides.sample();
        return IntStream.range(0, KEY_ROWS)
                        .mapToLong(k ->
                                Double.doubleToLongBits(sample.running((int) ((long) k * sample.size() / KEY_ROWS))))
                        .reduce(sample.size(), (key, bits) -> Long.rotateLeft(key, 5) * 31 + bits)
                | 1;
    }

    /** One window at a time, so that memory does not grow with the number of quantiles. */
    private List<Fitted> fitWindows(double[] widths, Work work) {
        double[] distinct = Arrays.stream(widths).distinct().toArray();
        double ofMean = Bandwidths.forMean(provenance.fit().bandwidth(), widths);
        List<Fitted> windows = new ArrayList<>();
        double done = 0;
        for (double width : distinct) {
            double[] taus = IntStream.range(0, widths.length)
                    .filter(k -> widths[k] == width)
                    .mapToDouble(provenance.fit().quantiles()::get)
                    .toArray();
            Work own = work.part(done / widths.length, (done + taus.length) / widths.length, "Fitting quantiles");
            windows.add(fitWindow(width, taus, width == ofMean, distinct.length == 1, own));
            done += taus.length;
        }
        return windows;
    }

    private Fitted fitWindow(double width, double[] taus, boolean withMean, boolean alone, Work work) {
        WindowFit window = new WindowFit(sides.window(width), provenance, work.part(0, 0.05, "Weighting rows"));
        double fitsEnd = instrumental ? 0.9 : scored ? 0.5 : 1;
        Work fitting = work.part(0.05, fitsEnd, "Fitting quantiles");
        Optional<Instrumental> traced =
                instrumental ? Optional.of(new Instrumental(window, taus, fitting)) : Optional.empty();
        List<QuantileFit> fits =
                traced.map(Instrumental::fits).orElseGet(() -> window.quantiles(taus, published, fitting));
        Work rest = work.part(fitsEnd, 1, "Inverting the score test");
        double biasPerBound = rule.isPresent() ? window.biasPerBound(rest) : 0;
        Optional<double[][]> meat = Optional.of(window.meat());
        Optional<ScoreErrors> errors =
                scored && !twoValued ? Optional.of(new ScoreErrors(fits, meat, rest)) : Optional.empty();
        Optional<List<ScoreInversion>> inversions = errors.map(own ->
                traced.map(trace -> trace.inversions(own)).orElseGet(() -> ScoreInversion.of(window, fits, own, rest)));
        return new Fitted(
                IntStream.range(0, taus.length)
                        .mapToObj(k -> new Quantile(
                                fits.get(k),
                                traced.flatMap(trace ->
                                                rule.map(own -> trace.inScores(k, biasPerBound, own.noise(taus[k]))))
                                        .orElse(biasPerBound),
                                inversions.map(all -> width > survey.clearWidth(taus[k])
                                        ? all.get(k).opened()
                                        : all.get(k)),
                                traced.map(trace -> trace.hasRoot(k)).orElse(true)))
                        .toList(),
                withMean ? Optional.of(mean(window, biasPerBound, rest)) : Optional.empty(),
                errors.filter(own -> alone),
                meat.filter(own -> alone),
                window.local().droppedCovariates(),
                !survey.wantsBreakdown() ? List.of() : coefficients(window, fits, withMean, rest));
    }

    private List<Coefficient> coefficients(WindowFit window, List<QuantileFit> fits, boolean withMean, Work work) {
        List<Coefficient> table = new ArrayList<>();
        if (withMean) {
            table.addAll(window.covariates().ofMean(survey.sides().sample()::outcome, work));
        }
        if (!twoValued) {
            table.addAll(window.covariates().ofQuantiles(fits, window.meat(), work));
        }
        return table;
    }

    /** Of the outcome as it is: jitter would only add noise to a mean. */
    private Mean mean(WindowFit window, double biasPerBound, Work work) {
        MeanEffect effect = window.mean(survey.sides().sample()::outcome, provenance.design(), work);
        finite(effect.estimate() + effect.se(), sides.sample());
        Margins margins = window.levelError(window.local().regression().factor())
                .margins(
                        effect.se(),
                        scored
                                ? window.meanCurve(survey.sides().sample()::outcome, effect.estimate(), work)
                                : Optional.empty(),
                        rule.map(own -> allowance(own.forMean(), biasPerBound, 0, false)));
        return new Mean(effect, margins, window.firstStage(work));
    }

    private Margins margins(Quantile quantile, double se) {
        double tau = quantile.fit().tau();
        return quantile.fit()
                .levelError()
                .margins(
                        se,
                        quantile.inversion().map(ScoreInversion::curve),
                        rule.map(own ->
                                allowance(own.at(tau), quantile.biasPerBound(), own.ownShare(tau), instrumental)));
    }

    private Allowance allowance(double ruleOfThumb, double biasPerBound, double ownShare, boolean inScores) {
        finite(4 * (ruleOfThumb + biasPerBound + ownShare), sides.sample());
        return new Allowance(
                provenance.fit().bendBound().stated().orElse(ruleOfThumb),
                ruleOfThumb,
                biasPerBound,
                ownShare,
                inScores);
    }

    private Uncertainty scoreDraws(List<Quantile> quantiles, List<Fitted> windows, Work work) {
        List<QuantileFit> fits = quantiles.stream().map(Quantile::fit).toList();
        ScoreErrors errors = windows.get(0).errors().orElseGet(() -> new ScoreErrors(fits, Optional.empty(), work));
        double[][] correlations = errors.correlations(quantiles.stream()
                .mapToDouble(quantile -> quantile.inversion().orElseThrow().firstStagePart())
                .toArray());
        List<QuantileFit> standardized = IntStream.range(0, fits.size())
                .mapToObj(k -> fits.get(k).ofScore(errors.ofScore(k)))
                .toList();
        return new Uncertainty(correlations, Draws.of(correlations, standardized, settings, work));
    }

    private List<String> warnings(List<Fitted> windows, List<Quantile> quantiles, Mean mean, double[][] covariance) {
        Set<String> dropped = windows.stream()
                .flatMap(window -> window.droppedCovariates().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> warnings = new ArrayList<>();
        warnings.addAll(FitCautions.aboutCovariates(dropped));
        warnings.addAll(FitCautions.aboutFirstStage(mean.firstStage(), scored));
        if (provenance.design().isFuzzy() && !instrumental && !twoValued) {
            warnings.add(FitCautions.aboutRatio(sides.sample()));
        }
        warnings.addAll(FitCautions.aboutUnsolved(quantiles.stream()
                .filter(quantile -> !quantile.solved())
                .map(quantile -> quantile.fit().tau())
                .toList()));
        warnings.addAll(aboutQuantiles(quantiles.stream().map(Quantile::fit).toList(), covariance));
        warnings.addAll(FitCautions.aboutAllowance(
                provenance.fit().bandwidth(),
                mean.margins().allowance().map(Allowance::bias).orElse(0.0),
                mean.effect().se()));
        return warnings;
    }

    private List<String> aboutQuantiles(List<QuantileFit> fits, double[][] covariance) {
        Sample sample = survey.sides().sample();
        if (twoValued) {
            return List.of(Words.quoted(sample.variables().outcome())
                    + " has only two values, and a yes-or-no outcome has no quantile effects. Read the mean effect,"
                    + " which is the effect on the share with the higher value, times the gap between the two.");
        }
        List<String> warnings = new ArrayList<>(FitCautions.aboutQuantiles(fits, scored));
        warnings.addAll(FitCautions.aboutSteps(fits, covariance, OutcomeGrid.step(sample), settings.jitter(), scored));
        published.ifPresent(densities -> warnings.addAll(FitCautions.aboutPublishedVariance(fits)));
        return warnings;
    }

    /** Refuses a number that has overflowed. */
    static double finite(double value, Sample sample) {
        if (!Double.isFinite(value)) {
            throw new QrkdException(
                    "The effect on " + Words.quoted(sample.variables().outcome())
                            + " is too large to compute with. Give the outcome, the running variable and the slopes in more moderate units.");
        }
        return value;
    }

    /** A quantile of an outcome with two values is one of them: flat, whatever slope a polynomial gets across the step. */
    @SuppressWarnings("deprecation")
    private QuantileEstimate estimate(QuantileFit fit, double variance) {
        double estimate = twoValued ? 0 : fit.checkedEstimate();
        double level = twoValued ? OutcomeGrid.nearest(sides.sample(), fit.quantileAtKink()) : fit.quantileAtKink();
        return new QuantileEstimate(
                fit.design().window().at(fit.tau()),
                estimate,
                variance > 0 ? OptionalDouble.of(Math.sqrt(variance)) : OptionalDouble.empty(),
                level,
                twoValued ? OptionalDouble.empty() : WindowFit.elasticity(estimate, level, provenance.design()),
                fit.objective(),
                twoValued
                        ? OptionalDouble.of(level)
                        : fit.massPoint().stream()
                                .filter(MassPoint::bothSides)
                                .mapToDouble(MassPoint::value)
                                .findFirst());
    }
}
