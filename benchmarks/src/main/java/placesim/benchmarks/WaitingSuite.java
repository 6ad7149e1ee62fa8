package placesim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import placesim.calibration.papers.Markdown;
import placesim.scenarios.model.NumberText;

/** How long a user waits for everyday commands, through the launcher, beside the first release. */
final class WaitingSuite implements Suite {
    private static final String OURS = "./placesim";
    private static final Path FOLDER = Path.of("benchmarks/target/waiting");
    private static final Path RELEASED = Path.of("cli/src/test/resources/released/examples/base-closure.yaml");
    private static final String THREADS = "--threads=2";
    private static final String PLANT = """
            years: 15
            geography: {places: us-counties}
            shocks: [{kind: plant-opening, where: "Hall County, NE", year: 2026, jobs: 1500, over: 2}]
            """;
    private static final String METHOD = """
            Every time is that of a whole command, from the launcher's start to its last file, on two threads. The first release is commit a4907b7, in the folder that
            `PLACESIM_RELEASE` names. The two take turns, and short commands give the median of nine. On a shared machine, repeats can differ by a third, and each best-site search is timed once.

            - **The best site** is for a plant of 1,500 jobs, judged in the long run. [Screening](../docs/sweep.md#the-best-site) solves each site with its surroundings, and then the leaders with all places.
            - **The national example** has two worlds and two replications, so one year of it is four years of a world, and two starts.

            The other rows of the same list are on their own pages: [the workbench](benchmark-workbench.md), [a national year and plain MASON](benchmark.md), [POT](benchmark-assignment.md) and
            [the Rust Belt](benchmark-lifecycle.md). [Architecture](../docs/architecture.md#what-bounds-the-speed) has the profiles, and what was tried.
            """;

    private final Optional<String> release = Suite.firstRelease();

    /** Gives the seconds that some work takes with one launcher. */
    private interface Work {
        double seconds(String launcher) throws IOException, InterruptedException;
    }

    /** Seconds. The first is NaN without the first release. */
    private record Times(double before, double now) {}

    @Override
    public void measure(Markdown page) throws Exception {
        Files.createDirectories(FOLDER);
        for (String launcher : Stream.concat(release.stream(), Stream.of(OURS)).toList()) {
            // Builds what it must, outside any timing.
            Suite.command(List.of(launcher, "--version"));
        }
        page.table("Work", "First release", "Now", "Times as fast", "Target", "Meets it");
        faster(
                page,
                "`validate` of the first release's base closure",
                inTurn(
                        9,
                        launcher -> Suite.command(List.of(launcher, "validate", RELEASED.toString()))
                                .seconds()),
                1.7);
        faster(
                page,
                "`solve` of the same",
                inTurn(9, launcher -> run(launcher, "solve", RELEASED).seconds()),
                1.7);
        within(
                page,
                "The README's first example, under `economy: us`, with agents",
                Suite.median(() -> run(OURS, "run", Path.of("scenarios/examples/base-closure.yaml"))
                        .seconds()),
                8);

        Files.writeString(FOLDER.resolve("plant.yaml"), PLANT);
        Path sites = Files.writeString(FOLDER.resolve("sites.yaml"), "scenario: plant.yaml\nbest_site: all\n");
        Times everySite = inTurn(1, launcher -> run(launcher, "sweep", sites).seconds());
        faster(page, "The best site among all counties, each solved with all places", everySite, 8);
        List<String> screenings = new ArrayList<>();
        faster(
                page,
                "The same with `screen_km: 120`",
                new Times(everySite.before(), screened(sites, "--set=screen_km=120", screenings)),
                8);
        within(page, "The same under `economy: us`", screened(sites, "--set=set.economy=us", screenings), 180);

        Path national = TimingProcess.NATIONAL;
        Times year = inTurn(
                3, launcher -> run(launcher, "run", national, "--set=years=1").seconds());
        faster(page, "The national example for one year", year, 2);
        MonitoredRun us = run(OURS, "run", national, "--set=years=1", "--set=economy=us");
        within(page, "The same under `economy: us`, against 2.5 times plain", us.seconds(), 2.5 * year.now());

        page.say("Solved again with all places, the screened leaders moved by at most " + screenings.get(0)
                + " of the largest figure, and by " + screenings.get(1)
                + " under `economy: us`. The national year under `economy: us` needs "
                + NumberText.fixed(us.peakBytes() / 1e9, 1) + " GB.");
        new Scaling(FOLDER).measure(page);
        page.heading("Method").say(METHOD);
    }

    private static MonitoredRun run(String launcher, String verb, Path file, String... options)
            throws IOException, InterruptedException {
        return MonitoredRun.by(
                launcher,
                verb,
                file,
                FOLDER.resolve("out"),
                Map.of(),
                Stream.concat(Stream.of(THREADS), Stream.of(options)).toArray(String[]::new));
    }

    /** Returns the seconds, and adds the screening's error to the list. */
    private static double screened(Path sites, String setting, List<String> errors)
            throws IOException, InterruptedException {
        MonitoredRun sweep = run(OURS, "sweep", sites, setting);
        errors.add(NumberText.PERCENT.size(
                sweep.summary().requiredAt("/headline/screening_error/value").asDouble()));
        return sweep.seconds();
    }

    private Times inTurn(int repeats, Work work) throws IOException, InterruptedException {
        double[] before = new double[repeats];
        double[] now = new double[repeats];
        for (int k = 0; k < repeats; k++) {
            before[k] = release.isPresent() ? work.seconds(release.get()) : Double.NaN;
            now[k] = work.seconds(OURS);
            System.err.println(before[k] + " s, and now " + now[k] + " s");
        }
        return new Times(StatUtils.percentile(before, 50), StatUtils.percentile(now, 50));
    }

    private static void faster(Markdown page, String work, Times times, double target) {
        double ratio = times.before() / times.now();
        boolean known = !Double.isNaN(ratio);
        page.row(
                work,
                known ? seconds(times.before()) : "not measured",
                seconds(times.now()),
                known ? NumberText.fixed(ratio, 2) : "",
                NumberText.asTyped(target) + " times",
                !known ? "" : ratio >= target ? "yes" : "no");
    }

    private static void within(Markdown page, String work, double seconds, double target) {
        page.row(work, "", seconds(seconds), "", seconds(target), seconds <= target ? "yes" : "no");
    }

    private static String seconds(double seconds) {
        return NumberText.fixed(seconds, seconds < 10 ? 2 : 0) + " s";
    }
}
