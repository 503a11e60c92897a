package org.qrkd.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.qrkd.fields.Internal;
import org.qrkd.fields.Stored;

/**
 * A covariate's coefficient in the local fit of the outcome's mean, or of one of its quantiles. It describes the rows
 * near the kink, and is no causal effect.
 */
@Stored({"tau", "covariate", "category", "reference", "estimate", "se"})
public final class Coefficient {
    private final OptionalDouble tau;
    private final String covariate;
    private final Optional<String> category;
    private final Optional<String> reference;
    private final OptionalDouble estimate;
    private final OptionalDouble se;

    /** @hidden */
    @Internal
    public Coefficient(
            OptionalDouble tau,
            String covariate,
            Optional<String> category,
            Optional<String> reference,
            OptionalDouble estimate,
            OptionalDouble se) {
        this.tau = tau;
        this.covariate = covariate;
        this.category = category;
        this.reference = reference;
        this.estimate = estimate;
        this.se = se;
    }

    /** {@return the quantile; empty for the mean} */
    public OptionalDouble tau() {
        return tau;
    }

    /** {@return the covariate's column} */
    public String covariate() {
        return covariate;
    }

    /** {@return the category; empty for a numeric covariate} */
    public Optional<String> category() {
        return category;
    }

    /** {@return the category that is left out, and that this one is compared with: the heaviest in the window} */
    public Optional<String> reference() {
        return reference;
    }

    /**
     * {@return the change in the outcome per unit of the covariate, or against the reference} It is empty for a category
     * with fewer than 10 rows in the window, of whose outcomes it would tell too much.
     */
    public OptionalDouble estimate() {
        return estimate;
    }

    /**
     * {@return the sandwich standard error, clustered where the rows are} It is empty on a mass point, for a category with
     * few rows or clusters, and for the categories of a covariate that has more than 25.
     */
    public OptionalDouble se() {
        return se;
    }

    private List<Object> values() {
        return List.of(tau, covariate, category, reference, estimate, se);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coefficient that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
