package org.qrkd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.Covariate;
import org.qrkd.design.Kernel;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.model.QrkdModel;
import org.qrkd.model.QuantileEstimate;
import org.qrkd.wording.Words;

/** Expected values: R's quantreg 5.94, on our simulated data (src/test/quantreg) and on the shared real data. */
@ParameterizedClass
@EnumSource
class ReferenceTest {
    enum Data {
        SIMULATED,
        REAL
    }

    @Parameter
    Data data;

    private Path file(String sharedFolder, String name) {
        return switch (data) {
            case SIMULATED -> Path.of("src/test/quantreg", name);
            case REAL -> SharedFiles.file(sharedFolder).resolve(name);
        };
    }

    static IntStream analyses() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void fitsMatchQuantreg(int analysis) {
        List<CSVRecord> all = SharedFiles.records(file("reference", "fits.csv"));
        assertThat(all).hasSize(12 * 9);
        List<CSVRecord> rows = all.subList(9 * analysis, 9 * analysis + 9);
        QrkdModel model = fit(rows);
        for (int k = 0; k < rows.size(); k++) {
            QuantileEstimate found = model.estimates().get(k);
            double objective = number(rows.get(k), "objective");
            assertThat(found.objective()).isCloseTo(objective, within(1e-9 * objective));
            assertClose(found.estimate(), number(rows.get(k), "estimate"));
        }
        assertClose(model.mean().estimate(), number(rows.get(0), "mean_estimate"));
        assertThat(model.mean().se()).isCloseTo(number(rows.get(0), "mean_se"), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void standardErrorsMatchTheBootstrap(int analysis) {
        List<CSVRecord> rows =
                SharedFiles.records(file("reference", "standard_errors.csv")).subList(3 * analysis, 3 * analysis + 3);
        QrkdModel model = fit(rows);
        for (int k = 0; k < rows.size(); k++) {
            assertThat(model.estimates().get(k).se().orElseThrow())
                    .isCloseTo(number(rows.get(k), "bootstrap_se"), withinPercentage(25));
        }
    }

    static void assertClose(double found, double expected) {
        assertThat(found).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }

    private QrkdModel fit(List<CSVRecord> rows) {
        return fit(rows, file("data", rows.get(0).get("data")), QrkdEstimator.withDefaults());
    }

    /** The analysis that the rows describe. A tau of 0 stands for the mean. */
    static QrkdModel fit(List<CSVRecord> rows, Path data, QrkdEstimator estimator) {
        CSVRecord first = rows.get(0);
        Variables variables = new Variables(
                first.get("outcome"),
                first.get("running"),
                Arrays.stream(first.get("covariates").split(" "))
                        .filter(name -> !name.isEmpty())
                        .map(name -> name.equals("race") || name.equals(first.get("categorical"))
                                ? Covariate.nominal(name)
                                : Covariate.numeric(name))
                        .toList(),
                Optional.empty(),
                column(first, "treatment"),
                column(first, "weights"),
                column(first, "cluster"));
        KinkDesign design = variables.treatment().isPresent()
                ? KinkDesign.fuzzy(number(first, "kink"))
                : KinkDesign.sharp(number(first, "kink"), number(first, "slope_left"), number(first, "slope_right"));
        return estimator
                .withQuantiles(QuantileGrid.of(rows.stream()
                        .mapToDouble(row -> number(row, "tau"))
                        .filter(tau -> tau > 0)
                        .distinct()
                        .toArray()))
                .withBandwidth(BandwidthRule.parse(first.get("bandwidth")))
                .withOrder((int) number(first, "order"))
                .withKernel(Words.option(Kernel.class, first.get("kernel"), "kernel"))
                .fit(SharedFiles.sample(data, variables), design);
    }

    private static Optional<String> column(CSVRecord row, String name) {
        return Optional.of(row.get(name)).filter(value -> !value.isEmpty());
    }

    static double number(CSVRecord row, String name) {
        return Double.parseDouble(row.get(name));
    }
}
