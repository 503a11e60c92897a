package org.qrkd.numeric;

/** Picks rows that stand for all. Every k-th row would not: a sorted panel or a season can have that very period. */
public final class Probe {

    private Probe() {}

    /** One row at random from each of so many equal stretches of a range, rising; all rows if there are no more. */
    public static int[] rows(int from, int to, int most) {
        int[] rows = new int[Math.min(to - from, most)];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = from + (int) ((k + RandomStreams.scatter(k)) * (to - from) / rows.length);
        }
        return rows;
    }
}
