package org.qrkd.nodes.picture;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.knime.core.data.StringValue;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultView;

/** A node view of the image at one of the node's own output ports. */
public final class PictureView {
    private PictureView() {}

    /** The view of output {@code port}, counted from 0 as in the node's factory. */
    public static DefaultView of(DefaultView.RequireViewParameters view, int port, String description) {
        return view.withoutParameters()
                .description(description)
                .page(page -> page.fromString(
                                () -> PictureView.class.getResourceAsStream("view.html"), StandardCharsets.UTF_8)
                        .relativePath("view.html"))
                .initialData(data -> data.data(unused -> Map.of("image", dataUrl(port), "description", description)));
    }

    /**
     * Reads the port and not the view's internal data. KNIME keeps those per factory, and a copied node shares its
     * factory, so that one node would show the other's picture.
     */
    private static String dataUrl(int port) {
        // KNIME counts the flow variable port first.
        PortObject output =
                NodeContext.getContext().getNodeContainer().getOutPort(port + 1).getPortObject();
        if (!(output instanceof ImagePortObject image)) {
            return "";
        }
        DataCell cell = image.toDataCell();
        Base64.Encoder base64 = Base64.getEncoder();
        if (cell instanceof PNGImageValue png) {
            return "data:image/png;base64,"
                    + base64.encodeToString(png.getImageContent().getByteArray());
        }
        byte[] svg = ((StringValue) cell).getStringValue().getBytes(StandardCharsets.UTF_8);
        return "data:image/svg+xml;base64," + base64.encodeToString(svg);
    }
}
