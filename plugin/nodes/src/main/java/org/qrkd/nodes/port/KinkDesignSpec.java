package org.qrkd.nodes.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;
import org.qrkd.storage.Specification;

/** What is known of a kink design before its bandwidths are. */
public record KinkDesignSpec(Specification specification) implements PortObjectSpec {
    @Override
    public JComponent[] getViews() {
        return TextView.of("Design settings", PortText.of(specification));
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<KinkDesignSpec> {
        @Override
        public void savePortObjectSpec(KinkDesignSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            PortEntry.SPECIFICATION.save(spec.specification(), out);
        }

        @Override
        public KinkDesignSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            return new KinkDesignSpec(PortEntry.SPECIFICATION.load(in));
        }
    }
}
