package org.qrkd.nodes.compare;

import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.qrkd.model.Comparison;
import org.qrkd.nodes.execution.Steps;
import org.qrkd.nodes.port.ModelPort;
import org.qrkd.nodes.port.ModelSpec;
import org.qrkd.nodes.settings.Paper;
import org.qrkd.nodes.table.ResultTable;
import org.qrkd.nodes.view.ResultView;
import org.qrkd.nodes.view.SheetOutputs;
import org.qrkd.report.Tables;
import org.qrkd.sheet.Reading;
import org.qrkd.sheet.Sheet;
import org.qrkd.sheet.Sheets;
import org.qrkd.sheet.Summaries;

/** Tests whether two groups or periods differ in their effects. */
public final class CompareNodeFactory extends DefaultNodeFactory {
    private static final SheetOutputs DIFFERENCES =
            new SheetOutputs(new ResultTable<>(Tables.DIFFERENCES, row -> ResultTable.quantileKey(row.at())));
    private static final ResultTable<Reading> MEAN = new ResultTable<>(Summaries.COMPARISON, row -> "summary");

    private static final String DESCRIPTION = """
            <p>Two bands that overlap do not show that two effects are equal, nor does one significant effect beside an
            insignificant one show that they differ. This node estimates the difference itself: at each quantile, the effect
            in the first model less that in the reference, with a uniform band and tests.</p>
            <p>Estimate the two models on separate rows, such as women and men or two periods, and at the same quantiles. Their
            kinks, slopes and bandwidths may differ.</p>
            <h3>Reading the result</h3>
            <p>Where the band from <tt>bandLower</tt> to <tt>bandUpper</tt> leaves out zero, the effects differ. A band that
            includes zero does not show that they are the same: look at how wide it is.</p>
            <h3>Difference in kinks</h3>
            <p>If something else bends the outcome at the kink too, take as the reference a group or period without the
            policy's kink, and estimate it <i>with the same kink and slopes</i>. The difference is the policy's effect, provided
            that the other bend is the same in both.</p>
            """;

    public CompareNodeFactory() {
        super(DefaultNode.create()
                .name("Compare Models")
                .icon("compare.png")
                .shortDescription("Tests whether a policy's effects differ between two groups or periods.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("QRKD model", "A model from QRKD Estimate.", ModelPort.TYPE)
                        .addInputPort(
                                "Reference", "A model from other rows, whose effects are subtracted.", ModelPort.TYPE)
                        .addOutputPort(
                                "Differences",
                                "A row per quantile: the difference between the two effects, its standard error, interval and band.",
                                BufferedDataTable.TYPE)
                        .addOutputPort(
                                "Tests",
                                "A row per hypothesis about the differences, in the form that agrees with the band.",
                                BufferedDataTable.TYPE)
                        .addOutputPort(
                                "Figure", "The difference against the quantile, as SVG or PNG.", ImagePortObject.TYPE)
                        .addOutputPort(
                                "Mean",
                                "One row: the difference between the effects on the mean, with its interval, p-value and detectable size; the bend that would undo the finding; and the average difference over the quantiles, with its trend.",
                                BufferedDataTable.TYPE))
                .model(model -> model.parametersClass(CompareParameters.class)
                        .configure(Steps.configure(CompareNodeFactory::configure))
                        .execute(Steps.execute(CompareNodeFactory::execute)))
                .addView(view -> ResultView.ofKept(view, "The finding, the band, the differences and the tests."))
                .addExternalResource(Paper.ADDRESS, Paper.CITATION)
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "QRKD", "regression kink design", "difference in kinks", "groups", "periods", "heterogeneity"));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        CompareParameters parameters = in.getParameters();
        ModelSpec model = in.getInPortSpec(0);
        ModelSpec reference = in.getInPortSpec(1);
        Comparison.check(
                model.specification().fit().quantiles(),
                reference.specification().fit().quantiles());
        parameters.levelFor(List.of(model, reference));
        DIFFERENCES.configure(out, parameters.format);
        out.setOutSpec(3, MEAN.spec());
        return List.of();
    }

    private static List<String> execute(ExecuteInput in, ExecuteOutput out) {
        CompareParameters parameters = in.getParameters();
        ExecutionContext context = in.getExecutionContext();
        ModelPort model = in.getInPortObject(0);
        ModelPort reference = in.getInPortObject(1);
        double level = parameters.levelFor(List.of(model.getSpec(), reference.getSpec()));
        Comparison comparison = parameters.separate
                ? Comparison.ofSeparate(model.model(), reference.model())
                : Comparison.of(model.model(), reference.model());
        Sheet sheet = Sheets.of(comparison, parameters.name(), parameters.referenceName(), level);
        out.setOutData(3, MEAN.write(List.of(sheet.numbers()), sheet.warnings(), context));
        List<String> aboutFigure = DIFFERENCES.write(sheet, parameters.title, parameters.format, out, context);
        // Each model's own warnings belong on its QRKD Estimate.
        return Steps.joined(sheet.numbers().warnings(), aboutFigure);
    }
}
