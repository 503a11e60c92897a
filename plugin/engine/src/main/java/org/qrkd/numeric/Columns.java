package org.qrkd.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first {@code size} rows of some columns. It skips the zeros of those that are nearly all zero, as dummies are. */
public final class Columns {
    /** A column is sparse if at most one value in so many is not zero. */
    private static final int SPARSE_FROM = 12;

    private final double[][] columns;
    private final int size;
    /** The rows that are not zero, or null for a dense column. */
    private final int[] @Nullable [] entries;

    public Columns(double[][] columns, int size) {
        this.columns = columns;
        this.size = size;
        entries = new int[columns.length][];
        int[] found = new int[size / SPARSE_FROM + 1];
        for (int j = 0; j < columns.length; j++) {
            int count = findEntries(columns[j], found);
            entries[j] = count < found.length ? Arrays.copyOf(found, count) : null;
        }
    }

    private int findEntries(double[] column, int[] found) {
        int count = 0;
        for (int i = 0; i < size && count < found.length; i++) {
            if (column[i] != 0) {
                found[count++] = i;
            }
        }
        return count;
    }

    /** Sets {@code result} to the sum of the columns, each times its factor. */
    public void combine(double[] factors, double[] result) {
        Arrays.fill(result, 0, size, 0);
        for (int j = 0; j < factors.length; j++) {
            int[] rows = entries[j];
            if (rows == null && factors[j] != 0) {
                Vectors.addScaled(result, factors[j], columns[j], size);
            }
            for (int k = 0; rows != null && factors[j] != 0 && k < rows.length; k++) {
                result[rows[k]] += factors[j] * columns[j][rows[k]];
            }
        }
    }

    /** The product of one column with a vector. */
    public double dot(int column, double[] vector) {
        int[] rows = entries[column];
        return rows == null
                ? Vectors.dot(vector, columns[column], size)
                : Vectors.dotAt(rows, rows.length, vector, columns[column]);
    }
}
