package org.qrkd.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qrkd.model.Hypothesis;
import org.qrkd.model.TestForm;
import org.qrkd.simulation.KnownDesign;

/** Enough samples for every build to notice a band that is plainly too narrow or too wide. {@link CoverageTest} has more. */
class QuickCoverageTest {
    @ParameterizedTest
    @EnumSource(names = {"DEFAULTS", "AUTO", "WALD"})
    void theBandCoversAndFindsTheEffect(Procedure procedure) {
        Cell cell = Cell.run(Scenario.of(KnownDesign.RISING), 2000, procedure, 40);
        CoverageTest.assertCovers(cell, 0.85);
        assertThat(cell.rejections(Hypothesis.ZERO, TestForm.STANDARDIZED).value())
                .isGreaterThan(0.6);
    }
}
