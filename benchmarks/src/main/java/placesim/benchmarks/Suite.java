package placesim.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import placesim.calibration.papers.Markdown;

/** One part of the benchmark, with a page of its own in results/. It is started from the project's root. */
interface Suite {
    String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    String CLASS_PATH = System.getProperty("java.class.path");
    int REPEATS = 3;

    /** The launcher's choices for memory. */
    List<String> AS_LAUNCHED = List.of("-Xmx6g", "-XX:+UseSerialGC", "-Xmn64m", "-XX:+UseTransparentHugePages");

    /** Measures, and adds its tables and its method to the page. */
    void measure(Markdown page) throws Exception;

    /** The launcher of the first release, if PLACESIM_RELEASE names a clone at commit a4907b7. */
    static Optional<String> firstRelease() {
        return Optional.ofNullable(System.getenv("PLACESIM_RELEASE"))
                .map(folder -> Path.of(folder, "placesim").toString());
    }

    /** The wall time of some work. */
    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median of some repeats of a measurement. */
    static double median(Callable<Double> measurement) throws Exception {
        double[] values = new double[REPEATS];
        for (int k = 0; k < values.length; k++) {
            values[k] = measurement.call();
        }
        return StatUtils.percentile(values, 50);
    }

    /** Runs some work once to warm up, and returns the median seconds of the repeats that follow. */
    static double warmSeconds(Runnable work) throws Exception {
        work.run();
        return median(() -> seconds(work));
    }

    /** Runs a class that prints its figures on one line, in a Java process of its own. */
    static double[] figures(List<String> options, String classPath, String mainClass, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-Xlog:disable", "-cp", classPath));
        command.addAll(options);
        command.add(mainClass);
        command.addAll(List.of(arguments));
        String line = command(command).output().strip();
        System.err.println(String.join(" ", arguments) + ": " + line);
        return Arrays.stream(line.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Runs ./placesim as a user would, start-up and all, and returns its wall time and what it printed. */
    static Timed placesim(String... arguments) throws IOException, InterruptedException {
        return command(
                Stream.concat(Stream.of("./placesim"), Arrays.stream(arguments)).toList());
    }

    static Timed command(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("this failed: " + String.join(" ", command));
        }
        return new Timed((System.nanoTime() - start) / 1e9, output);
    }

    /** A finished process. */
    record Timed(double seconds, String output) {}
}
