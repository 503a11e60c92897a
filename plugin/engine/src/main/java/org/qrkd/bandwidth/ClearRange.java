package org.qrkd.bandwidth;

import java.util.Arrays;
import java.util.List;
import org.qrkd.outcome.OutcomeLimit;

/** The quantiles that stay clear of floors and caps, so that their curves show the outcome's own bends. */
public record ClearRange(double lowest, double highest) {
    /** Pilot quantiles need rows between and beyond them, even if they then meet a limit. */
    private static final double LEAST_LENGTH = 0.2;

    /** For pilots that keep {@code margin} from both ends: a limit that holds a smaller share does not move them. */
    public static ClearRange within(double distance, List<OutcomeLimit> limits, double margin) {
        double[] shares = new double[2];
        for (OutcomeLimit limit : limits) {
            double share = limit.greatestShare(distance);
            shares[limit.isFloor() ? 0 : 1] = share > margin ? share : 0;
        }
        double shrink = Math.min(1, (1 - LEAST_LENGTH) / (shares[0] + shares[1]));
        return new ClearRange(shrink * shares[0], 1 - shrink * shares[1]);
    }

    /** Moves quantiles from between 0 and 1 into this range. */
    public double[] place(double[] taus) {
        return Arrays.stream(taus).map(tau -> lowest + tau * (highest - lowest)).toArray();
    }
}
