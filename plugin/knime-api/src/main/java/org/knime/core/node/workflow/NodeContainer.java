package org.knime.core.node.workflow;

public abstract class NodeContainer {
    private NodeContainer() {}

    public abstract NodeOutPort getOutPort(int index);
}
