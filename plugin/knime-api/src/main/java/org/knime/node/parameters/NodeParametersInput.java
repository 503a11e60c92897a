package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeParametersInput {
    PortObjectSpec[] getInPortSpecs();

    Optional<DataTableSpec> getInTableSpec(int index);
}
