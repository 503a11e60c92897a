package org.qrkd.nodes.estimate;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.qrkd.QrkdEstimator;
import org.qrkd.model.Band;
import org.qrkd.model.QrkdModel;
import org.qrkd.nodes.execution.Progress;
import org.qrkd.nodes.execution.Steps;
import org.qrkd.nodes.port.KinkDesignPort;
import org.qrkd.nodes.port.KinkDesignSpec;
import org.qrkd.nodes.port.ModelPort;
import org.qrkd.nodes.port.ModelSpec;
import org.qrkd.nodes.settings.StatedDesign;
import org.qrkd.nodes.table.InputColumns;
import org.qrkd.nodes.table.ResultTable;
import org.qrkd.nodes.table.SampleReader;
import org.qrkd.report.Tables;
import org.qrkd.sample.Sample;
import org.qrkd.storage.Specification;

/** Estimates the effect at each quantile. */
public final class EstimateNodeFactory extends DefaultNodeFactory {
    private static final ResultTable<Band.Point> ESTIMATES = new ResultTable<>(
            Tables.ESTIMATES, row -> ResultTable.quantileKey(row.effect().tau()));
    private static final ResultTable<QrkdModel> SUMMARY = new ResultTable<>(Tables.SUMMARY, model -> "summary");

    private static final String DESCRIPTION = """
            <p>Estimates how one more unit of a policy moves each quantile of an outcome, where the policy's formula
            bends at a known point. An example is a benefit that rises with past wages up to a cap. A curve is fitted
            to each quantile on both sides of the kink; the change in its slope, divided by the change in the
            policy's slope, is the effect. The method is that of Chiang and Sasaki, <i>Causal Inference by Quantile
            Regression Kink Designs</i>.</p>
            <p>State the design in the dialog, or connect one from Bandwidth Selection. A connected design replaces
            the dialog's design settings, and its bandwidths are used as they are. Rows with a missing value in a
            chosen column are dropped and counted.</p>
            <h3>Reading the result</h3>
            <p>An estimate of 0.4 at <tt>tau</tt> = 0.5 says that one more unit of the policy raises the median outcome
            by 0.4 units, among those at the kink. <tt>lower</tt> and <tt>upper</tt> hold for one quantile chosen in
            advance. <tt>bandLower</tt> and <tt>bandUpper</tt> hold for all quantiles at once: use them when you look
            along the whole curve.</p>
            <p>Where a quantile falls on a value that many rows share, such as a maximum duration, the estimate is kept
            but has no standard error or band. <tt>massPoint</tt> then gives that value.</p>
            <p>The effect is causal if nothing else bends or jumps at the kink, and people cannot place themselves on one
            side of it. Kink Diagnostics looks for signs of both.</p>
            """;

    public EstimateNodeFactory() {
        super(DefaultNode.create()
                .name("QRKD Estimate")
                .icon("estimate.png")
                .shortDescription(
                        "Estimates a policy's effect on each quantile of an outcome from a kink in its formula.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort(
                                "Data",
                                "A row per unit, with the outcome and the running variable.",
                                BufferedDataTable.TYPE)
                        .addInputPort(
                                "Kink design",
                                "Optional: a design from Bandwidth Selection, in place of the dialog's.",
                                KinkDesignPort.TYPE_OPTIONAL)
                        .addOutputPort(
                                "QRKD model",
                                "The estimates and their uncertainty, for Uniform Tests and Band Plot. It holds no rows.",
                                ModelPort.TYPE)
                        .addOutputPort(
                                "Estimates",
                                "A row per quantile: the estimate, its standard error, interval and band, the fitted quantile at the kink, the elasticity, the window, and the minimised loss (<tt>objective</tt>).",
                                BufferedDataTable.TYPE)
                        .addOutputPort(
                                "Summary",
                                "One row: the rows read, used and dropped, the effect on the mean, and for a fuzzy kink the estimated change in the treatment's slope (<tt>firstStage</tt>).",
                                BufferedDataTable.TYPE))
                .model(model -> model.parametersClass(EstimateParameters.class)
                        .configure(Steps.configure(EstimateNodeFactory::configure))
                        .execute(Steps.execute(EstimateNodeFactory::execute)))
                .nodeType(NodeType.Learner)
                .keywords(
                        "RKD",
                        "regression kink design",
                        "quantile regression",
                        "treatment effect",
                        "elasticity",
                        "causal inference"));
    }

    private static List<String> configure(ConfigureInput in, ConfigureOutput out) {
        EstimateParameters parameters = in.getParameters();
        StatedDesign stated = design(parameters, in.getInPortSpec(0), in.getInPortSpec(1));
        Specification design = stated.specification();
        estimator(parameters, design).check(design.variables(), design.design());
        out.setOutSpec(0, new ModelSpec(design, parameters.inference()));
        out.setOutSpec(1, ESTIMATES.spec());
        out.setOutSpec(2, SUMMARY.spec());
        return stated.warnings();
    }

    private static List<String> execute(ExecuteInput in, ExecuteOutput out) {
        EstimateParameters parameters = in.getParameters();
        BufferedDataTable table = in.getInPortObject(0);
        Optional<KinkDesignPort> connected = Optional.ofNullable(in.getInPortObject(1));
        ExecutionContext context = in.getExecutionContext();
        StatedDesign stated = design(
                parameters,
                table.getSpec(),
                connected.map(KinkDesignPort::getSpec).orElse(null));
        Specification design = stated.specification();
        Sample sample = SampleReader.read(table, design.variables(), Progress.ofReading(context));
        QrkdEstimator estimator = estimator(parameters, design)
                .withThreads(Progress.freeThreads())
                .withMonitor(Progress.ofComputing(context));
        QrkdModel model = connected.isPresent()
                ? estimator.fit(sample, connected.get().selection())
                : estimator.fit(sample, design.design());
        out.setOutData(0, new ModelPort(model));
        out.setOutData(1, ESTIMATES.write(model.uniformBand(parameters.level).points(), context));
        out.setOutData(2, SUMMARY.write(List.of(model), context));
        return Steps.joined(stated.warnings(), model.warnings());
    }

    private static StatedDesign design(
            EstimateParameters parameters, DataTableSpec table, @Nullable KinkDesignSpec connected) {
        if (connected == null) {
            return parameters.designFor(table);
        }
        InputColumns.check(table, connected.specification().variables());
        return new StatedDesign(connected.specification(), List.of());
    }

    private static QrkdEstimator estimator(EstimateParameters parameters, Specification design) {
        return QrkdEstimator.withDefaults().withFit(design.fit()).withInference(parameters.inference());
    }
}
