package org.qrkd.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qrkd.cli.input.DataFile;
import org.qrkd.cli.input.Group;
import org.qrkd.cli.output.Format;
import org.qrkd.cli.output.OutputFiles;
import org.qrkd.cli.output.Results;
import org.qrkd.cli.output.View;
import org.qrkd.design.Variables;
import org.qrkd.diagnostics.KinkDiagnostics;
import org.qrkd.run.QrkdException;
import org.qrkd.sample.Sample;
import org.qrkd.study.Study;
import org.qrkd.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What the commands on a file share: check the settings, read, analyse each outcome in each group, and only then write.
 *
 * @param <V> the result for one group
 */
@Command(
        sortOptions = false,
        customSynopsis = {
            "${COMMAND-FULL-NAME} FILE --outcome COL --running COL (--kink X | --kink-column COL)",
            "         (--slopes LEFT,RIGHT | --treatment COL) [options]"
        })
abstract class AnalysisCommand<V> implements Action {
    @Mixin
    private DesignOptions design = new DesignOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table, csv or json; for estimate also latex or markdown." + MethodOptions.DEFAULT)
    private String format = Words.keyword(Format.TABLE);

    @Option(names = "--output", paramLabel = "FILE", description = "Writes the results here, not to standard output.")
    private @Nullable Path output;

    /** Whether the results are estimates. */
    boolean estimates() {
        return false;
    }

    /** The checks with the command's own options. */
    KinkDiagnostics checks(KinkDiagnostics checks) {
        return checks;
    }

    /** Those of its own options that its numbers depend on. */
    Map<String, Object> ownSettings() {
        return Map.of();
    }

    /** Refuses settings that do not go together. */
    void check(Variables columns, Analysis analysis) {
        analysis.estimator().check(columns, analysis.design());
    }

    /** Checks the command's own options and reserves its files, before anything is read. */
    void prepare(Analysis analysis, OutputFiles files) {}

    /** Refuses a number of groups that the command's files cannot hold, before any is analysed. */
    void checkGroupCount(int count) {}

    /** A {@link QrkdException} fails this group alone. */
    abstract V analyse(Sample sample, Analysis analysis);

    abstract View view(V result);

    /** Writes the reserved files, and returns the warnings about them. At least one group has a result. */
    List<String> writeFiles(Study<V> study, Results results, Analysis analysis, OutputFiles files) {
        return List.of();
    }

    /** What is printed of the study. */
    Results results(Study<V> study, Analysis analysis) {
        return Results.of(study.map(this::view));
    }

    final Optional<String> by() {
        return design.by();
    }

    @Override
    public final void run(Terminal terminal) {
        Format form = Words.option(Format.class, format, "format");
        if (form.isForPaper() && !estimates()) {
            throw new QrkdException("The format " + Words.keyword(form)
                    + " is a table of estimates. Use it with qrkd estimate, or choose table, csv or json.");
        }
        List<Variables> variables = design.variables();
        try (OutputFiles files = new OutputFiles(input.file().or(Terminal::redirectedInput));
                Progress progress = new Progress(terminal)) {
            Analysis analysis = new Analysis(
                    method.estimator().withMonitor(progress),
                    checks(method.checks()).withMonitor(progress),
                    design.kink(),
                    method.level());
            variables.forEach(columns -> check(columns, analysis));
            Optional.ofNullable(output).ifPresent(files::reserve);
            prepare(analysis, files);

            DataFile.Contents data = input.read(terminal.in(), variables, design.by(), method.threads());
            checkGroupCount(data.groups().size());
            Study<V> study = analyseAll(data, analysis, progress);
            Results results = results(study, analysis);
            List<String> aboutFiles = writeFiles(study, results, analysis, files);
            progress.clear();

            Map<String, Object> reading = new LinkedHashMap<>(Map.of("by", design.by()));
            reading.putAll(ownSettings());
            reading.putAll(input.given());
            String text = form.text(results, reading);
            if (output == null) {
                terminal.print(text);
            } else {
                files.write(output, text.getBytes(StandardCharsets.UTF_8));
            }
            files.commit();
            // A table on the screen has just ended in the same lines.
            if (output != null || form != Format.TABLE || !terminal.showsOutput()) {
                results.warnings().forEach(warning -> terminal.say("Warning", warning));
            }
            aboutFiles.forEach(warning -> terminal.say("Warning", warning));
        }
    }

    private Study<V> analyseAll(DataFile.Contents data, Analysis analysis, Progress progress) {
        Study.Builder<V> study = Study.builder(result -> view(result).warnings());
        data.notes().forEach(study::note);
        int done = 0;
        for (Group group : data.groups()) {
            progress.startGroup(done++, data.groups().size());
            Supplier<V> run = () -> analyse(group.takeSample(), analysis);
            group.label()
                    .ifPresentOrElse(
                            label -> study.add(group.outcome(), design.by().orElseThrow(), label, run),
                            () -> study.add(group.outcome(), run));
        }
        return study.build();
    }
}
