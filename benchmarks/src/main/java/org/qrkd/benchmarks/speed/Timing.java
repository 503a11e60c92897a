package org.qrkd.benchmarks.speed;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.qrkd.benchmarks.Markdown;

/** Wall-clock times in seconds. Both sides of a ratio take their best run, which other work disturbs least. */
final class Timing {
    private static final double WARM_SECONDS = 3;
    private static final int LEAST_RUNS = 5;
    private static final int PATIENCE_SECONDS = 600;

    /** A process's time on the clock and on all cores together, and its peak resident memory, which is 0 but on Linux. */
    record Run(double seconds, double cpuSeconds, double megabytes) {}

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
    static Run process(List<String> command, String javaOptions, Path output, int runs)
            throws IOException, InterruptedException {
        Run best = new Run(Double.POSITIVE_INFINITY, 0, 0);
        for (int count = 0; count < runs; count++) {
            Run run = attempt(command, javaOptions, output, PATIENCE_SECONDS)
                    .orElseThrow(() -> new IOException(
                            "This command failed: " + String.join(" ", command) + ". See " + errors(output) + "."));
            best = run.seconds() < best.seconds() ? run : best;
        }
        return best;
    }

    /** Empty if the process fails or has to be stopped, as one that cycles on ties must be. */
    static Optional<Run> attempt(List<String> command, String javaOptions, Path output, int patienceSeconds)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors(output).toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        Duration cpu = Duration.ZERO;
        double peak = 0;
        // Only a running process tells its CPU time.
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            cpu = process.info().totalCpuDuration().orElse(cpu);
            peak = Math.max(peak, peakMegabytes(process));
            if (secondsSince(start) > patienceSeconds) {
                process.destroyForcibly().waitFor();
            }
        }
        Run run = new Run(secondsSince(start), cpu.toMillis() / 1e3, peak);
        return process.exitValue() == 0 ? Optional.of(run) : Optional.empty();
    }

    private static double peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException endedOrNoLinux) {
            return 0;
        }
    }

    private static Path errors(Path output) {
        return output.resolveSibling("errors.txt");
    }

    /** Times vary by more than a third digit would suggest. */
    static String twoDigits(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(2));
        return Markdown.fixed(rounded.doubleValue(), Math.max(0, rounded.scale() + 2 - rounded.precision()));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
