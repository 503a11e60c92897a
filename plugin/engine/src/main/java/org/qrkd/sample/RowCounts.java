package org.qrkd.sample;

/** How many rows were read, and how many of them were complete and had a positive weight. */
public record RowCounts(long read, long used) {
    public long dropped() {
        return read - used;
    }
}
