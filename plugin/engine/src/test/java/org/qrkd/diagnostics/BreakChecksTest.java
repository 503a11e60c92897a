package org.qrkd.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.qrkd.design.Covariate;
import org.qrkd.diagnostics.Check.Kind;
import org.qrkd.diagnostics.Check.Status;
import org.qrkd.sample.Sample;

/** Breaks of a known size. How often the tests err is measured by the Monte Carlo study. */
class BreakChecksTest {
    private final Scene scene = new Scene();

    private static void assertMeasures(Check check, double truth) {
        assertThat(check.estimate().orElseThrow())
                .isCloseTo(truth, within(3.5 * check.se().orElseThrow()));
        if (truth != 0) {
            assertThat(check.status()).isEqualTo(Status.CONCERN);
        }
    }

    private void addCovariate() {
        scene.variables = scene.variables.withCovariates(List.of(Covariate.numeric("w")));
    }

    @Test
    void measuresAJumpInTheDensityAndHonoursWeightsThatUndoIt() {
        scene.rows = 20_000;
        scene.running = random -> (random.nextDouble() < 0.75 ? -2 : 2) * random.nextDouble();
        assertMeasures(scene.breakTest(Kind.DENSITY_JUMP), 0.125 - 0.375);
        scene.variables = scene.variables.withWeights("weight");
        scene.weight = x -> x < 0 ? 1 : 3;
        assertMeasures(scene.breakTest(Kind.DENSITY_JUMP), 0);
    }

    @Test
    void measuresTheKinkOfATriangularDensity() {
        scene.rows = 100_000;
        scene.running = random -> random.nextDouble() - random.nextDouble();
        assertMeasures(scene.breakTest(Kind.DENSITY_KINK), -2);
    }

