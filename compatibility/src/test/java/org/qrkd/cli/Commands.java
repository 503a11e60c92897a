package org.qrkd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;

/** Runs the command line within this JVM, which only its own package can. */
public final class Commands {
    private Commands() {}

    /** What a command that must succeed prints. */
    public static String output(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                new Terminal(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false), arguments);
        assertThat(code).as("qrkd %s%n%s", String.join(" ", arguments), err).isZero();
        return out.toString(UTF_8);
    }
}
