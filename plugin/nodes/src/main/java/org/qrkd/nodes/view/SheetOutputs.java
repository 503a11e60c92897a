package org.qrkd.nodes.view;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.qrkd.charts.BandPlot;
import org.qrkd.charts.Picture;
import org.qrkd.model.Effect;
import org.qrkd.nodes.table.ResultTable;
import org.qrkd.sheet.Sheet;

/** The first three outputs of a node that finds a series of effects, and its view: the effects, their tests and the figure. */
public record SheetOutputs(ResultTable<Effect> effects) {
    public void configure(ConfigureOutput out, PictureFormat format) {
        out.setOutSpec(0, effects.spec());
        out.setOutSpec(1, ResultTable.TESTS.spec());
        out.setOutSpec(2, format.spec());
    }

    /** Returns the warnings about the figure. */
    public List<String> write(
            Sheet sheet, @Nullable String title, PictureFormat format, ExecuteOutput out, ExecutionContext context) {
        Picture figure = BandPlot.withDefaults()
                .withTitle(Objects.requireNonNullElse(title, ""))
                .ofSheet(sheet);
        out.setOutData(0, effects.write(sheet.numbers().effects(), sheet.warnings(), context));
        out.setOutData(1, ResultTable.TESTS.write(sheet.numbers().standardizedTests(), sheet.warnings(), context));
        out.setOutData(2, format.port(figure));
        ResultView.keep(Pages.ofSheet(sheet, sheet.warnings()), out, context);
        return format.warnings(figure);
    }
}
