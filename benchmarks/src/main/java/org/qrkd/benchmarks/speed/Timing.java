package org.qrkd.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Wall-clock times in seconds. Both sides of a ratio take their best run, which other work disturbs least. */
final class Timing {
    private static final double WARM_SECONDS = 4;
    private static final int LEAST_RUNS = 5;
    private static final int PATIENCE_SECONDS = 120;

    private Timing() {}

    /** Repeats the task until the JIT has long since compiled it. */
    static double warm(Runnable task) {
        double best = Double.POSITIVE_INFINITY;
        long begin = System.nanoTime();
        for (int run = 0; run < LEAST_RUNS || secondsSince(begin) < WARM_SECONDS; run++) {
            long start = System.nanoTime();
            task.run();
            best = Math.min(best, secondsSince(start));
        }
        return best;
    }

    /** The best of some runs of a whole process, which must succeed. */
    static double process(List<String> command, String javaOptions, Path output, int runs)
            throws IOException, InterruptedException {
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            if (!succeeds(command, javaOptions, output)) {
                throw new IOException("This command failed: " + String.join(" ", command));
            }
            best = Math.min(best, secondsSince(start));
        }
        return best;
    }

    /** False also if the process had to be stopped, as one that cycles on ties must be. */
    static boolean succeeds(List<String> command, String javaOptions, Path output)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", javaOptions);
        Process process = builder.start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return false;
        }
        return process.exitValue() == 0;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