    @Test
    void seesAPileExactlyAtTheKink() {
        scene.running = random -> random.nextDouble() < 0.02 ? 0 : random.nextGaussian();
        assertThat(scene.breakTest(Kind.DENSITY_KINK).pValue().orElseThrow()).isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.1, 0.05", "0.1, 0.03", "0.0021, 0"})
    void takesNoGridOfValuesForSorting(double step, double offset) {
        scene.rows = 50_000;
        scene.running = random -> step * Math.rint(random.nextGaussian() / step) + offset;
        assertMeasures(scene.breakTest(Kind.DENSITY_JUMP), 0);
        assertMeasures(scene.breakTest(Kind.DENSITY_KINK), 0);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 2000", "0.1, 50000", "0.004, 50000"})
    void takesNoGridThatSkipsTheKinkForBunching(double step, int rows) {
        scene.rows = rows;
        scene.running = random -> (random.nextBoolean() ? step : -step) * (1 + random.nextInt((int) (2 / step)));
        assertMeasures(scene.breakTest(Kind.DENSITY_JUMP), 0);
        assertMeasures(scene.breakTest(Kind.DENSITY_KINK), 0);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void takesNoSlopeAcrossASkippedPointForAJumpWhetherItsRowsWereDroppedOrRenumbered(boolean renumbered) {
        scene.rows = 200_000;
        scene.bandwidth = 12;
        scene.running = random -> {
            double whole;
            do {
                whole = Math.floor(20 * Math.sqrt(random.nextDouble())) - 8;
            } while (whole == 0 && !renumbered);
            return renumbered && whole >= 0 ? whole + 1 : whole;
        };
        assertMeasures(scene.breakTest(Kind.DENSITY_JUMP), 0);
    }

    /** Every day has the same births, so the months differ by their lengths alone. */
    @ParameterizedTest
    @CsvSource({"1", "3", "9"})
    void takesNoShortMonthsForSorting(int monthOfTheKink) {
        LocalDate kink = LocalDate.of(1990, monthOfTheKink, 1);
        LocalDate first = kink.minusMonths(24);
        int days = (int) ChronoUnit.DAYS.between(first, kink.plusMonths(25));
        int[] births = {0};
        scene.rows = 200 * days;
        scene.bandwidth = 12;
        scene.running = random -> ChronoUnit.MONTHS.between(first, first.plusDays(births[0]++ / 200 % days)) - 24;
        assertThat(List.of(Kind.DENSITY_JUMP, Kind.DENSITY_KINK))
                .noneMatch(kind -> scene.breakTest(kind).status() == Status.CONCERN);
    }

    @Test
    void takesNoHeapsAtRoundNumbersForSorting() {
        scene.rows = 50_000;
        scene.running = random -> {
            double x = random.nextGaussian();
            return random.nextDouble() < 0.3 ? 0.2 * Math.rint(x / 0.2) + 0.03 : x;
        };
        assertMeasures(scene.breakTest(Kind.DENSITY_JUMP), 0);
        assertMeasures(scene.breakTest(Kind.DENSITY_KINK), 0);
    }

    @Test
    void measuresAJumpOnACurveDespiteAWildOutcome() {
        scene.outcome = x -> Math.sin(3 * x) + (x > 0 ? 0.4 : 0);
        Sample sample = scene.sample();
        assertMeasures(scene.breakTest(Kind.OUTCOME_JUMP), 0.4);
        Sample wild = sample.withOutcome(row -> row == 2300 ? 1e15 : sample.outcome(row));
        assertMeasures(
                KinkDiagnostics.withDefaults()
                        .testBreaks(wild, scene.selection())
                        .get(2),
                0.4);
    }

    @Test
    void tellsACovariatesKinkFromItsCurve() {
        addCovariate();
        scene.rows = 20_000;
        scene.covariate = x -> Math.tanh(3 * x - 1);
        assertMeasures(scene.breakTest(Kind.COVARIATE_KINK), 0);
        scene.covariate = x -> Math.cos(x) + Math.max(x, 0);
        assertMeasures(scene.breakTest(Kind.COVARIATE_KINK), 1);
    }

    @Test
    void findsNoKinkInRoundingError() {
        addCovariate();
        scene.covariateNoise = 0;
        scene.covariate = x -> 1e6 + x * x;
        assertThat(scene.breakTest(Kind.COVARIATE_KINK).status()).isEqualTo(Status.OK);
        scene.covariate = x -> 7;
        assertThat(scene.breakTest(Kind.COVARIATE_KINK).pValue()).hasValue(1);
        scene.covariate = Math::abs;
        assertMeasures(scene.breakTest(Kind.COVARIATE_KINK), 2);
    }

    @Test
    void testsAllCategoriesAtOnce() {
        scene.rows = 20_000;
        scene.variables = scene.variables.withCovariates(List.of(Covariate.nominal("group")));
        assertThat(scene.breakTest(Kind.COVARIATE_KINK).pValue().orElseThrow()).isGreaterThan(0.001);
        scene.shareOfCategoryA = x -> 0.1 + 0.4 * Math.min(1.5, Math.abs(x));
        Check check = scene.breakTest(Kind.COVARIATE_KINK);
        assertThat(check.pValue().orElseThrow()).isLessThan(0.001);
        assertThat(check.estimate()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSITY_JUMP", "DENSITY_KINK", "OUTCOME_JUMP", "COVARIATE_KINK"})
    void learnsNothingFromCopiesWithinACluster(Kind kind) {
        addCovariate();
        double alone = scene.breakTest(kind).se().orElseThrow();
        scene.copies = 4;
        scene.variables = scene.variables.withCluster("id");
        // The density's allowance for heaps takes the copies for small heaps, and is itself an estimate.
        assertThat(scene.breakTest(kind).se().orElseThrow()).isCloseTo(alone, withinPercentage(10));
    }

    @Test
    void saysWhyItCannotRun() {
        scene.running = random -> random.nextInt(6) - 2.5;
        scene.bandwidth = 4;
        Check check = scene.breakTest(Kind.OUTCOME_JUMP);
        assertThat(check.status()).isEqualTo(Status.NOT_RUN);
        assertThat(check.verdict()).isEqualTo("concern");
        assertThat(check.pValue()).isEmpty();
        assertThat(check.message()).contains("\"x\" has 3 distinct values");
    }

    @Test
    void measuresAJumpInTheTreatment() {
        Scene fuzzy = new Scene();
        fuzzy.variables = fuzzy.variables.withTreatment("b");
        assertThat(fuzzy.breakTest(Check.Kind.TREATMENT_JUMP).status()).isEqualTo(Check.Status.OK);
        fuzzy.treatment = x -> Math.abs(x) + (x > 0 ? 0.5 : 0);
        Check jump = fuzzy.breakTest(Check.Kind.TREATMENT_JUMP);
        assertThat(jump.status()).isEqualTo(Check.Status.CONCERN);
        assertThat(jump.estimate().orElseThrow()).isCloseTo(0.5, within(0.12));
    }
}
