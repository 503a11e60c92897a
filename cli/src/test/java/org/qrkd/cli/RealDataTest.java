package org.qrkd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Known answers from public files, which live beside the project because they may not be redistributed. */
class RealDataTest {
    private static final String ILLINOIS =
            "--running high_quarter_wage --kink 4347 --slopes 0.0369231,0 --bandwidth 2500";

    private static JsonObject estimate(String name, String options) {
        Path shared = Path.of(System.getProperty("qrkd.shared"));
        assumeTrue(Files.isDirectory(shared), "Skipped: there is no folder " + shared);
        Path file = shared.resolve("data").resolve(name);
        return Run.on("", "estimate --format json " + options, file).results().get(0);
    }

    @Test
    void theBenefitsEffectOnItselfIsOne() {
        assertThat(Run.objects(estimate("illinois_ui.csv", "--outcome weekly_benefit " + ILLINOIS), "estimates"))
                .hasSize(9)
                .allSatisfy(row -> assertThat(row.get("estimate").getAsDouble()).isCloseTo(1, within(0.02)));
    }

    /** Of these rows 12% are at 38 weeks and 0.9% beyond, but of every sixth 1.1% are beyond. */
    @Test
    void theCapIsSeenAlsoWhereGapsLeaveRowsOut() {
        JsonObject result = estimate(
                "illinois_ui.csv",
                "--outcome weeks_paid_year --covariates pre_claim_earnings "
                        + ILLINOIS.replace(" --bandwidth 2500", " --bend-bound 0"));
        assertThat(result.get("warnings").toString()).contains("has a cap at 38");
    }

    @Test
    void missingEarningsAreCounted() {
        assertThat(estimate("illinois_ui.csv", "--outcome post_claim_earnings " + ILLINOIS)
                        .get("rows"))
                .hasToString("{\"read\":12101,\"used\":11861,\"dropped\":240}");
    }

    /** Lundqvist, Dahlberg and Mörk's full-sample estimate, with their instrument unrounded. */
    @Test
    void theSwedishStudysMeanEffect() {
        JsonObject mean = estimate(
                        "sweden_grants.csv",
                        "--outcome pers_total --running outmigration --kink 2 --treatment costequalgrants --order 1"
                                + " --kernel uniform --bandwidth 1000 --covariates year --categorical year --cluster code")
                .getAsJsonObject("mean");
        assertThat(mean.get("estimate").getAsDouble()).isCloseTo(0.05234, within(1e-5));
        assertThat(mean.get("se").getAsDouble()).isCloseTo(0.04742, within(2e-4));
    }
}
