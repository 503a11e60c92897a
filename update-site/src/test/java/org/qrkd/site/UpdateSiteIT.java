package org.qrkd.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip as a user gets it, with Eclipse's own director. */
class UpdateSiteIT {
    private static final Path ZIP = Path.of(System.getProperty("qrkd.site"));
    private static final P2 TOOLS = new P2(Path.of("target/p2"));
    private static final String FEATURE = "org.qrkd.feature.feature.group";

    @TempDir
    Path scratch;

    @Test
    void holdsOurBundlesAndNothingOfKnime() throws IOException {
        try (ZipFile site = new ZipFile(ZIP.toFile())) {
            List<? extends ZipEntry> files =
                    site.stream().filter(entry -> !entry.isDirectory()).toList();
            assertThat(files.stream().map(entry -> entry.getName().replaceFirst("_[\\d.]+jar$", "")))
                    .containsExactlyInAnyOrder(
                            "LICENSE",
                            "NOTICE",
                            "artifacts.xml",
                            "content.xml",
                            "features/org.qrkd.feature",
                            "plugins/org.qrkd.charts",
                            "plugins/org.qrkd.engine",
                            "plugins/org.qrkd.nodes");
            for (ZipEntry file : files) {
                if (file.getName().endsWith(".jar")) {
                    assertThat(names(site.getInputStream(file)))
                            .noneMatch(name -> name.contains("knime"))
                            .anyMatch(name -> name.endsWith("LICENSE"))
                            .anyMatch(name -> name.endsWith("NOTICE"));
                }
            }
        }
    }

    private static List<String> names(InputStream jar) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(jar)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }

    @Test
    void statesCategoryLicenceAndRangesAndNoLocalPath() throws IOException {
        assertThat(Files.readString(Path.of("target/repository/content.xml")))
                .contains("org.eclipse.equinox.p2.type.category", "value='Quantile Kink'", "<license ")
                .contains("name='org.knime.core' range='[5.8.0,6.0.0)'")
                .doesNotContain("file:", System.getProperty("qrkd.root"));
    }

    @Test
    void installsIntoKnime58AndUninstalls() throws IOException, InterruptedException {
        Run install = install("5.8.0");
        assertThat(install.exitCode()).as(install.output()).isZero();
        assertThat(installedBundles()).hasSize(3);

        director("-uninstallIU", FEATURE).checkSucceeded();
        assertThat(installedBundles()).isEmpty();
    }

    @Test
    void refusesKnime57() throws IOException, InterruptedException {
        Run install = install("5.7.0");
        assertThat(install.exitCode()).isNotZero();
        assertThat(install.output()).contains("Missing requirement", "org.knime.core", "[5.8.0,6.0.0)");
    }

    private Run install(String knimeVersion) throws IOException, InterruptedException {
        // In a real KNIME, a unit that stands for the JRE offers these.
        String javaPackages = ModuleLayer.boot().modules().stream()
                .flatMap(module -> module.getPackages().stream().filter(module::isExported))
                .filter(name -> name.matches("(javax|org\\.w3c|org\\.xml)\\..*"))
                .collect(Collectors.joining(","));
        Map<String, String> jre = Map.of(
                "Export-Package", javaPackages, "Provide-Capability", "osgi.ee;osgi.ee=JavaSE;version:Version=17");
        StandIns.knime(scratch.resolve("knime"), knimeVersion, jre);
        Path knimeSite = scratch.resolve("knime-site");
        TOOLS.publish(scratch.resolve("knime"), knimeSite, "Stand-ins");
        return director("-repository", "jar:" + ZIP.toUri() + "!/," + knimeSite.toUri(), "-installIU", FEATURE);
    }

    private Run director(String... task) throws IOException, InterruptedException {
        String home = scratch.resolve("installation").toString();
        Stream<String> target = Stream.of("-destination", home, "-bundlepool", home, "-profile", "test");
        return TOOLS.run("director", Stream.concat(target, Stream.of(task)).toArray(String[]::new));
    }

    private List<Path> installedBundles() throws IOException {
        return Folders.walk(scratch.resolve("installation")).stream()
                .filter(file -> file.getFileName().toString().matches("org\\.qrkd\\..*\\.jar"))
                .toList();
    }
}
