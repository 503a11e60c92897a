package org.knime.core.node;

public abstract class NodeFactory {
    protected NodeFactory() {}

    public enum NodeType {
        Learner,
        Manipulator,
        Visualizer
    }
}
