package org.qrkd.sample;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qrkd.design.Variables;
import org.qrkd.run.QrkdException;
import org.qrkd.wording.Words;

/** Turns whole columns into the rows that a {@link SampleBuilder} takes. */
record NamedColumns(Map<String, double[]> numbers, Map<String, @Nullable String[]> labels) {
    NamedColumns {
        numbers = Map.copyOf(numbers);
        labels = Map.copyOf(labels);
    }

    Sample sample(Variables variables) {
        SampleBuilder builder = Sample.builder(variables);
        int rows = numbers(variables.running()).length;
        double[][] numeric =
                variables.numericColumns().stream().map(this::numbers).toArray(double[][]::new);
        @Nullable
        String[][] nominal =
                variables.nominalColumns().stream().map(this::labels).toArray(String[][]::new);
        for (int column = 0; column < numeric.length + nominal.length; column++) {
            int other = column - numeric.length;
            int length = other < 0 ? numeric[column].length : nominal[other].length;
            if (length != rows) {
                throw new QrkdException(
                        "There are " + rows + " values of " + variables.running() + " and " + length + " of "
                                + (other < 0
                                        ? variables.numericColumns().get(column)
                                        : variables.nominalColumns().get(other))
                                + ". Give one of each per row.");
            }
        }
        double[] values = new double[numeric.length];
        @Nullable String[] texts = new String[nominal.length];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < values.length; column++) {
                values[column] = numeric[column][row];
            }
            for (int column = 0; column < texts.length; column++) {
                texts[column] = nominal[column][row];
            }
            builder.add(row + 1L, values, texts);
        }
        return builder.build();
    }

    private double[] numbers(String name) {
        double[] column = numbers.get(name);
        if (column == null) {
            throw new QrkdException("There is no column of numbers " + Words.quoted(name) + ". "
                    + (labels.containsKey(name)
                            ? "Only a nominal covariate or the cluster can be text."
                            : "Add it to the columns."));
        }
        return column;
    }

    private @Nullable String[] labels(String name) {
        @Nullable String[] column = labels.get(name);
        return column != null
                ? column
                : Arrays.stream(numbers(name))
                        .mapToObj(code -> Double.isNaN(code) ? null : SampleBuilder.label(code))
                        .toArray(String[]::new);
    }
}
