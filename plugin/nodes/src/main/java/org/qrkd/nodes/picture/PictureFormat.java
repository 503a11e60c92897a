package org.qrkd.nodes.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.knime.base.data.xml.SvgCell;
import org.knime.base.data.xml.SvgImageContent;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.parameters.widget.choices.Label;
import org.qrkd.run.QrkdException;

/** The kind of image that a node puts out. */
public enum PictureFormat {
    @Label("SVG")
    SVG,
    @Label("PNG")
    PNG;

    /** For the dialogs. */
    public static final String DESCRIPTION =
            "SVG stays sharp at any size, and its text can be edited. PNG opens anywhere.";

    public ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(this == SVG ? SvgCell.TYPE : PNGImageContent.TYPE);
    }

    /** Draws only the one of the two that this format needs. */
    public ImagePortObject port(Supplier<String> svg, Supplier<byte[]> png) {
        if (this == PNG) {
            return new ImagePortObject(new PNGImageContent(png.get()), spec());
        }
        try {
            byte[] document = svg.get().getBytes(StandardCharsets.UTF_8);
            return new ImagePortObject(new SvgImageContent(new ByteArrayInputStream(document)), spec());
        } catch (IOException e) {
            throw new QrkdException("KNIME cannot read the SVG image: " + e.getMessage() + " Choose PNG.", e);
        }
    }
}
