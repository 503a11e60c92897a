package org.qrkd.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The forms in which results are printed. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    /** At least one of the groups must have a result. */
    public <V extends View> String text(List<GroupResult<V>> results) {
        return switch (this) {
            case TABLE -> results.stream().map(Format::table).collect(Collectors.joining("\n"));
            case CSV -> csv(results).text();
            case JSON ->
                new Json()
                        .put("results", results.stream().map(Format::json).toList())
                        .text();
        };
    }

    private static String table(GroupResult<?> result) {
        String heading = result.label().isEmpty() ? "" : "== " + TextTable.printable(result.name()) + " ==\n";
        return heading
                + result.view()
                        .map(View::table)
                        .orElseGet(() ->
                                "Error: " + TextTable.printable(result.error().orElseThrow()) + "\n");
    }

    private static Json json(GroupResult<?> result) {
        Json object = new Json().put("group", result.label());
        result.view().ifPresent(view -> object.putAll(view.json()));
        result.error().ifPresent(error -> object.put("error", error));
        return object.put("warnings", result.view().map(View::warnings).orElse(List.of()));
    }

    /** Groups add a first and a last column. A group that failed has one row, with its error. */
    private static <V extends View> Csv csv(List<GroupResult<V>> results) {
        Csv first = results.stream()
                .flatMap(result -> result.view().stream())
                .findFirst()
                .orElseThrow()
                .csv();
        if (results.get(0).label().isEmpty()) {
            return first;
        }
        List<List<String>> noResult = List.of(Collections.nCopies(first.header().size(), ""));
        List<List<String>> rows = new ArrayList<>();
        for (GroupResult<V> result : results) {
            for (List<String> row : result.view().map(view -> view.csv().rows()).orElse(noResult)) {
                rows.add(between(
                        result.label().orElseThrow(), row, result.error().orElse("")));
            }
        }
        return new Csv(between("group", first.header(), "error"), rows);
    }

    private static List<String> between(String first, List<String> cells, String last) {
        List<String> row = new ArrayList<>(cells);
        row.add(0, Csv.cell(first));
        row.add(Csv.cell(last));
        return row;
    }
}
