package org.qrkd.diagnostics;

import java.util.OptionalDouble;
import org.qrkd.run.QrkdException;

/**
 * The result of one validity check.
 *
 * @param subject the column that was checked
 * @param estimate the jump or the change in slope, where the check measures a single one
 * @param bandwidth how far from the kink the check looked
 * @param message one sentence on what the result means and what to do, or on why the check could not run
 */
public record Check(
        Kind kind,
        String subject,
        OptionalDouble estimate,
        OptionalDouble se,
        OptionalDouble bandwidth,
        OptionalDouble pValue,
        Status status,
        String message) {

    /** What is checked. */
    public enum Kind {
        DENSITY_JUMP("densityJump", "Jump in the density"),
        DENSITY_KINK("densityKink", "Kink in the density"),
        OUTCOME_JUMP("outcomeJump", "Jump in the outcome"),
        COVARIATE_KINK("covariateKink", "Kink in a covariate"),
        FIRST_STAGE("firstStage", "First stage"),
        /** Its p-value is the estimate's rank: a small one speaks for an effect, and not against the design. */
        PLACEBO_KINKS("placeboKinks", "Rank among placebos"),
        BANDWIDTH_SENSITIVITY("bandwidthSensitivity", "Bandwidth sensitivity");

        private final String key;
        private final String title;

        Kind(String key, String title) {
            this.key = key;
            this.title = title;
        }

        /** The name in tables and JSON, stable between releases. */
        public String key() {
            return key;
        }

        /** The name for a reader. */
        public String title() {
            return title;
        }
    }

    /** How a check ended. */
    public enum Status {
        OK,
        CONCERN,
        NOT_RUN
    }

    /** "ok" or "concern". A check that could not run is a concern, for it has ruled nothing out. */
    public String verdict() {
        return status == Status.OK ? "ok" : "concern";
    }

    /** The verdict for a reader, which tells a check that could not run from one that found something. */
    public String verdictInWords() {
        return status == Status.NOT_RUN ? "concern (not run)" : verdict();
    }

    static Check withoutNumbers(Kind kind, String subject, Status status, String message) {
        OptionalDouble none = OptionalDouble.empty();
        return new Check(kind, subject, none, none, none, none, status, message);
    }

    static Check notRun(Kind kind, String subject, QrkdException refusal) {
        return withoutNumbers(kind, subject, Status.NOT_RUN, "Not run. " + refusal.getMessage());
    }
}
