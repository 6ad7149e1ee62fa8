package placesim.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import placesim.calibration.papers.Markdown;
import placesim.scenarios.model.NumberText;
import placesim.scenarios.results.OutputFolder;

/** The national benchmark: its measurements, one after another, for results/benchmark.md. */
final class NationalSuite implements Suite {
    private static final String METHOD = """
        Each timing has a Java process of its own, and is the median of three
        repeats after one to warm up. On a shared machine, repeat runs differ by up to a third. So placesim, plain MASON and the first release (commit a4907b7)
        take three turns each, and the median turn is shown.

        - **A year of one world** is all twelve months of households, firms, landowners, governments, markets and
          recording, on the built-in counties with the default parameters. A run has two worlds.
        - **Plain MASON** is one `Steppable` for each of a million households, on the same counties, rule and rates.
          Each sleeps until its next event. It has no firms or markets, and MASON's schedule uses one thread.
        - **The ratio depends on how both are timed.** Plain MASON is quicker with fewer agents, whose queue fits in the cache. placesim is slower where
          Linux gives it no huge pages. Timed from outside, a year also has theory, the writing of rows, and two worlds if there is a shock:
          [the page on waiting](benchmark-waiting.md) has those times.
        - **The limit** is the time to read six bytes for each household, twelve times, and do nothing else.
        - **Ten times the workers** compares one household an agent with ten, on the same counties.
        - **Peak memory** is the resident high-water mark of `./placesim run scenarios/examples/national.yaml`.
        - **The long run** is solved from the starting economy. **The path** is the policy world's, in monthly steps.

        [Architecture](../docs/architecture.md#what-bounds-the-speed) says where the time goes.
        """;

    @Override
    public void measure(Markdown page) throws Exception {
        List<Callable<double[]>> rivals = new ArrayList<>(
                List.of(() -> trial("world", "2", "1"), () -> trial("world", "1", "1"), () -> mason("1000000")));
        releasedBenchmarks()
                .ifPresent(path -> rivals.add(
                        () -> Suite.figures(AS_LAUNCHED, path, "placesim.benchmarks.Trial", "world", "2", "1")));
        double[][] medians = inTurn(rivals);
        double[] two = medians[0];
        double[] one = medians[1];
        double[] mason = medians[2];
        double[] tenth = trial("world", "2", "10");
        double[] smallPages = trial(
                AS_LAUNCHED.stream()
                        .filter(option -> !option.contains("HugePages"))
                        .toList(),
                "world",
                "1",
                "1");
        double[] smallMason = mason("30000");
        double[] stream = trial("stream", String.valueOf((long) one[1]));
        double[] analytic = trial("analytic");
        Collection<RunResult> kernels = new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
        MonitoredRun national = national("2", "--threads=2");
        MonitoredRun parallel = national("year-2", "--threads=2", "--set=years=1");
        MonitoredRun serial = national("year-1", "--threads=1", "--set=years=1");
        List<String> files = OutputFolder.files(parallel.out());
        boolean same = files.equals(OutputFolder.files(serial.out()));
        for (String file : files) {
            same = same && parallel.hasSame(file, serial);
        }

        page.table("Measure", "Measured", "Target", "Goal", "Meets");
        row(
                page,
                "Household-years a second against plain MASON, one thread each",
                one[1] / one[0] / (mason[1] / mason[0]),
                "×",
                90,
                200);
        row(page, "The whole US, one simulated year of one world, 2 threads", two[0], " s", 2, 1);
        if (medians.length > 3) {
            row(
                    page,
                    "The same against the first release, which took " + NumberText.RATIO.size(medians[3][0]) + " s",
                    medians[3][0] / two[0],
                    "×",
                    1.3,
                    2.6);
        }
        row(page, "Peak memory of the national example", national.peakBytes() / 1e9, " GB", 6, 3);
        row(page, "Two threads against one", one[0] / two[0], "×", 1.6, 1.9);
        row(page, "Time for ten times the workers", two[0] / tenth[0], "×", 12, 10);
        row(page, "National long run", analytic[0], " s", 2, 0.5);
        row(page, "National expected path, 20 years", analytic[1], " s", 10, 2);

        page.table("Engine", "Agents", "Seconds a year", "Household-years a second");
        speed(page, "placesim, 2 threads", two);
        speed(page, "placesim, 1 thread", one);
        speed(page, "placesim, 2 threads, a tenth of the agents", tenth);
        speed(page, "placesim, 1 thread, without huge pages", smallPages);
        speed(page, "plain MASON", mason);
        speed(page, "plain MASON, few enough to fit in the cache", smallMason);
        speed(page, "The limit: one thread reads the household columns once a month", stream);

        page.say("The national example (ten years, two worlds, two replications) takes "
                + NumberText.whole(national.seconds()) + " s on two threads. Its verdict is `"
                + national.summary().at("/check/verdict").asText()
                + "`. Run for one year on one thread and on two, its " + files.size()
                + " result files " + (same ? "are the same, byte for byte." : "DIFFER."));
        page.table("Kernel (JMH)", "Nanoseconds", "99.9% interval");
        for (RunResult kernel : kernels) {
            Result<?> result = kernel.getPrimaryResult();
            page.row(
                    "`" + result.getLabel() + "`",
                    NumberText.fixed(result.getScore(), 1),
                    "±" + NumberText.fixed(result.getScoreError(), 1));
        }
        page.heading("Method").say(METHOD);
    }

