package org.qrkd.local;

import java.util.Optional;
import org.qrkd.wording.Words;

/**
 * What a regressor that is made from a covariate stands for.
 *
 * @param scale how many units of the covariate make one of the regressor
 */
public record Term(String covariate, Optional<Dummy> dummy, double scale) {
    /**
     * A category of a nominal covariate.
     *
     * @param column the position among the sample's nominal columns
     * @param reference the code of the category that has no dummy
     */
    public record Dummy(int column, int code, int reference, String label) {}

    public static Term numeric(String covariate, double scale) {
        return new Term(covariate, Optional.empty(), scale);
    }

    /** Its name in a warning. */
    String label() {
        return Words.quoted(covariate)
                + dummy.map(own -> " = " + Words.quoted(own.label())).orElse("");
    }
}
