package org.qrkd.falsification;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.qrkd.diagnostics.Check;
import org.qrkd.run.QrkdException;

/** Results of checks that have no numbers. */
final class Verdicts {
    private Verdicts() {}

    static Check withoutNumbers(Check.Kind kind, String subject, Check.Status status, String message) {
        OptionalDouble none = OptionalDouble.empty();
        return new Check(kind, subject, none, none, none, none, status, message);
    }

    static Check notRun(Check.Kind kind, String subject, QrkdException refusal) {
        return withoutNumbers(kind, subject, Check.Status.NOT_RUN, "Not run. " + refusal.getMessage());
    }

    /** Turns a refusal into a check that says why it did not run. */
    static Check attempt(Check.Kind kind, String subject, Supplier<Check> check) {
        try {
            return check.get();
        } catch (QrkdException refusal) {
            return notRun(kind, subject, refusal);
        }
    }
}
