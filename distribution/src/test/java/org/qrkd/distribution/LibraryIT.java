package org.qrkd.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Uses the plain jars as another project would, as Java modules. */
class LibraryIT {
    @TempDir
    Path project;

    @Test
    void theManualsExamplesCompileAndRun() throws Exception {
        List<String> code = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Shipped.ROOT.resolve("docs/library.md")))
                .results()
                .flatMap(snippet -> snippet.group(1).lines())
                .toList();
        compile(code).succeeded();

        String printed = Run.in(project, Map.of(), Run.tool("java"), "-p", modulePath(), "-m", "user/user.Example")
                .succeeded();

        assertThat(printed).containsPattern("0[.,]50: ").containsPattern("Effect on the mean: 0[.,][6-9]");
        assertThat(project.resolve("band.svg")).content().contains("<svg");
    }

    @Test
    void internalPackagesAreHidden() throws Exception {
        Run run = compile(List.of("org.qrkd.solver.QuantileSolver solver;", "org.qrkd.wording.Words words;"));
        assertThat(run.code()).isNotZero();
        assertThat(run.output())
                .contains("package org.qrkd.solver is not visible", "package org.qrkd.wording is not visible");
    }

    @Test
    void plainJarsHoldNoLibraries() throws IOException {
        for (String module : List.of("engine", "charts")) {
            assertThat(entries(Shipped.jar(module, "")))
                    .allMatch(name -> name.matches("org/|org/qrkd/.*|META-INF/.*|module-info.class"));
        }
    }

    @Test
    @DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "-Dquick makes no such jars")
    void sourcesHoldEverythingAndJavadocOnlyTheApi() throws IOException {
        assertThat(entries(Shipped.jar("engine", "-sources"))).contains("org/qrkd/solver/QuantileSolver.java");
        assertThat(entries(Shipped.jar("engine", "-javadoc")))
                .contains("index.html", "org/qrkd/QrkdEstimator.html")
                .noneMatch(name -> name.contains("solver"));
        assertThat(entries(Shipped.jar("charts", "-javadoc"))).contains("org/qrkd/charts/BandPlot.html");
    }

    /** Imports go to the top of a program, and the other lines into its main method. */
    private Run compile(List<String> lines) throws IOException, InterruptedException {
        Map<Boolean, String> parts = lines.stream()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Files.writeString(project.resolve("module-info.java"), "module user { requires org.qrkd.charts; }");
        Files.writeString(
                project.resolve("Example.java"),
                "package user;\n%s\npublic class Example {\npublic static void main(String[] arguments) throws Exception {\n%s\n}}"
                        .formatted(parts.get(true), parts.get(false)));
        return Run.in(
                project,
                Map.of(),
                Run.tool("javac"),
                "-J-Duser.language=en",
                "-Xlint:deprecation",
                "-Werror",
                "-p",
                modulePath(),
                "-d",
                Files.createDirectories(project.resolve("classes")).toString(),
                "module-info.java",
                "Example.java");
    }

    private String modulePath() throws IOException {
        return Stream.concat(
                        Stream.of(project.resolve("classes"), Shipped.jar("engine", ""), Shipped.jar("charts", "")),
                        Shipped.libraries().stream()
                                .filter(jar ->
                                        Shipped.artifactId(jar).matches("commons-(math3|rng-.*)|jfreechart|batik-.*")))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
