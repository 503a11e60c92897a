package org.qrkd.site;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whole folders at a time. */
public final class Folders {
    private Folders() {}

    /** The folder's direct entries, sorted. */
    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** The folder and all below it, each folder before its content. */
    public static List<Path> walk(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Copies what links point to, so that writing to the copy can never reach the original. */
    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> entries = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path entry : entries.toList()) {
                Path copy = to.resolve(from.relativize(entry));
                if (Files.isDirectory(entry)) {
                    Files.createDirectories(copy);
                } else if (!Files.copy(entry, copy).toFile().setWritable(true)) {
                    throw new IOException("Cannot make " + copy + " writable");
                }
            }
        }
    }

    /** Does nothing where the folder is absent. */
    public static void delete(Path folder) throws IOException {
        List<Path> entries = Files.exists(folder) ? walk(folder) : List.of();
        for (int last = entries.size() - 1; last >= 0; last--) {
            Files.delete(entries.get(last));
        }
    }
}
