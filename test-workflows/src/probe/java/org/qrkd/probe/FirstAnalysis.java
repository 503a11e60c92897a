package org.qrkd.probe;

import static org.qrkd.probe.Expect.has;
import static org.qrkd.probe.Expect.same;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SingleNodeContainer;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

/** Builds on the first example as a user would, and records its dialogs and views. */
final class FirstAnalysis {
    private static final String ESTIMATE = "estimate.EstimateNodeFactory";
    private static final String DESIGN = "bandwidth.BandwidthSelectionNodeFactory";
    private static final String SHARES = "shares.SharesNodeFactory";

    private final OpenWorkflow workflow;
    private final Path reports;
    private final NodeContainer data;
    private final NodeContainer estimate;

    private FirstAnalysis(OpenWorkflow workflow, Path reports) {
        this.workflow = workflow;
        this.reports = reports;
        data = workflow.node("CSV Reader");
        estimate = workflow.node("QRKD Estimate");
    }

    static void run(Path folder, Path reports) throws Exception {
        try (OpenWorkflow workflow = OpenWorkflow.load(folder)) {
            workflow.execute();
            FirstAnalysis analysis = new FirstAnalysis(workflow, reports);
            analysis.recordNodes();
            analysis.theExampleHasTheTestedBandwidth();
            analysis.anUnreadyDesignHidesTheForm();
            analysis.newNodesFollowTheLevel();
            analysis.theMainResultsAreFlowVariables();
            analysis.theResultsTableHoldsTheEstimates();
            analysis.thePapersProcedureIsOneChoice();
            analysis.sharesIgnoreABoundInTheOutcomesUnits();
            analysis.viewsWorkInAComponent();
        }
    }

    private void recordNodes() throws IOException {
        for (NodeContainer node : workflow.manager().getNodeContainers()) {
            if (node != data) {
                new FrontEnd(node).record(reports);
            }
        }
        has(
                "the connected design",
                "Outcome: y",
                new FrontEnd(estimate).dialog().toString());
    }

    /** The width is that of a prototype in numpy. */
    private void theExampleHasTheTestedBandwidth() throws IOException {
        DoubleValue width =
                (DoubleValue) OpenWorkflow.columns(estimate, 2).get("bandwidth").get(0);
        same("the bandwidth " + width, true, Math.abs(width.getDoubleValue() - 1.25847) < 1e-4);
        for (String node : List.of("QRKD Estimate", "Uniform Tests", "Band Plot")) {
            String page = new FrontEnd(workflow.node(node)).page();
            List.of("Average effect", "Trend", "Detectable", "Allow for smooth bends")
                    .forEach(words -> has(node, words, page));
        }
    }

    private void anUnreadyDesignHidesTheForm() throws Exception {
        NodeContainer design = workflow.add(DESIGN, data);
        NodeContainer alone = workflow.add(ESTIMATE, data);
        new FrontEnd(alone).recordDialog(reports, "qrkd-estimate-new");
        same("hidden sections without a design", 0, new FrontEnd(alone).hiddenSections());
        workflow.manager().addConnection(design.getID(), 1, alone.getID(), 2);
        has("the notice", "not ready", new FrontEnd(alone).recordDialog(reports, "qrkd-estimate-waiting"));
        same("hidden sections with an unready design", 4, new FrontEnd(alone).hiddenSections());
        workflow.remove(alone);
        workflow.remove(design);
    }

    private void newNodesFollowTheLevel() throws Exception {
        same("refusal", "", new FrontEnd(estimate).apply(FrontEnd.JSON.valueToTree(Map.of("level", "0.8"))));
        NodeContainer plot = workflow.add("bandplot.BandPlotNodeFactory", estimate);
        NodeContainer tests = workflow.add("uniformtests.UniformTestsNodeFactory", estimate);
        workflow.execute();
        has("the plot", "80%", new FrontEnd(plot).page());
        has("the checks", "concern at 20%", new FrontEnd(workflow.node("Kink Diagnostics")).page());
        same(
                "the band",
                OpenWorkflow.columns(estimate, 2).get("bandLower"),
                OpenWorkflow.columns(tests, 2).get("bandLower"));
        workflow.remove(plot);
        workflow.remove(tests);
    }

