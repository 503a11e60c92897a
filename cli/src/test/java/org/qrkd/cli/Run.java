package org.qrkd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line within this JVM. */
record Run(int code, String out, String err) {
    static Run of(String... arguments) {
        return on(new byte[0], arguments);
    }

    static Run on(byte[] standardInput, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                new Terminal(new ByteArrayInputStream(standardInput), out, new PrintStream(err, true, UTF_8), false),
                arguments);
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Splits the line at spaces, and adds the further arguments as they are. */
    static Run on(String standardInput, String line, Object... more) {
        return on(standardInput.getBytes(UTF_8), words(line, more));
    }

    static String[] words(String line, Object... more) {
        return Stream.concat(
                        Stream.of(line.strip().split(" +")), Stream.of(more).map(Object::toString))
                .toArray(String[]::new);
    }

    Run succeeded() {
        assertThat(code).as(err).isZero();
        return this;
    }

    /** The results of a run with --format json. */
    List<JsonObject> results() {
        succeeded();
        return objects(
                new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(out, JsonObject.class), "results");
    }

    static List<JsonObject> objects(JsonObject parent, String key) {
        return parent.getAsJsonArray(key).asList().stream()
                .map(element -> element.getAsJsonObject())
                .toList();
    }

    /** Exit code 2, no output, and one line that holds all the parts. */
    void refused(String... parts) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("Error: ").hasLineCount(1).contains(parts);
    }
}