    private static MonitoredRun national(String name, String... options) throws IOException, InterruptedException {
        Path out = Path.of("benchmarks/target/national-" + name);
        return MonitoredRun.of("run", TimingProcess.NATIONAL, out, Map.of(), options);
    }

    /** The goal is the harder of the two, so it tells which way is better. */
    private static void row(Markdown page, String measure, double value, String unit, double target, double goal) {
        double better = Math.signum(goal - target);
        String meets = better * (value - goal) >= 0 ? "goal" : better * (value - target) >= 0 ? "target" : "neither";
        page.row(
                measure,
                NumberText.RATIO.size(value) + unit,
                NumberText.asTyped(target) + unit,
                NumberText.asTyped(goal) + unit,
                meets);
    }

    private static void speed(Markdown page, String engine, double[] trial) {
        page.row(
                engine,
                NumberText.COUNT.size(trial[1]),
                NumberText.RATIO.size(trial[0]),
                NumberText.COUNT.size(trial[1] / trial[0]));
    }

    /** Each timing's median round. The rivals take turns, so that a slow spell of the machine falls on them all. */
    private static double[][] inTurn(List<Callable<double[]>> rivals) throws Exception {
        double[][][] rounds = new double[rivals.size()][REPEATS][];
        for (int round = 0; round < REPEATS; round++) {
            for (int rival = 0; rival < rounds.length; rival++) {
                rounds[rival][round] = rivals.get(rival).call();
            }
        }
        return Arrays.stream(rounds)
                .map(own -> Arrays.stream(own)
                        .sorted(Comparator.comparingDouble(figures -> figures[0]))
                        .toList()
                        .get(REPEATS / 2))
                .toArray(double[][]::new);
    }

    /** Builds the first release's own benchmarks, and returns their class path. */
    private static Optional<String> releasedBenchmarks() throws IOException, InterruptedException {
        Optional<Path> root =
                Suite.firstRelease().map(launcher -> Path.of(launcher).getParent());
        if (root.isPresent()) {
            Suite.command(List.of(
                    "mvn",
                    "-B",
                    "-q",
                    "-P!lint",
                    "-Dmaven.test.skip",
                    "-f",
                    root.get().toString(),
                    "-pl",
                    "benchmarks",
                    "-am",
                    "package"));
        }
        return root.map(folder -> Stream.of(
                        "benchmarks/target/benchmarks.jar", "benchmarks/target/lib/*", "cli/target/placesim.jar")
                .map(part -> folder + "/" + part)
                .collect(Collectors.joining(File.pathSeparator)));
    }

    /** The peer gets Java's default collector, which suits many small objects. */
    private static double[] mason(String households) throws IOException, InterruptedException {
        return trial(List.of("-Xmx4g", "-XX:+UseTransparentHugePages"), "mason", households);
    }

    private static double[] trial(String... arguments) throws IOException, InterruptedException {
        return trial(AS_LAUNCHED, arguments);
    }

    private static double[] trial(List<String> options, String... arguments) throws IOException, InterruptedException {
        return Suite.figures(options, CLASS_PATH, TimingProcess.class.getName(), arguments);
    }
}
