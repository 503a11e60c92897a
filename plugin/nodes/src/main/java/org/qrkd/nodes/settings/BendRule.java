package org.qrkd.nodes.settings;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.qrkd.design.BendBound;

/** Who bounds the smooth bends. */
public enum BendRule {
    @Label("Usual: only if the bandwidth is not the tested one")
    USUAL,
    @Label("As large as the data suggest")
    AUTO,
    @Label("Up to my own bound")
    GIVEN,
    @Label("None: trust the fitted curve")
    NONE;

    /** A node saved by release 1.0 keeps its bandwidth and its band. */
    static final class NoneIfAbsent implements DefaultProvider<BendRule> {
        @Override
        public BendRule getDefault() {
            return NONE;
        }
    }

    public BendBound bound(@Nullable String typed) {
        return switch (this) {
            case USUAL -> BendBound.byBandwidth();
            case AUTO -> BendBound.auto();
            case GIVEN ->
                BendBound.of(new TypedNumber("bound on bends", typed).required("one, or let the data suggest it"));
            case NONE -> BendBound.of(0);
        };
    }
}