    private void theMainResultsAreFlowVariables() {
        Map<String, FlowVariable> variables = ((SingleNodeContainer) workflow.node("Band Plot"))
                .getFlowObjectStack()
                .getAllAvailableFlowVariables();
        Map.of(
                        "meanEstimate",
                        "meanEstimate",
                        "meanDetectable",
                        "meanDetectable",
                        "average",
                        "averageEstimate",
                        "pTrend",
                        "trendPValue")
                .forEach((variable, column) -> same(
                        variable,
                        ((DoubleValue) OpenWorkflow.columns(estimate, 3)
                                        .get(column)
                                        .get(0))
                                .getDoubleValue(),
                        variables.get("qrkd_" + variable).getDoubleValue()));
        DoubleValue zero = (DoubleValue) OpenWorkflow.columns(workflow.node("Uniform Tests"), 1)
                .get("pValue")
                .get(0);
        same("the p-value", zero.getDoubleValue(), variables.get("qrkd_pZero").getDoubleValue());
    }

    private void theResultsTableHoldsTheEstimates() {
        NodeContainer table = workflow.node("Results Table");
        DoubleValue mean = (DoubleValue)
                OpenWorkflow.columns(estimate, 3).get("meanEstimate").get(0);
        String cell = OpenWorkflow.columns(table, 1).get("y").get(0).toString();
        same("the mean effect in " + cell, true, Math.abs(Double.parseDouble(cell) - mean.getDoubleValue()) < 0.005);
        String latex = OpenWorkflow.columns(table, 2).get("latex").get(0).toString();
        has("the LaTeX", cell, latex);
        has("the LaTeX's level", "80\\%", latex);
    }

    private void thePapersProcedureIsOneChoice() throws Exception {
        NodeContainer design = workflow.add(DESIGN, data);
        NodeContainer follower = workflow.add(ESTIMATE, data, design);
        NodeContainer byHand = workflow.add(ESTIMATE, data);
        ObjectNode common = FrontEnd.JSON
                .createObjectNode()
                .put("kink", "0")
                .put("slopeLeft", "-1")
                .put("slopeRight", "1")
                .put("quantiles", "0.25 to 0.75 by 0.25");
        same("refusal", "", new FrontEnd(design).apply(common.deepCopy().put("procedure", "PAPER")));
        same(
                "refusal",
                "",
                new FrontEnd(byHand)
                        .apply(common.put("bandwidthRule", "PUBLISHED")
                                .put("variance", "PUBLISHED")
                                .put("simulation", "PIVOTAL")));
        workflow.execute();
        same("the estimates", OpenWorkflow.columns(byHand, 2), OpenWorkflow.columns(follower, 2));
        List.of(byHand, follower, design).forEach(workflow::remove);
    }

    private void sharesIgnoreABoundInTheOutcomesUnits() throws Exception {
        NodeContainer design = workflow.add(DESIGN, data);
        NodeContainer follower = workflow.add(SHARES, data, design);
        NodeContainer alone = workflow.add(SHARES, data);
        new FrontEnd(alone).recordDialog(reports, "share-effects-new");
        ObjectNode kink = FrontEnd.JSON
                .createObjectNode()
                .put("kink", "0")
                .put("slopeLeft", "-1")
                .put("slopeRight", "1");
        same("refusal", "", new FrontEnd(alone).apply(kink));
        same(
                "refusal",
                "",
                new FrontEnd(design).apply(kink.put("bendRule", "GIVEN").put("bendBound", "5")));
        workflow.execute();
        same("the shares", OpenWorkflow.columns(alone, 1), OpenWorkflow.columns(follower, 1));
        List.of(alone, follower, design).forEach(workflow::remove);
    }

    private void viewsWorkInAComponent() throws Exception {
        WorkflowManager manager = workflow.manager();
        NodeID[] ours = manager.getNodeContainers().stream()
                .filter(node -> node != data)
                .map(NodeContainer::getID)
                .toArray(NodeID[]::new);
        manager.resetAndConfigureAll();
        NodeID metanode = manager.collapseIntoMetaNode(ours, new WorkflowAnnotationID[0], "Study")
                .getCollapsedMetanodeID();
        manager.convertMetaNodeToSubNode(metanode);
        workflow.execute();
        WorkflowManager inside = ((SubNodeContainer) workflow.node("Study")).getWorkflowManager();
        List<? extends NodeContainer> onThePage = WizardPageUtil.getWizardPageNodes(inside);
        same("views on the component's page", ours.length, onThePage.size());
        for (NodeContainer node : onThePage) {
            has(node.getName(), "<main", new FrontEnd(node).page());
        }
    }
}
