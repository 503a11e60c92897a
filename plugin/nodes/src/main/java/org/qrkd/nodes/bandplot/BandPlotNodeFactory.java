package org.qrkd.nodes.bandplot;

import java.util.List;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.qrkd.charts.BandPlot;
import org.qrkd.charts.Picture;
import org.qrkd.nodes.execution.Steps;
import org.qrkd.nodes.port.ModelPort;
import org.qrkd.nodes.port.ModelSpec;
import org.qrkd.nodes.port.ModelWarnings;
import org.qrkd.nodes.settings.Paper;
import org.qrkd.nodes.view.Pages;
import org.qrkd.nodes.view.ResultView;
import org.qrkd.sheet.Sheet;
import org.qrkd.sheet.Sheets;

/** Draws the effect against the quantile. */
public final class BandPlotNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Draws the estimated effect of the policy against the quantile of the outcome, with its confidence bands,
            a line at zero and the effect on the mean. The figure stays legible in greyscale.</p>
            <h3>Reading the plot</h3>
            <p>The wider, uniform band contains the true effects at all estimated quantiles at once, with the chosen
            confidence. Where it leaves out zero, the policy has an effect. The narrower, pointwise intervals hold only
            for a quantile chosen in advance. Whether the curve really rises or falls is a question for Uniform Tests.
            Quantiles on a mass point are marked. In the view, point at a quantile to see its numbers.</p>
            <p>To save the figure, connect an Image Writer (Port).</p>
            """;

    public BandPlotNodeFactory() {
        super(DefaultNode.create()
                .name("Band Plot")
                .icon("plot.png")
                .shortDescription("Plots a policy's effect against the quantile, with confidence bands.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("QRKD model", "A model from QRKD Estimate.", ModelPort.TYPE)
                        .addOutputPort("Image", "The plot, as SVG or PNG.", ImagePortObject.TYPE))
                .model(model -> model.parametersClass(BandPlotParameters.class)
                        .configure(Steps.configure(BandPlotNodeFactory::configure))
                        .execute(Steps.execute(BandPlotNodeFactory::execute)))
                .addView(view -> ResultView.ofKept(
                        view, "The effect against the quantile. Pointing at a quantile shows its numbers."))
                .addExternalResource(Paper.ADDRESS, Paper.CITATION)
                .nodeType(NodeType.Visualizer)
                .keywords("QRKD", "regression kink design", "quantile", "confidence band", "chart", "figure"));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        BandPlotParameters parameters = in.getParameters();
        ModelSpec model = in.getInPortSpec(0);
        parameters.levelFor(model);
        parameters.plot().check(model.specification().design());
        out.setOutSpec(0, parameters.format.spec());
        return List.of();
    }

    private static List<String> execute(ExecuteInput in, ExecuteOutput out) {
        BandPlotParameters parameters = in.getParameters();
        ModelPort port = in.getInPortObject(0);
        Sheet sheet = Sheets.of(port.model(), parameters.levelFor(port.getSpec()));
        BandPlot plot = parameters.plot();
        Picture image = plot.ofSheet(sheet);
        List<String> warnings = ModelWarnings.of(sheet);
        out.setOutData(0, parameters.format.port(image));
        ResultView.keep(Pages.ofPlot(plot, sheet, warnings), out, in.getExecutionContext());
        return Steps.joined(port.unseen(warnings), parameters.format.warnings(image));
    }
}
