package org.qrkd.benchmarks.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.FitSettings;
import org.qrkd.design.QuantileGrid;
import org.qrkd.simulation.KnownDesign;

/** A short version of the study. Its samples are too few for single cells, so false alarms are pooled over designs. */
@Tag("study")
class DiagnosticsStudyTest {
    private static final FitSettings QUARTILES = FitSettings.DEFAULTS.withQuantiles(QuantileGrid.of(0.25, 0.5, 0.75));

    private static double power(Trial trial, String check) {
        return Alarms.ofBreaks(trial, 20).shares().get(Alarms.BREAKS.indexOf(check));
    }

    @Test
    void eachTestRaisesAFalseAlarmAboutOneTimeInTwenty() {
        List<Alarms> cells = Stream.of(
                        Trial.of(KnownDesign.WAVE),
                        Trial.of(KnownDesign.LEE),
                        Trial.of(KnownDesign.SPELL),
                        Trial.of(KnownDesign.SIGMOID),
                        Trials.SKEWED,
                        Trials.CLUSTERED,
                        Trials.WEIGHTED)
                .map(trial -> Alarms.ofBreaks(trial, 80))
                .toList();
        IntStream.range(0, Alarms.BREAKS.indexOf("jump warning"))
                .forEach(k -> assertThat(cells.stream()
                                .mapToDouble(cell -> cell.shares().get(k))
                                .average()
                                .orElseThrow())
                        .as(Alarms.BREAKS.get(k))
                        .isBetween(0.02, 0.08));
    }

    @Test
    void findsSortingAJumpAndACovariateKink() {
        assertThat(power(Trials.sorting(20), "density jump")).isGreaterThan(0.7);
        assertThat(power(Trials.bunching(10), "density kink")).isGreaterThan(0.7);
        assertThat(power(Trials.jump(0.5), "outcome jump")).isGreaterThan(0.7);
        assertThat(power(Trials.jump(0.5), "jump warning")).isGreaterThan(0.5);
        assertThat(power(Trials.covariateKink(2), "straight covariate")).isGreaterThan(0.7);
    }

    @Test
    void refitsDoubtARippleButNotANullEffect() {
        assertThat(Alarms.ofRefits(Trials.NULL, QUARTILES, 20).shares()).allMatch(share -> share <= 0.2);
        List<Double> ripple = Alarms.ofRefits(
                        Trials.RIPPLE,
                        QUARTILES.withBandwidth(BandwidthRule.given(1.5)).withBendBound(BendBound.of(0)),
                        10)
                .shares();
        assertThat(ripple.get(Alarms.REFITS.indexOf("placebo concern"))).isGreaterThanOrEqualTo(0.5);
    }

    @Test
    void findsAWrongRuleOrAJumpInTheTreatmentAndSparesTheRest() {
        for (Policy policy : Policy.ALL) {
            boolean wrong = policy.name().matches(".*(stated|jump).*");
            assertThat(Alarms.ofPolicy(policy, 10).shares().get(0))
                    .as(policy.name())
                    .isBetween(wrong ? 0.7 : 0, wrong ? 1 : 0.3);
        }
    }
}
