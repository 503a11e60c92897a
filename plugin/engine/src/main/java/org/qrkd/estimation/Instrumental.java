package org.qrkd.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qrkd.margins.ScoreCurve;
import org.qrkd.model.Coefficient;
import org.qrkd.outcome.OutcomeShape;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** The quantile effects of a treatment that people choose, with the kink as its instrument (Chernozhukov and Hansen 2008). */
final class Instrumental extends Quantiles {
    Instrumental(Setup setup) {
        super(setup);
    }

    @Override
    public List<Quantile> fit(WindowFit window, double[] taus, Work work) {
        if (OutcomeShape.isConstant(setup.sample()::outcome, window.window())) {
            throw new QrkdException(FitCautions.aboutConstant(setup.sample()));
        }
        InstrumentalFit traced =
                new InstrumentalFit(window, setup.survey(), taus, work.part(0, 0.9, "Fitting quantiles"));
        List<QuantileFit> fits = traced.fits();
        ScoreErrors errors = ScoreErrors.ofQuantiles(fits, work);

        List<List<Coefficient>> coefficients = coefficients(window, fits, work);
        double[] stairs = stairs(window, fits);
        return IntStream.range(0, taus.length)
                .mapToObj(k -> new Quantile(
                        fits.get(k),
                        Optional.of(
                                score(fits.get(k), traced.inversion(k, errors).withStairs(stairs[k]), errors)),
                        setup.allowance(window, taus[k])
                                .map(own -> traced.inScores(
                                        k, own, setup.rule().orElseThrow().noise(taus[k]))),
                        coefficients.get(k),
                        traced.hasRoot(k)))
                .toList();
    }

    /** With each standard error read from its score curve, as far as that has an end. */
    @Override
    double[][] covariance(List<Quantile> quantiles, Work work) {
        double[][] ofBends = super.covariance(quantiles, work);
        double[] factors = IntStream.range(0, ofBends.length)
                .mapToDouble(k -> {
                    ScoreCurve curve = quantiles.get(k).curve().orElseThrow();
                    double se = Double.isFinite(curve.spread())
                            ? curve.spread()
                            : Math.min(curve.end(1, 1) - curve.estimate(), curve.estimate() - curve.end(-1, 1));
                    double factor = se / Math.sqrt(ofBends[k][k]);
                    return Double.isInfinite(se) ? 0 : Double.isFinite(factor) && factor > 0 ? factor : 1;
                })
                .toArray();
        double[][] covariance = new double[factors.length][factors.length];
        for (int j = 0; j < factors.length; j++) {
            int row = j;
            Arrays.setAll(covariance[j], k -> ofBends[row][k] * (factors[row] * factors[k]));
        }
        return covariance;
    }

    @Override
    List<String> aboutEstimator(List<Quantile> quantiles) {
        return Words.where("quantile", quantiles, quantile -> quantile.fit().tau(), quantile -> !quantile.solved())
                .map(
                        at -> "At " + at + " no effect of the treatment takes the kink out of the outcome."
                                + " The treatment may bend too little to tell, or something else may bend the outcome. The estimate there means little.")
                .stream()
                .toList();
    }
}
