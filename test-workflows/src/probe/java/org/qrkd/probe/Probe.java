package org.qrkd.probe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/**
 * Plays the part of KNIME's web front end, inside KNIME. That takes internal API, so it is never shipped.
 *
 * <p>Its arguments are the folders of the cases, the workflows, the settings fixtures and the reports. A case's report
 * is "ok" or a stack trace.
 */
public final class Probe implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        List<Path> folders = Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .map(Path::of)
                .toList();
        try (Stream<Path> cases = Files.list(folders.get(0))) {
            for (Path file : cases.toList()) {
                String name = file.getFileName().toString().replace(".json", "");
                try (PrintStream report =
                        new PrintStream(folders.get(3).resolve(name + ".txt").toFile(), StandardCharsets.UTF_8)) {
                    try {
                        check(
                                FrontEnd.JSON.readTree(file.toFile()),
                                folders.get(1),
                                folders.get(2).resolve(name + "-1.xml"));
                        report.print("ok");
                    } catch (Exception | AssertionError e) {
                        e.printStackTrace(report);
                    }
                }
            }
        }
        return EXIT_OK;
    }

    private static void check(JsonNode expected, Path workflows, Path fixture) throws Exception {
        Path folder = workflows.resolve(expected.get("workflow").asText());
        WorkflowLoadHelper helper = new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        WorkflowManager workflow = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper)
                .getWorkflowManager();
        try {
            workflow.executeAllAndWaitUntilDone();
            NodeContainer node = workflow.getNodeContainers().stream()
                    .filter(candidate ->
                            candidate.getName().equals(expected.get("node").asText()))
                    .findFirst()
                    .orElseThrow();
            new NodeCheck(node, expected).run(fixture);
        } finally {
            WorkflowManager.ROOT.removeProject(workflow.getID());
        }
    }

    @Override
    public void stop() {}
}
