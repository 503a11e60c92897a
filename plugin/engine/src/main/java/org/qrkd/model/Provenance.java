package org.qrkd.model;

import org.qrkd.design.FitSettings;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.sample.RowCounts;

/**
 * What a result was computed from.
 *
 * @param version the release of the engine that computed it
 */
public record Provenance(String version, Variables variables, KinkDesign design, FitSettings fit, RowCounts rows) {}
