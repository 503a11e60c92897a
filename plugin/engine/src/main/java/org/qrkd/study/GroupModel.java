package org.qrkd.study;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import org.qrkd.design.Variables;
import org.qrkd.model.Comparison;
import org.qrkd.model.QrkdModel;
import org.qrkd.sample.Sample;

/** One group's model, with the labels of its clusters. They tell which groups may depend on each other, and are never stored. */
public final class GroupModel {
    private final QrkdModel model;
    private final Set<String> clusters;

    /**
     * Keeps no row.
     *
     * @param rows those of the group
     * @param model fitted to them
     */
    public GroupModel(Sample rows, QrkdModel model) {
        this.model = Objects.requireNonNull(model, "model");
        Variables columns = rows.variables();
        clusters = columns.cluster().isPresent()
                ? Set.copyOf(rows.categories(columns.nominalColumns().size() - 1))
                : Set.of();
    }

    /** {@return the model} */
    public QrkdModel model() {
        return model;
    }

    Comparison less(GroupModel reference) {
        return Collections.disjoint(clusters, reference.clusters)
                ? Comparison.ofSeparate(model, reference.model)
                : Comparison.of(model, reference.model);
    }
}
