package placesim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import placesim.calibration.papers.Markdown;
import placesim.core.engine.ThreadPool;
import placesim.scenarios.Scenario;
import placesim.scenarios.model.NumberText;
import placesim.scenarios.run.Runner;

/** The regional model with the built-in industries, beside the same runs with two sectors. */
final class IndustrySuite implements Suite {
    private static final int THREADS = 2;

    private static final String INDUSTRIES = "industries=us";

    private static final String STATE = """
        years: 20
        geography: {keep: [GA]}
        shocks:
          - {kind: plant-opening, where: 13029, jobs: 2600}
        """;

    @Override
    public void measure(Markdown page) throws IOException, InterruptedException {
        Path state = Files.writeString(
                Files.createDirectories(Path.of("benchmarks/target/industries")).resolve("state.yaml"), STATE);
        double[] plainState = inProcess("state", state.toString());
        double[] withState = inProcess("state", state.toString(), INDUSTRIES, "shocks.0.industry=3361");
        double[] plain = inProcess("nation", TimingProcess.NATIONAL.toString(), "shocks=[]");
        double[] with = inProcess("nation", TimingProcess.NATIONAL.toString(), "shocks=[]", INDUSTRIES);
        page.table("Figure", "Two sectors", "22 industries", "Target")
                .row(
                        "Georgia: reading, with the whole country's starting trade",
                        seconds(plainState[0]),
                        seconds(withState[0]),
                        "")
                .row(
                        "Georgia: 20 years' path, the long run and the findings",
                        seconds(plainState[1]),
                        seconds(withState[1]),
                        "")
                .row(
                        "Georgia: both",
                        seconds(plainState[0] + plainState[1]),
                        seconds(withState[0] + withState[1]),
                        "3 s")
                .row("The whole US at one to one: a year of one world", seconds(plain[0]), seconds(with[0]), "")
                .row("That time over the two sectors'", "", NumberText.fixed(with[0] / plain[0], 2), "2.5")
                .row(
                        "Peak memory of that one world",
                        gigabytes(plain[1]),
                        gigabytes(with[1]),
                        "3 GB, or 6 GB for a run's two");
        page.say(
                "Each column of each case has a Java process of its own, with " + THREADS
                        + " threads. Times leave out start-up, and are medians of " + REPEATS
                        + " after one run to warm up. [The error of pooling far trade](industry-multipliers.md#the-error-of-pooling-far-trade) is measured apart.");
    }

    private static double[] inProcess(String... arguments) throws IOException, InterruptedException {
        return Suite.figures(AS_LAUNCHED, CLASS_PATH, IndustrySuite.class.getName(), arguments);
    }

    /** One case, given its name, its scenario and any settings. It prints two figures. */
    public static void main(String[] arguments) throws Exception {
        Supplier<Scenario> read =
                () -> Scenario.read(Path.of(arguments[1]), List.of(arguments).subList(2, arguments.length));
        Scenario scenario = read.get();
        if (arguments[0].equals("state")) {
            System.out.println(Suite.warmSeconds(() -> Objects.requireNonNull(read.get())) + " "
                    + Suite.warmSeconds(() -> new Runner(scenario, THREADS).solve()));
            return;
        }
        try (ThreadPool pool = new ThreadPool(THREADS)) {
            double seconds = Suite.warmSeconds(scenario.study().replicate(1, pool)::runYear);
            System.out.println(seconds + " "
                    + Hardware.field("/proc/self/status", "VmHWM").orElse("0").replaceAll("\\D", ""));
        }
    }

    private static String seconds(double seconds) {
        return NumberText.fixed(seconds, 2) + " s";
    }

    private static String gigabytes(double kibibytes) {
        return NumberText.fixed(kibibytes * 1024 / 1e9, 1) + " GB";
    }
}
