package org.qrkd.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qrkd.report.Column;
import org.qrkd.sheet.Grid;

/** One of the engine's tables with its rows. */
public record Rows<R>(List<Column<R>> columns, List<R> rows) {
    Stream<String> names() {
        return columns.stream().map(Column::name);
    }

    /** Empty where a value is not available. */
    Stream<List<Optional<Object>>> values() {
        return rows.stream()
                .map(row -> columns.stream().map(column -> column.valueIn(row)).toList());
    }

    List<Json> json() {
        return rows.stream().map(row -> Json.row(columns, row)).toList();
    }

    String text() {
        return Grid.named(columns, rows).text();
    }
}
