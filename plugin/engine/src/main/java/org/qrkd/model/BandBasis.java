package org.qrkd.model;

import java.util.List;
import java.util.Optional;
import org.qrkd.fields.IfAbsent;
import org.qrkd.fields.Internal;
import org.qrkd.fields.Require;
import org.qrkd.margins.Margins;

/**
 * A model's score curves and allowances for bends. Its parts are internal: read them through the methods of {@link QrkdModel}.
 *
 * @param quantiles one per estimate
 * @param mean the mean's
 * @param scores the correlations and draws of the standardized scores; present under the score band
 * @param twoValued whether the outcome is a yes or no
 * @param rowsKey one checksum of many running values, which tells whether two models come from the same rows; 0 if unknown.
 *     It is odd, but even where it includes the rows within a donut
 */
public record BandBasis(
        @Internal List<Margins> quantiles,
        @Internal Margins mean,
        @Internal Optional<Uncertainty> scores,
        @Internal boolean twoValued,
        @Internal @IfAbsent("0") long rowsKey) {
    /**
     * Checks that the parts fit.
     *
     * @param quantiles one per estimate
     * @param mean the mean's
     * @param scores present under the score band
     * @param twoValued whether the outcome is a yes or no
     * @param rowsKey 0 if unknown
     */
    @Internal
    public BandBasis {
        Require.nonNull(mean, scores);
        quantiles = List.copyOf(quantiles);
        if (quantiles.stream().anyMatch(margins -> margins.curve().isPresent() != scores.isPresent())
                || scores.map(Uncertainty::quantileCount).orElse(quantiles.size()) != quantiles.size()) {
            throw new IllegalArgumentException("There must be draws for each score curve, and no others");
        }
    }

    BandBasis restrictedTo(int from, int to) {
        return new BandBasis(
                quantiles.subList(from, to),
                mean,
                scores.map(draws -> draws.restrictedTo(from, to)),
                twoValued,
                rowsKey);
    }

    BandBasis withMultiple(double multiple) {
        List<Margins> changed = quantiles.stream()
                .map(margins -> margins.withMultiple(multiple))
                .toList();
        return new BandBasis(changed, mean.withMultiple(multiple), scores, twoValued, rowsKey);
    }
}
