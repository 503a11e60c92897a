package org.qrkd.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.qrkd.cli.output.TextTable;

/**
 * The three standard streams. All text is UTF-8.
 *
 * @param watched whether a person sees standard error as it is written, so that progress is of use there
 */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean watched) {
    void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One line on standard error, such as "Warning: …". */
    void say(String kind, String message) {
        err.print(kind + ": " + TextTable.printable(message) + "\n");
        err.flush();
    }
}
