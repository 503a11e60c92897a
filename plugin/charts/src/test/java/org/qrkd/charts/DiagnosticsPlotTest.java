package org.qrkd.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.qrkd.QrkdEstimator;
import org.qrkd.charts.DiagnosticsPlot.Group;
import org.qrkd.charts.DiagnosticsPlot.Panel;
import org.qrkd.charts.figure.Style;
import org.qrkd.design.BandKind;
import org.qrkd.design.BandwidthRule;
import org.qrkd.design.BendBound;
import org.qrkd.design.Covariate;
import org.qrkd.design.InferenceSettings;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.diagnostics.Diagnostics;
import org.qrkd.diagnostics.KinkDiagnostics;
import org.qrkd.model.BandwidthSelection;
import org.qrkd.sample.Sample;
import org.qrkd.sample.SampleBuilder;
import org.w3c.dom.NodeList;

/** Each picture is also left in target/pictures, to be looked at. */
class DiagnosticsPlotTest {
    private static final DiagnosticsPlot PLOT = DiagnosticsPlot.withDefaults().withPngScale(1);
    private static final Variables PLAIN = Variables.of("weeks <&>", "wage");
    private static final Diagnostics USUAL = diagnose(PLAIN, 2000);

    /** The outcome jumps; every other column bends. */
    private static Diagnostics diagnose(Variables variables, int rows) {
        return diagnose(variables, rows, 0.2, BandKind.SCORE, BendBound.auto());
    }

    private static Diagnostics diagnose(Variables variables, int rows, double jump, BandKind band, BendBound bound) {
        Random random = new Random(1);
        SampleBuilder builder = Sample.builder(variables);
        for (int row = 0; row < rows; row++) {
            double x = 2 * random.nextDouble() - 1;
            double[] values = DoubleStream.generate(() -> Math.abs(x) + 0.1 * random.nextGaussian())
                    .limit(variables.numericColumns().size())
                    .toArray();
            values[0] += x > 0 ? jump : 0;
            values[1] = x;
            builder.add(row, values, new String[0]);
        }
        Sample sample = builder.build();
        KinkDesign design = variables.treatment().isPresent() ? KinkDesign.fuzzy(0) : KinkDesign.sharp(0, -1, 1);
        QrkdEstimator estimator = QrkdEstimator.withDefaults()
                .withBandwidth(BandwidthRule.given(0.9))
                .withBendBound(bound)
                .withQuantiles(QuantileGrid.of(0.25, 0.5, 0.75));
        return KinkDiagnostics.withDefaults()
                .withInference(InferenceSettings.DEFAULTS.withBand(band))
                .run(sample, estimator.selectBandwidths(sample, design));
    }

    private static List<String> texts(String name, List<Group> groups) throws Exception {
        return texts(name, PLOT.picture(groups));
    }

    private static List<String> texts(String name, Picture picture) throws Exception {
        Files.write(Files.createDirectories(Path.of("target", "pictures")).resolve(name + ".png"), picture.png());
        NodeList texts = BandPlotTest.elements(picture.svg(), "text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(k -> texts.item(k).getTextContent())
                .toList();
    }

    @Test
    void fillsOnePageWithTheColumnsNamesAndTheVerdicts() throws Exception {
        Diagnostics diagnostics = USUAL;
        assertThat(texts("diagnostics", List.of(new Group("", diagnostics))))
                .contains("A. Quantiles 0.25, 0.5 and 0.75", "weeks <&>", "wage", "Jump in the outcome", "concern")
                .noneMatch(text -> text.startsWith("Not available"));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(PLOT.png(diagnostics)));
        assertThat(image.getWidth()).isEqualTo(DiagnosticsPlot.WIDTH);
        assertThat(image.getRGB(image.getWidth() / 2, 150, image.getWidth() / 2, 1, null, 0, image.getWidth()))
                .contains(Style.INNER_BAND.getRGB());
    }

    @Test
    void showsTheFirstStageAndCountsTheCovariatesThatDoNotFit() throws Exception {
        Variables variables = PLAIN.withTreatment("benefit")
                .withCovariates(IntStream.range(0, 15)
                        .mapToObj(k -> Covariate.numeric("a covariate with a very long name, number " + k))
                        .toList());
        assertThat(texts("diagnostics-fuzzy", List.of(new Group("", diagnose(variables, 600)))))
                .contains("C. First stage: mean treatment", "benefit", "3 more covariates, with larger p");
    }

