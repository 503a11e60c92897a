package org.qrkd.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.qrkd.design.BandwidthRule;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.TestForm;
import org.qrkd.simulation.KnownDesign;

/** The study's first samples. Each limit is the study's target, widened by two Monte Carlo errors of so few. */
class CoverageTest {
    static final List<Scenario> COMPLICATIONS = Complications.ALL;

    @ParameterizedTest
    @CsvSource({"CONSTANT, 0.212", "RISING, 0.264"})
    void thePapersStructuresAreCoveredMorePreciselyThanInItsTable(KnownDesign design, double papersError) {
        Cell cell = Cell.run(Scenario.of(design), 1000, Procedure.DEFAULTS, 500);
        assertThat(cell.coverage().value()).isBetween(0.91, 0.985);
        assertThat(cell.meanRootMeanSquare().value()).isLessThan(papersError);
    }

    @Test
    void testsKeepTheirSize() {
        Cell cell = Cell.run(Scenario.of(KnownDesign.NULL), 1000, Procedure.DEFAULTS, 500);
        for (Hypothesis hypothesis : Hypothesis.values()) {
            for (TestForm form : TestForm.values()) {
                assertThat(cell.rejections(hypothesis, form).value()).isBetween(0.015, 0.09);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"WAVE, 0.85", "LEE, 0.85", "SPELL, 0.85", "SIGMOID, 0.79"})
    void curvedDesignsAreCovered(KnownDesign design, double least) {
        assertThat(Cell.run(Scenario.of(design), 4000, Procedure.DEFAULTS, 150)
                        .coverage()
                        .value())
                .isGreaterThan(least);
    }

    @ParameterizedTest
    @FieldSource("COMPLICATIONS")
    void complicationsAreCovered(Scenario scenario) {
        Cell cell = Cell.run(scenario, 4000, Procedure.DEFAULTS, 120);
        assertThat(cell.coverage().value()).isGreaterThan(0.87);
        // A band is about 5.4 standard errors wide, so a far wider one would be buying its coverage.
        assertThat(cell.bandWidth().value())
                .isLessThan(7 * cell.meanRootMeanSquare().value());
    }

    @Test
    void theStudySeesThePublishedBandwidthFail() {
        Scenario lee = Scenario.of(KnownDesign.LEE);
        Scenario published = lee.with("lee", lee.estimator().withBandwidth(BandwidthRule.published()));
        assertThat(Cell.run(published, 4000, Procedure.DEFAULTS, 40).coverage().value())
                .isLessThan(0.5);
    }
}
