package org.qrkd.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qrkd.bandwidth.RuleOfThumb;
import org.qrkd.bandwidth.Survey;
import org.qrkd.bandwidth.Widths;
import org.qrkd.design.BandKind;
import org.qrkd.design.FuzzyEstimator;
import org.qrkd.design.InferenceSettings;
import org.qrkd.local.Sides;
import org.qrkd.margins.EffectFit;
import org.qrkd.model.BandBasis;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.model.Coefficient;
import org.qrkd.model.FirstStage;
import org.qrkd.model.MeanEffect;
import org.qrkd.model.Provenance;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.QuantileEstimate;
import org.qrkd.numeric.RandomStreams;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.wording.Words;

/** From bandwidths to a model: the mean, and whichever {@link Estimand} the outcome and the settings call for. */
public final class Estimation {
    /** So many running values go into the key by which two models are known to share their rows. */
    private static final int KEY_ROWS = 1000;

    private final Survey survey;
    private final Provenance provenance;
    private final InferenceSettings settings;

    /** With any jitter. */
    private final Sides sides;

    private final Optional<RuleOfThumb> rule;

    private Estimation(Survey survey, Provenance provenance, InferenceSettings settings, Work work) {
        this.survey = survey;
        this.provenance = provenance;
        boolean instrumental = Survey.isInstrumental(settings, survey.sides().sample());
        this.settings = provenance.design().isFuzzy()
                ? settings.withFuzzy(instrumental ? FuzzyEstimator.INSTRUMENTAL : FuzzyEstimator.RATIO)
                : settings;
        sides = settings.jitter() == 0 || survey.isTwoValued() ? survey.sides() : jittered();
        // A score band without a bound needs the rule too, for its breakdown.
        rule = (settings.band() == BandKind.SCORE && survey.isReported())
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
        return new Estimation(survey, selection.provenance(), settings, work)
                .model(Widths.of(selection), selection.warnings(), work);
    }

    private Sides jittered() {
        Sample sample = survey.sides().sample();
        UniformRandomProvider noise = RandomStreams.JITTER.stream(settings.seed(), 0);
        return survey.sides()
                .of(sample.withOutcome(row -> sample.outcome(row) + settings.jitter() * (noise.nextDouble() - 0.5)));
    }

    private Estimand<?> estimand() {
        if (survey.isTwoValued()) {
            return new TwoValued(survey, settings, rule);
        }
        return Survey.isInstrumental(settings, sides.sample()) ? new Instrumental(survey, sides, settings, rule)
                : new Quantiles(survey, sides, settings, rule);
    }

    private QrkdModel model(Widths widths, List<String> earlierWarnings, Work work) {
        Windows windows = new Windows(sides, provenance);
        Work ofMean = work.part(0, 0.1, "Fitting the mean").silent();
        SeriesFit mean = windows.estimate(
                new OutcomeMean(survey, settings, rule), new double[1], new double[] {widths.ofMean()}, 1, ofMean);
        Optional<FirstStage> firstStage = windows.of(widths.ofMean(), ofMean).firstStage();
        List<Coefficient> coefficients = new ArrayList<>(
                survey.isReported()
                        ? windows.of(widths.ofMean(), ofMean)
                                .covariates()
                                .ofMean(survey.sides().sample()::outcome, ofMean)
                        : List.of());

        double fitsEnd =
                switch (settings.simulation()) {
                    case PIVOTAL -> 0.3;
                    case GAUSSIAN -> 0.95;
                };
        SeriesFit quantiles = windows.estimate(
                estimand(),
                provenance.fit().quantiles().toArray(),
                widths.ofQuantiles(),
                fitsEnd,
                work.part(0.1, 1, "Fitting quantiles"));
        coefficients.addAll(quantiles.coefficients());
        EffectFit effect = mean.effects().get(0);
        BandBasis basis = new BandBasis(
                quantiles.effects().stream().map(EffectFit::margins).toList(),
                effect.margins(),
                quantiles.estimates().map(own -> quantiles.band()),
                survey.isTwoValued(),
                rowsKey());
        Function<List<String>, QrkdModel> model = warnings -> new QrkdModel(
                provenance,
                settings,
                quantiles.effects().stream().map(this::ofQuantile).toList(),
                new MeanEffect(
                        effect.estimate(),
                        effect.se().orElse(0),
                        effect.bandwidth(),
                        effect.atKink(),
                        elasticity(effect)),
                firstStage,
                quantiles.estimates().orElse(quantiles.band()),
                warnings,
                Optional.of(basis),
                coefficients);
        List<String> warnings = Stream.of(
                        earlierWarnings,
                        windows.warnings(),
                        FitCautions.aboutFirstStage(firstStage, settings.band() == BandKind.SCORE),
                        quantiles.warnings(),
                        mean.warnings(),
                        FitCautions.aboutOpenEnds(model.apply(List.of())))
                .flatMap(List::stream)
                .toList();
        work.progress(1);
        return model.apply(warnings);
    }

    private QuantileEstimate ofQuantile(EffectFit effect) {
        return new QuantileEstimate(
                sides.window(effect.bandwidth()).at(effect.at()),
                effect.estimate(),
                effect.se(),
                effect.atKink(),
                survey.isTwoValued() ? OptionalDouble.empty() : elasticity(effect),
                effect.objective().orElseThrow(),
                effect.massPoint());
    }

    private OptionalDouble elasticity(EffectFit effect) {
        return provenance.design().policyLevel().stream()
                .map(level -> effect.estimate() * level / effect.atKink() + 0.0)
                .filter(Double::isFinite)
                .findFirst();
    }

    private long rowsKey() {
        Sample sample = sides.sample();
        return IntStream.range(0, KEY_ROWS)
                        .mapToLong(k ->
                                Double.doubleToLongBits(sample.running((int) ((long) k * sample.size() / KEY_ROWS))))
                        .reduce(sample.size(), (key, bits) -> Long.rotateLeft(key, 5) * 31 + bits)
                | 1;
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
}
