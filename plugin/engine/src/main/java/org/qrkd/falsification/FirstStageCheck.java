package org.qrkd.falsification;

import java.util.Locale;
import java.util.OptionalDouble;
import org.qrkd.diagnostics.Check;
import org.qrkd.model.FirstStage;
import org.qrkd.model.QrkdModel;
import org.qrkd.numeric.Normal;
import org.qrkd.wording.Words;

/** A fuzzy kink divides by the bend in the treatment, which must stand well clear of its error. */
final class FirstStageCheck {
    private FirstStageCheck() {}

    static Check of(QrkdModel model, String treatment) {
        FirstStage stage = model.firstStage().orElseThrow();
        OptionalDouble f = stage.fStatistic();
        String strength = f.orElse(Double.POSITIVE_INFINITY) < 1e6
                ? String.format(Locale.ROOT, "F = %.1f", f.orElseThrow())
                : "next to no noise";
        String subject = "The treatment " + Words.quoted(treatment);
        return new Check(
                Check.Kind.FIRST_STAGE,
                treatment,
                OptionalDouble.of(stage.slopeChange()),
                OptionalDouble.of(stage.se()),
                OptionalDouble.of(model.mean().bandwidth()),
                OptionalDouble.of(f.isPresent() ? 2 * Normal.cumulative(-Math.sqrt(f.getAsDouble())) : 0),
                stage.isWeak() ? Check.Status.CONCERN : Check.Status.OK,
                stage.isWeak()
                        ? subject + " hardly bends at the kink (" + strength + ", below "
                                + Words.number(FirstStage.WEAK_BELOW) + "), so the band cannot be trusted:"
                                + " check the kink, and try a wider bandwidth or a lower order."
                        : subject + " bends clearly at the kink (" + strength + "), so an effect can be read from it.");
    }
}
