package org.qrkd.falsification;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.KinkDesign.Slopes;
import org.qrkd.diagnostics.BinnedSeries;
import org.qrkd.diagnostics.Check;
import org.qrkd.diagnostics.Check.Kind;
import org.qrkd.diagnostics.Curve;
import org.qrkd.model.Provenance;
import org.qrkd.parallel.Work;
import org.qrkd.run.QrkdException;
import org.qrkd.smoothness.StatedRule;

/** Does the policy that the rows received follow the stated slopes and kink? */
final class PolicyRuleCheck {
    private PolicyRuleCheck() {}

    static Findings<BinnedSeries> run(Inspection inspection, String policy, Work work) {
        Provenance given = inspection.selection().provenance();
        StatedRule rule;
        try {
            rule = new StatedRule(
                    inspection.sides(), given.design(), given.fit().bandwidth().given(), work);
        } catch (QrkdException refusal) {
            return new Findings<>(List.of(Verdicts.notRun(Kind.POLICY_RULE, policy, refusal)), List.of());
        }
        Check check = new Check(
                Kind.POLICY_RULE,
                policy,
                OptionalDouble.of(rule.excess()),
                OptionalDouble.of(rule.se()),
                OptionalDouble.of(rule.width()),
                OptionalDouble.empty(),
                rule.matches() ? Check.Status.OK : Check.Status.CONCERN,
                rule.inWords());
        Bins bins = Bins.nearKink(inspection.on(rule.sides()));
        Optional<Curve> curve = stated(given.design(), bins.means(rule.sides().sample()::outcome, Optional.empty()));
        return new Findings<>(
                List.of(check),
                List.of(new BinnedSeries(
                        BinnedSeries.Statistic.TREATMENT,
                        policy,
                        OptionalDouble.empty(),
                        bins.means(rule.sides().sample()::outcome, curve),
                        curve)));
    }

    /** The stated rule, at the height at which it passes through the middle of the bins. */
    private static Optional<Curve> stated(KinkDesign design, List<BinnedSeries.Bin> bins) {
        double kink = design.kink();
        if (bins.isEmpty()
                || bins.get(0).from() >= kink
                || bins.get(bins.size() - 1).to() <= kink) {
            return Optional.empty();
        }
        Slopes slopes = design.slopes().orElseThrow();
        double level = bins.stream()
                .mapToDouble(bin -> bin.value() - (bin.x() - kink) * (bin.x() < kink ? slopes.left() : slopes.right()))
                .sorted()
                .toArray()[bins.size() / 2];
        double from = bins.get(0).from();
        double to = bins.get(bins.size() - 1).to();
        return Optional.of(new Curve(
                new Curve.Branch(kink, from, List.of(level, slopes.left() * (from - kink))),
                new Curve.Branch(kink, to, List.of(level, slopes.right() * (to - kink)))));
    }
}
