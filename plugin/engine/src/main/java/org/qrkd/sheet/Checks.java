package org.qrkd.sheet;

import java.util.List;
import org.qrkd.diagnostics.Check;
import org.qrkd.diagnostics.Diagnostics;
import org.qrkd.wording.Words;

/** The validity checks in words. */
public final class Checks {
    private Checks() {}

    public static String name(Check check) {
        return check.kind() == Check.Kind.COVARIATE_KINK
                ? "Kink in the covariate " + check.subject()
                : check.kind().title();
    }

    /** A row per check. */
    public static Grid grid(List<Check> checks) {
        return new Grid(
                List.of("check", "p", "verdict", "what it means"),
                List.of(true, false, true, true),
                checks.stream()
                        .map(check -> List.of(
                                name(check),
                                Numbers.pValue(check.pValue().orElse(Double.NaN)),
                                check.verdictInWords(),
                                check.message()))
                        .toList());
    }

    /** How many checks raise a concern, in a sentence. */
    public static String tally(Diagnostics diagnostics) {
        long concerns = count(diagnostics, Check.Status.CONCERN);
        long notRun = count(diagnostics, Check.Status.NOT_RUN);
        return (concerns == 0 ? "None" : concerns) + " of "
                + diagnostics.checks().size() + " checks "
                + (concerns > 1 ? "raise" : "raises") + " a concern at " + Words.percent(1 - diagnostics.level())
                + (notRun == 0 ? "." : ", and " + notRun + " could not run.");
    }

    private static long count(Diagnostics diagnostics, Check.Status status) {
        return diagnostics.checks().stream()
                .filter(check -> check.status() == status)
                .count();
    }
}
