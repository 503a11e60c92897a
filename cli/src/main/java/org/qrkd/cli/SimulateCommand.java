package org.qrkd.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qrkd.cli.output.Json;
import org.qrkd.cli.output.OutputFiles;
import org.qrkd.design.InferenceSettings;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        sortOptions = false,
        sortSynopsis = false,
        description = "Writes CSV with the columns x and y, from a design with a kink at 0 and a known effect.")
final class SimulateCommand implements Action {
    private static final int BATCH = 1 << 16;

    @Option(
            names = "--design",
            required = true,
            paramLabel = "NAME",
            description = "null, constant, rising or wave (slopes -1,1); lee or sigmoid (0,1); spell (1,0).")
    private String design = "";

    @Option(names = "--rows", required = true, paramLabel = "N", description = "The number of rows.")
    private long rows;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same rows." + MethodOptions.DEFAULT)
    private long seed = InferenceSettings.DEFAULTS.seed();

    @Option(names = "--output", paramLabel = "FILE", description = "Writes the rows here, not to standard output.")
    private @Nullable Path output;

    @Override
    public void run(Terminal terminal) {
        KnownDesign known = Words.option(KnownDesign.class, design, "design");
        if (output == null) {
            write(known, terminal.out());
            return;
        }
        try (OutputFiles files = new OutputFiles(Optional.empty())) {
            files.reserve(output);
            files.write(output, out -> write(known, out));
            files.commit();
        }
    }

    private void write(KnownDesign known, OutputStream out) {
        StringBuilder batch = new StringBuilder("x,y\n");
        known.generate(rows, seed, (x, y) -> {
            batch.append(Json.exact(x)).append(',').append(Json.exact(y)).append('\n');
            if (batch.length() > BATCH) {
                flush(batch, out);
            }
        });
        flush(batch, out);
    }

    private static void flush(StringBuilder batch, OutputStream out) {
        try {
            out.write(batch.toString().getBytes(StandardCharsets.UTF_8));
            batch.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
