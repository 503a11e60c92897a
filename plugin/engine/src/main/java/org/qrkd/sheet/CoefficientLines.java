package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.qrkd.model.Coefficient;
import org.qrkd.sheet.PaperTable.Join;
import org.qrkd.sheet.PaperTable.Line;
import org.qrkd.wording.Words;

/** The lines of a paper's table of coefficients: a block for each covariate or category, and a column for each estimate. */
final class CoefficientLines {
    static final String KEY =
            "Coefficients in the local fits of the outcome's mean and τ-quantiles, with standard errors in"
                    + " parentheses. A category is compared with the one that is named after it. They describe the observations"
                    + " within the bandwidth, and are not causal effects.";

    private CoefficientLines() {}

    static List<Line> of(List<Sheet> sheets) {
        // By term, then by quantile with 0 for the mean: the estimates' cells, and their errors' cells.
        Map<String, SortedMap<Double, String[][]>> blocks = new LinkedHashMap<>();
        for (int column = 0; column < sheets.size(); column++) {
            for (Coefficient term : sheets.get(column).coefficients()) {
                String[][] cells = blocks.computeIfAbsent(name(term), name -> new TreeMap<>())
                        .computeIfAbsent(term.tau().orElse(0), tau -> blank(sheets.size()));
                DoubleFunction<String> digits =
                        Numbers.of(term.estimate().orElse(0), term.se().orElse(0));
                OptionalDouble se = term.se();
                cells[0][column] = digits.apply(term.estimate().orElse(Double.NaN));
                cells[1][column] = se.isPresent() ? "(" + digits.apply(se.getAsDouble()) + ")" : "";
            }
        }
        List<Line> lines = new ArrayList<>();
        blocks.forEach((name, fits) -> fits.forEach((tau, cells) -> {
            String label = name + (tau == 0 ? ", mean" : ", τ = " + Words.number(tau));
            lines.add(new Line(tau.equals(fits.firstKey()) ? Join.RULE : Join.PLAIN, label, List.of(cells[0])));
            lines.add(new Line(Join.BELOW, label + ", standard error", List.of(cells[1])));
        }));
        return lines;
    }

    private static String name(Coefficient term) {
        return term.covariate()
                + term.category()
                        .map(own -> ": " + own + " against " + term.reference().orElseThrow())
                        .orElse("");
    }

    private static String[][] blank(int columns) {
        String[][] cells = new String[2][columns];
        Arrays.fill(cells[0], Numbers.NOT_AVAILABLE);
        Arrays.fill(cells[1], "");
        return cells;
    }
}
