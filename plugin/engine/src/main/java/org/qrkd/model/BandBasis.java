package org.qrkd.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qrkd.fields.IfAbsent;
import org.qrkd.fields.Internal;
import org.qrkd.fields.Stored;
import org.qrkd.margins.Margins;

/** A model's score curves and allowances for bends. They are read through the methods of {@link QrkdModel}. */
@Stored({"quantiles", "mean", "scores", "twoValued", "rowsKey"})
public final class BandBasis {
    private final List<Margins> quantiles;
    private final Margins mean;

    /** The correlations and draws of the standardized scores; present under the score band. */
    private final Optional<Uncertainty> scores;

    private final boolean twoValued;

    /** One checksum of many running values, which tells whether two models come from the same rows; 0 if unknown. */
    @IfAbsent("0")
    private final long rowsKey;

    /** @hidden */
    @Internal
    public BandBasis(
            List<Margins> quantiles, Margins mean, Optional<Uncertainty> scores, boolean twoValued, long rowsKey) {
        this.rowsKey = rowsKey;
        this.quantiles = List.copyOf(quantiles);
        this.mean = mean;
        this.scores = scores;
        this.twoValued = twoValued;
        if (quantiles.stream().anyMatch(margins -> margins.curve().isPresent() != scores.isPresent())
                || scores.filter(draws -> draws.quantileCount() != quantiles.size())
                        .isPresent()) {
            throw new IllegalArgumentException("There must be draws for each score curve, and no others");
        }
    }

    List<Margins> quantiles() {
        return quantiles;
    }

    Margins mean() {
        return mean;
    }

    Optional<Uncertainty> scores() {
        return scores;
    }

    boolean twoValued() {
        return twoValued;
    }

    long rowsKey() {
        return rowsKey;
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
        return new BandBasis(
                quantiles.stream()
                        .map(margins -> margins.withMultiple(multiple))
                        .toList(),
                mean.withMultiple(multiple),
                scores,
                twoValued,
                rowsKey);
    }

    private List<Object> values() {
        return List.of(quantiles, mean, scores, twoValued, rowsKey);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BandBasis that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return quantiles.hashCode();
    }
}
