package org.qrkd.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A covariate's coefficient in the local fit of the outcome's mean, or of one of its quantiles. It describes the rows
 * near the kink, and is no causal effect. This result is the estimator's to make, and its fields grow with each release.
 *
 * @param tau the quantile; empty for the mean
 * @param covariate the covariate's column
 * @param category empty for a numeric covariate
 * @param reference the category that is left out, and that this one is compared with: the heaviest in the window
 * @param estimate the change in the outcome per unit of the covariate, or against the reference. It is empty for a category
 *     with fewer than 10 rows in the window, of whose outcomes it would tell too much
 * @param se the sandwich standard error, clustered where the rows are. It is empty on a mass point, for a category with
 *     few rows or clusters, and for the categories of a covariate that has more than 25
 */
public record Coefficient(
        OptionalDouble tau,
        String covariate,
        Optional<String> category,
        Optional<String> reference,
        OptionalDouble estimate,
        OptionalDouble se) {}
