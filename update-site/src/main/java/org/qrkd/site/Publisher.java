package org.qrkd.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds the update site as a folder. */
public final class Publisher {
    private Publisher() {}

    /** Takes the folder of p2's jars, the folder to publish, the category file, and the repository to make. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        P2 p2 = new P2(Path.of(arguments[0]));
        Path repository = Path.of(arguments[3]);
        p2.publish(Path.of(arguments[1]), repository, "QRKD for KNIME");
        p2.run(
                        "publisher.CategoryPublisher",
                        "-metadataRepository",
                        repository.toUri().toString(),
                        "-categoryDefinition",
                        Path.of(arguments[2]).toUri().toString(),
                        "-categoryQualifier",
                        "")
                .checkSucceeded();
        // The time of the build would make two builds differ.
        for (String name : List.of("content.xml", "artifacts.xml")) {
            Path file = repository.resolve(name);
            Files.writeString(file, Files.readString(file).replaceFirst("(name='p2.timestamp' value=')\\d+", "$10"));
        }
    }
}
