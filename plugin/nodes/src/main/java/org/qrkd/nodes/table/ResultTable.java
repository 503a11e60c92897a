package org.qrkd.nodes.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.qrkd.report.Column;

/**
 * One of the engine's result tables, as a KNIME table.
 *
 * @param rowKey depends on what a row is about, never on its position
 */
public record ResultTable<R>(List<Column<R>> columns, Function<R, String> rowKey) {
    /** The key of a row about one quantile, such as "tau=0.25". */
    public static String quantileKey(double tau) {
        return "tau=" + BigDecimal.valueOf(tau).stripTrailingZeros().toPlainString();
    }

    public DataTableSpec spec() {
        return new DataTableSpec(
                columns.stream().map(Column::name).toArray(String[]::new),
                columns.stream().map(column -> type(column.type())).toArray(DataType[]::new));
    }

    public BufferedDataTable write(List<R> rows, ExecutionContext context) {
        BufferedDataContainer container = context.createDataContainer(spec());
        for (R row : rows) {
            List<DataCell> cells = columns.stream()
                    .map(column -> column.valueIn(row)
                            .map(value -> cell(column.type(), value))
                            .orElse(DataType.getMissingCell()))
                    .toList();
            container.addRowToTable(new DefaultRow(rowKey.apply(row), cells));
        }
        container.close();
        return container.getTable();
    }

    private static DataType type(Column.Type type) {
        return switch (type) {
            case NUMBER -> DoubleCell.TYPE;
            case COUNT -> LongCell.TYPE;
            case FLAG -> BooleanCell.TYPE;
            case TEXT -> StringCell.TYPE;
        };
    }

    private static DataCell cell(Column.Type type, Object value) {
        return switch (type) {
            case NUMBER -> new DoubleCell((Double) value);
            case COUNT -> new LongCell((Long) value);
            case FLAG -> (Boolean) value ? BooleanCell.TRUE : BooleanCell.FALSE;
            case TEXT -> new StringCell((String) value);
        };
    }
}
