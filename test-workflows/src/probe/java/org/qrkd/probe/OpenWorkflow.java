package org.qrkd.probe;

import static org.qrkd.probe.Expect.same;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** A workflow that loaded without a complaint. */
record OpenWorkflow(WorkflowManager manager) implements AutoCloseable {
    static OpenWorkflow load(Path folder) throws Exception {
        WorkflowLoadHelper helper = new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        WorkflowLoadResult result = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
        same(result.getFilteredError("", LoadResultEntryType.Warning), LoadResultEntryType.Ok, result.getType());
        return new OpenWorkflow(result.getWorkflowManager());
    }

    NodeContainer node(String name) {
        return manager.getNodeContainers().stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A node as the node repository gives it, with the first output of each source at its inputs. */
    NodeContainer add(String factory, NodeContainer... sources) throws Exception {
        NodeFactory<? extends NodeModel> made = NodeFactoryProvider.getInstance()
                .getNodeFactory("org.qrkd.nodes." + factory)
                .orElseThrow();
        NodeID id = manager.createAndAddNode(made);
        for (int port = 0; port < sources.length; port++) {
            manager.addConnection(sources[port].getID(), 1, id, port + 1);
        }
        return manager.getNodeContainer(id);
    }

    void remove(NodeContainer node) {
        manager.removeNode(node.getID());
    }

    void execute() {
        manager.executeAllAndWaitUntilDone();
        for (NodeContainer node : manager.getNodeContainers()) {
            same(
                    node.getName() + " has run: " + node.getNodeMessage(),
                    true,
                    node.getNodeContainerState().isExecuted());
        }
    }

    /** The cells of an output table, by column. */
    static Map<String, List<DataCell>> columns(NodeContainer node, int port) {
        return columns(node, port, key -> "");
    }

    /** Each column's name gets a suffix from the row's key. */
    static Map<String, List<DataCell>> columns(NodeContainer node, int port, UnaryOperator<String> suffix) {
        Map<String, List<DataCell>> columns = new TreeMap<>();
        if (node.getOutPort(port).getPortObject() instanceof BufferedDataTable table) {
            String[] names = table.getSpec().getColumnNames();
            for (DataRow row : table) {
                for (int column = 0; column < names.length; column++) {
                    columns.computeIfAbsent(
                                    names[column] + suffix.apply(row.getKey().getString()), name -> new ArrayList<>())
                            .add(row.getCell(column));
                }
            }
        }
        return columns;
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
