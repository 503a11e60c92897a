package org.qrkd.knime;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.qrkd.site.Folders;
import org.qrkd.site.Run;

/** A KNIME installation: the folder that holds knime.ini and "plugins". */
record Knime(Path home) {
    /** Headless KNIME sends usage statistics unless this preference and the property below both say no. */
    private static final String PREFERENCES =
            ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs";

    static Knime given() throws IOException {
        Path home = Workflows.ROOT.resolve(System.getProperty("knime.home"));
        if (!Files.isRegularFile(home.resolve("knime.ini"))) {
            throw new IOException(home + " holds no knime.ini. Set knime.home to the folder that does.");
        }
        Knime knime = new Knime(home);
        if (!knime.plugins("org.qrkd.").isEmpty()) {
            throw new IOException(
                    "QRKD is installed in " + home + " and would be tested in place of this build. Uninstall it.");
        }
        return knime;
    }

    Knime copyTo(Path scratch) throws IOException {
        Folders.delete(scratch);
        Folders.copy(home, scratch);
        return new Knime(scratch.toAbsolutePath());
    }

    List<Path> plugins(String prefix) throws IOException {
        return Folders.list(home.resolve("plugins")).stream()
                .filter(plugin -> plugin.getFileName().toString().startsWith(prefix))
                .toList();
    }

    /** Every plug-in, and the jars inside those that are folders. */
    List<Path> classPath() throws IOException {
        List<Path> entries = new ArrayList<>(plugins("org.knime."));
        for (Path plugin : plugins("")) {
            Folders.walk(plugin).stream()
                    .filter(file -> file.toString().endsWith(".jar"))
                    .forEach(entries::add);
        }
        return entries.stream().distinct().toList();
    }

    /** Compiles sources against this KNIME, ahead of the further class path. */
    void compile(Path sources, List<Path> further, Path classes) throws IOException {
        String classPath = Stream.concat(classPath().stream(), further.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-nowarn", "-cp", classPath, "-d", classes.toString()));
        Folders.walk(sources).stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(".java"))
                .forEach(arguments::add);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(sources + " does not compile against " + home + ":\n" + messages);
        }
    }

    /** Runs an application on the JDK of this build, in a new workspace, and keeps its output in target/logs. */
    Run run(String application, String... arguments) throws IOException, InterruptedException {
        Path workspace = Files.createTempDirectory(home, "workspace");
        Files.createDirectories(workspace.resolve(PREFERENCES).getParent());
        Files.writeString(workspace.resolve(PREFERENCES), "knime.sendAnonymousStatistics=false\n");

        List<String> command = new ArrayList<>();
        if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
            command.addAll(List.of("xvfb-run", "-a"));
        }
        command.add(Run.java());
        Files.readAllLines(home.resolve("knime.ini")).stream()
                .dropWhile(line -> !line.equals("-vmargs"))
                .skip(1)
                .filter(line -> line.startsWith("-") && !line.startsWith("-javaagent"))
                .forEach(command::add);
        command.addAll(List.of(
                "-Dknime.globaltimer.disable=true",
                "-Declipse.noRegistryCache=true",
                "-Dperspective=org.knime.workbench.ui.ModellerPerspective",
                "-Djava.io.tmpdir=" + Files.createTempDirectory(home, "tmp"),
                "-jar",
                plugins("org.eclipse.equinox.launcher_").get(0).toString(),
                "-nosplash",
                "-consoleLog",
                "-configuration",
                home.resolve("configuration").toString(),
                "-data",
                workspace.toString(),
                "-application",
                application));
        command.addAll(List.of(arguments));
        return Run.of(command, Path.of("target/logs", application + ".log"), Duration.ofMinutes(15));
    }
}
