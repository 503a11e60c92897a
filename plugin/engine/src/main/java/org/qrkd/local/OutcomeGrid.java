package org.qrkd.local;

import java.util.Arrays;
import org.qrkd.sample.Sample;

/** Recognises an outcome that moves in steps, such as whole weeks. */
public final class OutcomeGrid {
    private static final int PROBE_ROWS = 2000;

    private OutcomeGrid() {}

    /** The usual distance between neighbouring values if most rows are tied, and otherwise 0. */
    public static double step(Sample sample) {
        double[] probe = new double[Math.min(sample.size(), PROBE_ROWS)];
        Arrays.setAll(probe, k -> sample.outcome((int) ((long) k * sample.size() / probe.length)));
        Arrays.sort(probe);
        double[] gaps = new double[probe.length];
        int count = 0;
        for (int k = 1; k < probe.length; k++) {
            if (probe[k] > probe[k - 1]) {
                gaps[count++] = probe[k] - probe[k - 1];
            }
        }
        Arrays.sort(gaps, 0, count);
        return count > probe.length / 2 ? 0 : gaps[count / 2];
    }
}
