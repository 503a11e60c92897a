package org.qrkd.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The folder of real data, which are not part of the project. */
public record RealFiles(Path folder) {
    /** The rows that have all of these columns. No cell of these files holds a comma. */
    public double[][] columns(String file, String... names) {
        try {
            List<String> lines = Files.readAllLines(folder.resolve(file + ".csv"));
            List<String> header = List.of(lines.get(0).replace("\"", "").split(",", -1));
            List<String[]> rows = lines.stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .filter(cells -> Arrays.stream(names).noneMatch(name -> cells[header.indexOf(name)].isEmpty()))
                    .toList();
            return Arrays.stream(names)
                    .map(name -> rows.stream()
                            .mapToDouble(cells -> Double.parseDouble(cells[header.indexOf(name)]))
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