    @Test
    void drawsAPanelAloneWithItsOwnLegendAndSeveralSideBySide() throws Exception {
        Diagnostics diagnostics = USUAL;
        assertThat(texts("panel", PLOT.withPanels(List.of(Panel.DENSITY)).picture(diagnostics)))
                .contains("Density of the running variable", "Kink", "Fitted curve")
                .doesNotContain("order 2", "weeks <&>");
        Picture strip = PLOT.withPanels(List.of(Panel.VERDICTS, Panel.SENSITIVITY, Panel.QUANTILES))
                .withSize(1200, 330)
                .picture(diagnostics);
        assertThat(texts("strip", strip)).contains("A. Checks at 5%", "B: order 1");
        assertThat(List.of(strip.width(), strip.height())).containsExactly(1200, 330);
        assertThatThrownBy(() -> PLOT.withPanels(List.of())).hasMessageContaining("no panel");
    }

    @Test
    void theBandReachesZeroWhereTheBreakdownIsMarked() throws Exception {
        Picture picture = PLOT.withPngScale(4)
                .withPanels(List.of(Panel.BOUND))
                .picture(diagnose(PLAIN, 1000, 0, BandKind.SCORE, BendBound.auto()));
        assertThat(texts("bound", picture)).contains("Breakdown", "Multiple of the rule of thumb");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
        int bottom = image.getHeight() * 4 / 5;
        int marked = IntStream.range(0, image.getWidth())
                .filter(x -> IntStream.range(0, bottom).anyMatch(y -> image.getRGB(x, y) == Style.CONTRAST.getRGB()))
                .findFirst()
                .orElseThrow();
        int beside = marked - 3;
        int zero = IntStream.range(0, bottom)
                .filter(y -> image.getRGB(beside, y) == Style.REFERENCE.getRGB())
                .max()
                .orElseThrow();
        int lowerEnd = IntStream.range(0, bottom)
                .filter(y -> image.getRGB(beside, y) == Style.OUTER_BAND.getRGB())
                .max()
                .orElseThrow();
        assertThat(lowerEnd).isCloseTo(zero, within(8));
    }

    @Test
    void aResultThatIgnoresBendsHasNoPanelForThem() throws Exception {
        Diagnostics plain = diagnose(PLAIN, 600, 0, BandKind.WALD, BendBound.of(0));
        assertThat(texts("no-bound", PLOT.picture(plain))).contains("F. Checks at 5%");
        assertThat(texts("no-bound-alone", PLOT.withPanels(List.of(Panel.BOUND)).picture(plain)))
                .contains("This result has no band that allows for bends.");
    }

    @Test
    void shadesTheWindowOverItsShareOfTheRunningVariable() throws Exception {
        Random random = new Random(1);
        double[] x = random.doubles(5000, 0, 100).toArray();
        Sample sample = Sample.of(
                x,
                DoubleStream.of(x)
                        .map(v -> Math.min(v, 60) + 5 * random.nextGaussian())
                        .toArray());
        BandwidthSelection selection = QrkdEstimator.withDefaults()
                .withBandwidth(BandwidthRule.given(11))
                .selectBandwidths(sample, KinkDesign.sharp(60, 1, 0));
        Picture picture = WindowPlot.withDefaults()
                .withSize(1200, 330)
                .picture(selection, KinkDiagnostics.withDefaults().quartiles(sample, selection));
        assertThat(texts("window", picture)).contains("Window", "Median", "0", "100");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
        double shaded = IntStream.range(0, image.getWidth())
                .filter(column -> image.getRGB(column, image.getHeight() / 2) == Style.OUTER_BAND.getRGB())
                .count();
        // 22 of the axis's 110 units, which take all of the picture but its margins.
        assertThat(shaded / image.getWidth()).isBetween(0.17, 0.2);
    }

    @Test
    void givesEachGroupARowAndSaysWhatIsMissing() throws Exception {
        List<Group> groups = List.of(new Group("1984", USUAL), new Group("1985", diagnose(PLAIN, 32)));
        assertThat(texts("diagnostics-groups", groups))
                .contains("1984: G. Checks at 5%", "1985: E. Placebo kinks", "not run")
                .anyMatch(text -> text.startsWith("Not available"));
        assertThatThrownBy(() -> DiagnosticsPlot.checkGroupCount(17)).hasMessageContaining("fewer groups");
    }
}
