package org.qrkd.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Holds one executed node's view, dialog and stored settings to a case of the folder "dialogs". */
final class NodeCheck {
    private static final String VERSION = "settingsVersion";

    private final NodeContainer node;
    private final FrontEnd frontEnd;
    private final JsonNode expected;

    NodeCheck(NodeContainer node, JsonNode expected) {
        this.node = node;
        this.frontEnd = new FrontEnd(node);
        this.expected = expected;
    }

    void run(Path fixture) throws IOException, InvalidSettingsException {
        if (NodeViewManager.hasNodeView(node)) {
            checkView();
        }
        checkLayout(frontEnd.dialog());
        checkRefusals();
        same("refusal of the changes", "", frontEnd.apply(expected.get("changes")));
        checkShowsChanges("values read back");
        checkStoredSettings(fixture);
    }

    private void checkView() throws IOException {
        String image = frontEnd.view().path("image").asText();
        same("view shows an image", true, image.startsWith("data:image/"));
        WorkflowManager workflow = node.getParent();
        WorkflowCopyContent pasted = workflow.copyFromAndPasteHere(
                workflow, WorkflowCopyContent.builder().setNodeIDs(node.getID()).build());
        FrontEnd copy = new FrontEnd(workflow.getNodeContainer(pasted.getNodeIDs()[0]));
        same("view of a copy that has not run", "", copy.view().path("image").asText());
        same(
                "view is unchanged by the copy",
                true,
                image.equals(frontEnd.view().path("image").asText()));
    }

    private void checkLayout(JsonNode dialog) {
        List<String> controls = dialog.get("ui_schema").findValuesAsText("scope");
        dialog.at("/schema/properties/model/properties").fields().forEachRemaining(setting -> {
            String key = setting.getKey();
            boolean visible = !key.equals(VERSION);
            same(key + " has a control", visible, controls.contains(scope(key)));
            same(key + " is explained", visible, setting.getValue().has("description"));
            same(key + " is in the case", visible, expected.get("changes").has(key));
        });
        int hidden = 0;
        for (JsonNode section : dialog.at("/ui_schema/elements")) {
            // KNIME writes a condition that always holds as the empty schema.
            hidden += section.at("/rule/condition/schema").toString().equals("{}") ? 1 : 0;
        }
        same("hidden sections", expected.get("hiddenSections").asInt(), hidden);
        expected.path("choices")
                .fields()
                .forEachRemaining(
                        list -> same("choices of " + list.getKey(), list.getValue(), choices(dialog, list.getKey())));
    }

    private static JsonNode choices(JsonNode dialog, String key) {
        List<String> names = new ArrayList<>();
        for (JsonNode update : dialog.path("initialUpdates")) {
            if (update.path("scope").asText().equals(scope(key))) {
                update.at("/values/0/value")
                        .forEach(choice -> names.add(choice.get("id").asText()));
            }
        }
        return FrontEnd.JSON.valueToTree(names);
    }

    private static String scope(String key) {
        return "#/properties/model/properties/" + key;
    }

    private void checkRefusals() throws IOException {
        JsonNode before = frontEnd.values();
        for (Map.Entry<String, JsonNode> refusal : expected.get("refusals").properties()) {
            String answer = frontEnd.apply(refusal.getValue());
            same(answer + " says " + refusal.getKey(), true, answer.contains(refusal.getKey()));
            same("values after a refusal", before, frontEnd.values());
        }
    }

    private void checkShowsChanges(String what) throws IOException {
        same(what, expected.get("changes"), frontEnd.values().without(VERSION));
    }

    private void checkStoredSettings(Path fixture) throws IOException, InvalidSettingsException {
        NodeSettings sparse = new NodeSettings("model");
        sparse.addInt(VERSION, 1);
        load(sparse);
        ObjectNode defaults = FrontEnd.JSON.createObjectNode();
        frontEnd.dialog()
                .at("/schema/properties/model/properties")
                .fields()
                .forEachRemaining(setting ->
                        defaults.set(setting.getKey(), setting.getValue().get("default")));
        // The schema's defaults hold guessed columns, which settings that lack them leave to the next configuration.
        List<String> guessed = List.of("outcome", "running");
        same(
                "values where a workflow lacks them",
                defaults.without(guessed),
                frontEnd.values().without(guessed));

        try (InputStream in = Files.newInputStream(fixture)) {
            load(NodeSettings.loadFromXML(in));
        }
        checkShowsChanges("values of the fixture");

        sparse.addInt(VERSION, Integer.MAX_VALUE);
        try {
            load(sparse);
            throw new AssertionError("Settings of a newer release were loaded");
        } catch (InvalidSettingsException e) {
            same(e.getMessage(), true, e.getMessage().contains("newer release of QRKD"));
        }
    }

    private void load(NodeSettingsRO model) throws InvalidSettingsException {
        NodeSettings all = new NodeSettings("node");
        node.getParent().saveNodeSettings(node.getID(), all);
        model.copyTo(all.addNodeSettings("model"));
        node.getParent().loadNodeSettings(node.getID(), all);
    }

    private static void same(String what, Object wanted, Object found) {
        if (!wanted.equals(found)) {
            throw new AssertionError(what + ": expected " + wanted + " but found " + found);
        }
    }
}
