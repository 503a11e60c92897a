package org.qrkd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qrkd.QrkdEstimator;
import org.qrkd.design.BandKind;
import org.qrkd.design.BendBound;
import org.qrkd.design.QuantileGrid;
import org.qrkd.model.Band;
import org.qrkd.model.QrkdModel;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.wording.Words;

/** The band's settings reach the engine, and every format shows what qualifies the band. */
class BandOutputTest {
    private static final String SIMULATED =
            Run.on("", "simulate --design rising --rows 2000 --seed 1").out();
    private static final String ESTIMATE =
            "estimate - --outcome y --running x --kink 0 --slopes -1,1 --quantiles 0.5,0.8 --draws 199 --policy-level 2 ";

    private final Claims claims = new Claims();

    @TempDir
    Path folder;

    private static List<Double> numbers(JsonObject object, String keys) {
        return Stream.of(keys.split(" "))
                .map(key -> object.get(key).getAsDouble())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"score,auto", "wald,auto", "score,0.25"})
    void jsonHoldsTheLibrarysNumbers(String band, String bound) {
        QrkdModel model = QrkdEstimator.withDefaults()
                .withQuantiles(QuantileGrid.of(0.5, 0.8))
                .withDraws(199)
                .withBand(Words.option(BandKind.class, band, "band"))
                .withBendBound(BendBound.parse(bound))
                .fit(
                        KnownDesign.RISING.sample(2000, 1),
                        KnownDesign.RISING.kink().withPolicyLevel(2));
        JsonObject result = Run.on(
                        SIMULATED, ESTIMATE + "--level 0.9 --format json --band", band, "--bend-bound", bound)
                .results()
                .get(0);
        Band.Point last = model.uniformBand(0.9).points().get(1);
        assertThat(numbers(Run.objects(result, "estimates").get(1), "bandLower elasticityLower bendBound worstBias"))
                .containsExactly(
                        last.uniform().orElseThrow().lower(),
                        last.elasticity().orElseThrow().lower(),
                        last.bendBound(),
                        last.worstBias());
        assertThat(numbers(result.getAsJsonObject("mean"), "lower upper pValue"))
                .containsExactly(
                        model.meanInterval(0.9).lower(), model.meanInterval(0.9).upper(), model.meanPValue());
        assertThat(result.getAsJsonObject("mean").get("detectable").getAsDouble())
                .isEqualTo(model.meanDetectable(0.9).orElseThrow());
        Map.of(
                        "average",
                        model.average(0.9).orElseThrow(),
                        "trend",
                        model.trend(0.9).orElseThrow())
                .forEach((key, summary) -> assertThat(
                                numbers(result.getAsJsonObject(key), "estimate lower upper pValue"))
                        .containsExactly(
                                summary.estimate(),
                                summary.pointwise().orElseThrow().lower(),
                                summary.pointwise().orElseThrow().upper(),
                                summary.pValue()));
        assertThat(result.get("breakdown").getAsDouble())
                .isEqualTo(model.breakdown(0.9).orElseThrow());
        assertThat(result.get("settings").toString()).contains("\"band\":\"" + band, "\"bendBound\":\"" + bound);
    }

    @Test
    void thePublishedVarianceImpliesThePapersBandAndRefusesAnother() {
        String published = "--variance published --format json ";
        assertThat(claims.estimate(published).succeeded())
                .isEqualTo(claims.estimate(published + "--band wald --bend-bound 0"));
        claims.estimate(published + "--band score").refused("Leave out --band,");
        claims.estimate(published + "--bend-bound auto").refused("Leave out --bend-bound,");
    }

    @ParameterizedTest
    @CsvSource({
        "table,the breakdown",
        "csv,the breakdown",
        "json,the breakdown",
        "latex,Breakdown &",
        "markdown,| Breakdown |"
    })
    void everyFormatNamesTheBoundAndTheBreakdown(String format, String breakdown) {
        assertThat(Run.on(SIMULATED, ESTIMATE + "--bend-bound 0.01 --format", format)
                        .succeeded()
                        .out()
                        .replace('\n', ' '))
                .contains("smooth bends that could pass for a kink", "0.01", breakdown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json", "latex", "markdown"})
    void everyFormatHasTheSummariesAlsoOfAComparison(String format) {
        String grouped = SIMULATED
                .replace("x,y\n", "x,y,g\n")
                .replaceAll("([0-4])\n", "$1,a\n")
                .replaceAll("([5-9])\n", "$1,b\n");
        for (String table : List.of("", "--by g --compare --table comparisons ")) {
            assertThat(Run.on(grouped, ESTIMATE + table + "--format", format)
                            .succeeded()
                            .out()
                            .toLowerCase(Locale.ROOT))
                    .contains("average", "trend", "detectable");
        }
    }

    @Test
    void aFindingSaysHowToAllowForBendsAndThatWidensItsBand() {
        JsonObject usual =
                Run.on(SIMULATED, ESTIMATE + "--format json").results().get(0);
        JsonObject allowing = Run.on(SIMULATED, ESTIMATE + "--format json --bend-bound auto")
                .results()
                .get(0);
        assertThat(usual.get("bends").getAsString()).contains("away from the closest quadratics", "--bend-bound auto");
        List<Double> before = numbers(Run.objects(usual, "estimates").get(1), "bandwidth bandLower");
        List<Double> after = numbers(Run.objects(allowing, "estimates").get(1), "bandwidth bandLower worstBias");
        assertThat(after.get(0)).isEqualTo(before.get(0));
        assertThat(after.get(1)).isLessThan(before.get(1)).isCloseTo(before.get(1) - after.get(2), within(1e-9));
    }

    @Test
    void anOpenEndIsNullInJsonAndInfinityInPrint() {
        String sparse = Claims.ESTIMATE.replace("0.25,0.5", "0.005,0.5") + " --format ";
        JsonObject result = Run.on(claims.text(), sparse + "json").results().get(0);
        JsonObject tail = Run.objects(result, "estimates").get(0);
        assertThat(Stream.of("bandLower", "bandUpper").map(tail::get)).anyMatch(JsonElement::isJsonNull);
        assertThat(result.get("warnings").toString()).contains("the 95% band has an open end");
        assertThat(Run.on(claims.text(), sparse + "csv --level 0.99 --policy-level 1000")
                        .out())
                .contains("the 99% band has an open end", "the elasticity's 99% interval has an open end");
        assertThat(Run.on(claims.text(), sparse + "table").out()).contains("∞");
        assertThat(Run.on(claims.text(), sparse + "latex").out())
                .contains("\\infty$")
                .doesNotContain("∞");
    }

    @Test
    void aYesOrNoOutcomeShowsItsMeanEffectAndNoQuantileEffect() throws IOException {
        claims.change("spell", cell -> Double.parseDouble(cell) > 4 ? "1" : "0");
        JsonObject result = claims.estimate("--format json").results().get(0);
        assertThat(Run.objects(result, "estimates"))
                .hasSize(2)
                .allMatch(row -> row.get("estimate").isJsonNull());
        String mean = result.getAsJsonObject("mean").get("estimate").getAsString();
        assertThat(claims.estimate("--format csv").out()).contains("\n0.5,,,", "," + mean + ",");
        Path report = folder.resolve("report.html");
        String text = claims.estimate("--report", report).succeeded().out();
        for (String shown : List.of(
                text,
                Files.readString(report),
                claims.estimate("--format markdown").out())) {
            assertThat(shown)
                    .contains("Mean effect", "has no quantile effects")
                    .doesNotContain("τ = 0.5", "Not tested", "y at kink");
        }
    }
}
