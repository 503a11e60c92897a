package org.qrkd.model;

import java.util.List;
import java.util.OptionalDouble;
import org.qrkd.fields.Require;

/**
 * A design with its bandwidths: all that decides the point estimates, except the data.
 *
 * @param provenance what it was computed from
 * @param bandwidths one per quantile
 * @param warnings whole sentences that belong beside these numbers
 * @param meanBandwidth the mean's; empty in a selection from before release 1.2, whose mean takes one of the quantiles'
 */
public record BandwidthSelection(
        Provenance provenance, List<Bandwidth> bandwidths, List<String> warnings, OptionalDouble meanBandwidth) {
    /**
     * Copies the lists.
     *
     * @param provenance what it was computed from
     * @param bandwidths one per quantile
     * @param warnings whole sentences that belong beside these numbers
     * @param meanBandwidth the mean's
     */
    public BandwidthSelection {
        Require.nonNull(meanBandwidth);
        bandwidths = List.copyOf(bandwidths);
        warnings = List.copyOf(warnings);
        if (bandwidths.size() != provenance.fit().quantiles().size()) {
            throw new IllegalArgumentException("There must be one bandwidth per quantile");
        }
    }

    /**
     * A selection whose mean takes one of the quantiles' bandwidths.
     *
     * @param provenance what it was computed from
     * @param bandwidths one per quantile
     * @param warnings whole sentences that belong beside these numbers
     */
    public BandwidthSelection(Provenance provenance, List<Bandwidth> bandwidths, List<String> warnings) {
        this(provenance, bandwidths, warnings, OptionalDouble.empty());
    }
}
