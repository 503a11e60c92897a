package org.qrkd.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.qrkd.site.Folders;

/** The project's workflows, as KNIME needs them: each a folder with its own data. */
final class Workflows {
    static final Path ROOT = Path.of(System.getProperty("qrkd.root"));

    private Workflows() {}

    static List<Path> tests() throws IOException {
        return Folders.list(Path.of("workflows"));
    }

    static List<Path> examples() throws IOException {
        return Folders.list(ROOT.resolve("examples/workflows/target")).stream()
                .filter(file -> file.toString().endsWith(".knwf"))
                .toList();
    }

    /** One for each release, which saved it executed. */
    static List<Path> released() throws IOException {
        return Folders.list(ROOT.resolve("plugin/nodes/src/test/resources/workflows"));
    }

    /** Fills a folder anew with copies of the test workflows and the unpacked examples. */
    static Path stage(Path folder) throws IOException {
        Folders.delete(folder);
        for (Path workflow : tests()) {
            Path copy = folder.resolve(workflow.getFileName());
            Folders.copy(workflow, copy);
            Folders.copy(Path.of("data"), copy.resolve("data"));
        }
        for (Path example : examples()) {
            unzip(example, folder);
        }
        return folder.toAbsolutePath();
    }

    static void unzip(Path zip, Path folder) throws IOException {
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry :
                    archive.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(archive.getInputStream(entry), file);
            }
        }
    }
}
