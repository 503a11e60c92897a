package org.qrkd.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.qrkd.site.Folders;

/** What the nodes were compiled against is what the real KNIME offers. */
@EnabledIfSystemProperty(named = "knime.home", matches = ".+", disabledReason = "needs -Dknime.home=DIR")
class DeclarationsIT {
    private static final Path DECLARED = Workflows.ROOT.resolve("plugin/knime-api/target/classes");

    private static URLClassLoader loader(List<Path> classPath) throws MalformedURLException {
        URL[] addresses = new URL[classPath.size()];
        for (int entry = 0; entry < addresses.length; entry++) {
            addresses[entry] = classPath.get(entry).toUri().toURL();
        }
        return new URLClassLoader(addresses, ClassLoader.getPlatformClassLoader());
    }

    @Test
    void everyDeclarationIsInTheRealJars() throws IOException, ReflectiveOperationException {
        List<String> names = Folders.walk(DECLARED).stream()
                .map(file -> DECLARED.relativize(file).toString())
                .filter(file -> file.endsWith(".class"))
                .map(file -> file.replace(".class", "").replace(File.separatorChar, '.'))
                .toList();
        assertThat(names).contains("org.knime.node.DefaultNodeFactory");
        List<String> differences = new ArrayList<>();
        try (URLClassLoader declared = loader(List.of(DECLARED));
                URLClassLoader real = loader(Knime.given().classPath())) {
            for (String name : names) {
                differences.addAll(Declarations.differences(
                        Class.forName(name, false, declared), Class.forName(name, false, real)));
            }
        }
        assertThat(differences).isEmpty();
    }

    /** This also finds wrong generic types, and abstract methods that the declarations leave out. */
    @Test
    void theNodesCompileAgainstTheRealJars(@TempDir Path classes) throws IOException {
        List<Path> ours = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> !entry.startsWith(Workflows.ROOT.resolve("plugin/knime-api")))
                .toList();
        Knime.given().compile(Workflows.ROOT.resolve("plugin/nodes/src/main/java"), ours, classes);
        assertThat(classes.resolve("org/qrkd/nodes/estimate/EstimateNodeFactory.class"))
                .exists();
    }
}
