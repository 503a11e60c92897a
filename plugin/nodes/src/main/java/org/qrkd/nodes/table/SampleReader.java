package org.qrkd.nodes.table;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.node.BufferedDataTable;
import org.qrkd.design.Variables;
import org.qrkd.nodes.execution.Progress;
import org.qrkd.run.Monitor;
import org.qrkd.sample.Sample;
import org.qrkd.sample.SampleBuilder;

/** Reads the columns of a design from a table, in one pass. */
public final class SampleReader {
    private static final int ROWS_PER_REPORT = 1024;

    /** A longer table is not given its memory in advance, since most of its rows may be incomplete. */
    private static final int MOST_EXPECTED = 100_000_000;

    private static final double NANOS_PER_DAY = 86_400e9;

    private SampleReader() {}

    public static Sample read(BufferedDataTable table, Variables variables, Monitor monitor) {
        InputColumns.check(table.getSpec(), variables);
        int[] numeric = indices(table, variables.numericColumns());
        int[] nominal = indices(table, variables.nominalColumns());
        int[] needed = IntStream.concat(Arrays.stream(numeric), Arrays.stream(nominal))
                .distinct()
                .sorted()
                .toArray();
        SampleBuilder builder = Sample.builder(variables);

        builder.expect((int) Math.min(table.size(), MOST_EXPECTED));
        double[] values = new double[numeric.length];
        @Nullable String[] labels = new String[nominal.length];
        try (CloseableRowIterator rows =
                table.filter(TableFilter.materializeCols(needed)).iterator()) {
            for (long done = 0; rows.hasNext(); done++) {
                if (done % ROWS_PER_REPORT == 0) {
                    report(monitor, (double) done / table.size(), "Reading the table");
                }
                DataRow row = rows.next();
                for (int column = 0; column < numeric.length; column++) {
                    values[column] = number(row.getCell(numeric[column]));
                }
                for (int column = 0; column < nominal.length; column++) {
                    labels[column] = label(row.getCell(nominal[column]));
                }
                builder.add(row.getKey().getString(), values, labels);
            }
        }
        report(monitor, 1, "Sorting the rows");
        return builder.build(monitor, Progress.freeThreads());
    }

    private static void report(Monitor monitor, double fraction, String step) {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
        monitor.progress(fraction, step);
    }

    private static int[] indices(BufferedDataTable table, List<String> names) {
        return names.stream().mapToInt(table.getSpec()::findColumnIndex).toArray();
    }

    /** Dates count in days. */
    private static double number(DataCell cell) {
        if (cell instanceof LocalDateTimeValue time) {
            return time.getLocalDateTime().toLocalDate().toEpochDay()
                    + time.getLocalDateTime().toLocalTime().toNanoOfDay() / NANOS_PER_DAY;
        }
        if (cell instanceof LocalDateValue date) {
            return (double) date.getLocalDate().toEpochDay();
        }
        return cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
    }

    private static @Nullable String label(DataCell cell) {
        if (cell.isMissing()) {
            return null;
        }
        if (cell instanceof DoubleValue value && !(cell instanceof LongValue)) {
            // One code must give one label, be it stored as 3 or as 3.0. Long identifiers would lose digits this way.
            double code = value.getDoubleValue();
            if (Double.isNaN(code)) {
                return null;
            }
            return SampleBuilder.label(code);
        }
        return cell.toString();
    }
}
