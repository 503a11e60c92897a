package org.qrkd.benchmarks.accuracy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qrkd.charts.figure.PngExport;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.wording.Words;

/** Runs the Monte Carlo study on all cores. Its arguments are the samples per cell and a pattern for design names. */
public final class AccuracyStudy {
    private static final int DEFAULT_SAMPLES = 1000;
    private static final Path OUTPUT = Path.of("benchmarks", "target", "accuracy");

    private final int samples;
    private final String pattern;
    private final StringBuilder groups = new StringBuilder(StudyTables.GROUPS);
    private final StringBuilder limits = new StringBuilder(StudyTables.LIMITS);

    private final StringBuilder bands = new StringBuilder(StudyTables.BANDS);
    private final StringBuilder tests = new StringBuilder(StudyTables.TESTS);
    private final StringBuilder quantiles = new StringBuilder(StudyTables.QUANTILES);

    private AccuracyStudy(int samples, String pattern) {
        this.samples = samples;
        this.pattern = pattern;
    }

    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(OUTPUT);
        new AccuracyStudy(
                        arguments.length > 0 ? Integer.parseInt(arguments[0]) : DEFAULT_SAMPLES,
                        arguments.length > 1 ? arguments[1] : ".*")
                .run();
    }

    private void run() throws IOException {
        System.out.print(StudyTables.BANDS);
        runPapersDesigns(Procedure.DEFAULTS);
        runPapersDesigns(Procedure.UNBOUNDED);
        List<Scenario> curved =
                Stream.concat(Curves.TUNING.stream(), Curves.FURTHER.stream()).toList();
        List<Scenario> strong = known(KnownDesign.WAVE, KnownDesign.LEE, KnownDesign.SPELL, KnownDesign.SIGMOID);
        group("strong curves", strong, Procedure.DEFAULTS, 4000, 20_000);
        group("other curves", curved, Procedure.DEFAULTS, 4000);
        group("faint bends", named(curved, "tanh|dip"), Procedure.WALD, 4000);
        group("random curves", RandomCurves.ofLevel(), Procedure.DEFAULTS, 4000);
        group("random spreads", RandomCurves.ofSpread(), Procedure.DEFAULTS, 4000);
        group("complications", Complications.ALL, Procedure.DEFAULTS, 4000);
        group(
                "few clusters",
                IntStream.of(8, 16, 32).mapToObj(Complications::regions).toList(),
                Procedure.UNBOUNDED,
                4000);
        runLimits();
        group("chosen treatments", Treatments.all(), Procedure.DEFAULTS, 4000);
        List<Scenario> straight = named(Treatments.all(), "chosen-(constant|weak|clustered|dose)");
        group("chosen treatments", straight, Procedure.UNBOUNDED, 4000);
        group("comparisons", Questions.simulatedComparisons(), Procedure.UNBOUNDED, 4000);
        group("shares", Questions.simulatedShares(), Procedure.DEFAULTS, 4000);
        group("shares, random curves", Questions.sharesOnRandomCurves(), Procedure.DEFAULTS, 4000);
        runRealData();
        group(
                "the paper's designs",
                known(KnownDesign.CONSTANT, KnownDesign.RISING),
                Procedure.PUBLISHED,
                1000,
                2000,
                4000);
        System.out.print(
                "\n" + groups + "\n" + limits + "\nRejections, %. Bold where the hypothesis is true.\n\n" + tests);
        save();
        System.out.println("\nThese tables, one by quantile and the figures are in " + OUTPUT + ".");
    }

    /** Also after each cell, so that a study that is stopped keeps what it has found. */
    private void save() {
        try {
            Files.writeString(OUTPUT.resolve("tables.md"), String.join("\n", groups, limits, bands, tests, quantiles));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void runPapersDesigns(Procedure procedure) throws IOException {
        List<Scenario> structures = known(KnownDesign.NULL, KnownDesign.CONSTANT, KnownDesign.RISING);
        List<Cell> paper = group("the paper's designs", structures, procedure, 1000, 2000, 4000);
        if (paper.stream().map(cell -> cell.scenario().name()).distinct().count() == structures.size()) {
            String ending = "-" + Words.keyword(procedure) + ".png";
            Files.write(OUTPUT.resolve("distributions" + ending), PngExport.of(PaperFigures.distributions(paper), 2));
            Files.write(OUTPUT.resolve("acceptance" + ending), PngExport.of(PaperFigures.acceptance(paper), 2));
        }
    }

    private void runLimits() {
        List<Cell> limited = group("floors and caps", Limits.limited(), Procedure.DEFAULTS, 4000);
        List<Cell> free = cells(Limits.unlimited(), Procedure.DEFAULTS, 4000);
        for (Cell cell : limited) {
            free.stream()
                    .filter(twin ->
                            twin.scenario().name().equals(cell.scenario().name() + Limits.UNLIMITED))
                    .forEach(twin -> limits.append(StudyTables.limits(cell, twin)));
        }
    }

    private void runRealData() {
        Path folder = Path.of(System.getProperty("qrkd.shared", "../shared"));
        if (!Files.isDirectory(folder)) {
            System.err.println("Skipped the real data: there is no folder " + folder + ".");
            return;
        }
        RealData data = new RealData(folder.resolve("data"));
        group("real outcomes", data.outcomes(), Procedure.DEFAULTS, 4000);
        group("real outcomes", data.outcomes(), Procedure.UNBOUNDED, 4000);
        group("real outcomes", named(data.outcomes(), "weeks_paid_year.*"), Procedure.WALD, 4000);
        group("real curves", data.placebos(), Procedure.DEFAULTS, 2000);
        // A bound only widens a band, so these are the harder test, and the truth has no bends.
        group("chosen treatments, real outcomes", data.treatments(), Procedure.UNBOUNDED, 4000);
        List<Scenario> lumpy = named(data.outcomes(), "weeks_paid_year|durat|post.*|benefit-.*");
        group(
                "comparisons, real outcomes",
                lumpy.stream()
                        .map(scenario -> Questions.compare(scenario, scenario))
                        .toList(),
                Procedure.UNBOUNDED,
                4000);
        List<Scenario> flat = lumpy.stream()
                .filter(scenario -> !scenario.name().startsWith("benefit-"))
                .map(scenario -> Questions.shares(scenario, threshold -> 0))
                .toList();
        group("shares, real outcomes", flat, Procedure.UNBOUNDED, 4000);
        group(
                "shares, real curves",
                data.placebos().stream()
                        .map(scenario -> Questions.shares(scenario, threshold -> 0))
                        .toList(),
                Procedure.DEFAULTS,
                2000);
    }

    private List<Cell> group(String name, List<Scenario> scenarios, Procedure procedure, int... sizes) {
        List<Cell> cells = cells(scenarios, procedure, sizes);
        if (!cells.isEmpty()) {
            groups.append(StudyTables.group(name, cells));
        }
        return cells;
    }

    private static List<Scenario> named(List<Scenario> scenarios, String names) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().matches(names))
                .toList();
    }

    private static List<Scenario> known(KnownDesign... designs) {
        return Stream.of(designs).map(Scenario::of).toList();
    }

    private List<Cell> cells(List<Scenario> scenarios, Procedure procedure, int... sizes) {
        List<Cell> cells = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            for (int rows : scenario.name().matches(pattern) ? sizes : new int[0]) {
                Cell cell = Cell.run(scenario, rows, procedure, samples);
                System.out.print(StudyTables.bands(cell));
                bands.append(StudyTables.bands(cell));
                tests.append(StudyTables.tests(cell));
                quantiles.append(StudyTables.quantiles(cell));
                cells.add(cell);
                save();
            }
        }
        return cells;
    }
}
