package org.qrkd.storage;

import org.qrkd.design.FitSettings;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.model.Provenance;

/** What is to be estimated: all of a {@link Provenance} that is known before any data are read. */
public record Specification(Variables variables, KinkDesign design, FitSettings fit) {
    public static Specification of(Provenance provenance) {
        return new Specification(provenance.variables(), provenance.design(), provenance.fit());
    }
}
