package org.qrkd.nodes.view;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultView;
import org.qrkd.nodes.execution.OwnNode;
import org.qrkd.nodes.table.InputColumns;
import org.qrkd.sheet.Grid;
import org.qrkd.wording.Words;

/** A node's view: a frame that asks KNIME for one of the {@link Pages}, and shows it. */
public final class ResultView {
    private ResultView() {}

    /** The view of a page that is made when it is looked at. It is empty until the node has run. */
    public static DefaultView of(
            DefaultView.RequireViewParameters view, String description, Supplier<Optional<String>> page) {
        return view.withoutParameters()
                .description(description)
                .page(frame -> frame.fromString(ResultView::frame, StandardCharsets.UTF_8)
                        .relativePath("view.html"))
                .initialData(
                        data -> data.data(unused -> Map.of("page", page.get().orElse(""))));
    }

    /** The view of the page that the node {@linkplain #keep kept}, because its outputs do not hold all that it shows. */
    public static DefaultView ofKept(DefaultView.RequireViewParameters view, String description) {
        return of(
                view,
                description,
                () -> OwnNode.internalTable()
                        .map(table -> cells(table).get(0).get(0).toString())
                        .or(ResultView::outputs));
    }

    /** Saves the page with the node. */
    public static void keep(String page, ExecuteOutput out, ExecutionContext context) {
        BufferedDataContainer container =
                context.createDataContainer(new DataTableSpec(new String[] {"page"}, new DataType[] {StringCell.TYPE}));
        container.addRowToTable(new DefaultRow("page", List.of(new StringCell(page))));
        container.close();
        out.setInternalData(container.getTable());
    }

    private static InputStream frame() {
        String frame = resource("view.html").replace("/* view.js */", resource("view.js"));
        return new ByteArrayInputStream(frame.getBytes(StandardCharsets.UTF_8));
    }

    private static String resource(String name) {
        try (InputStream in = ResultView.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> outputs() {
        Optional<Grid> table = OwnNode.firstOutput(BufferedDataTable.class).map(ResultView::grid);
        Optional<String> image = OwnNode.firstOutput(ImagePortObject.class).map(PictureFormat::dataUrl);
        return table.isEmpty() && image.isEmpty() ? Optional.empty() : Optional.of(Pages.ofOutputs(table, image));
    }

    private static List<List<DataCell>> cells(BufferedDataTable table) {
        List<List<DataCell>> cells = new ArrayList<>();
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                cells.add(rows.next().stream().toList());
            }
        }
        return cells;
    }

    private static Grid grid(BufferedDataTable table) {
        return new Grid(
                table.getSpec().stream().map(DataColumnSpec::getName).toList(),
                table.getSpec().stream()
                        .map(column -> !InputColumns.holdsNumbers(column))
                        .toList(),
                cells(table).stream()
                        .map(row -> row.stream().map(ResultView::text).toList())
                        .toList());
    }

    private static String text(DataCell cell) {
        if (cell instanceof DoubleCell number) {
            return Words.number(number.getDoubleValue());
        }
        return cell.isMissing() ? "" : cell.toString();
    }
}
