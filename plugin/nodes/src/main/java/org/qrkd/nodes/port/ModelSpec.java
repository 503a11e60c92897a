package org.qrkd.nodes.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.qrkd.design.InferenceSettings;
import org.qrkd.storage.Specification;

/** What is known of a model before it is estimated. */
public record ModelSpec(Specification specification, InferenceSettings inference) implements PortObjectSpec {
    @Override
    public JComponent[] getViews() {
        return TextView.of("Model settings", PortText.of(specification) + PortText.of(inference));
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<ModelSpec> {
        @Override
        public void savePortObjectSpec(ModelSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            PortEntry.SPECIFICATION.save(spec.specification(), out);
            PortEntry.INFERENCE.save(spec.inference(), out);
        }

        @Override
        public ModelSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            return new ModelSpec(PortEntry.SPECIFICATION.load(in), PortEntry.INFERENCE.load(in));
        }
    }
}
