package placesim.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import placesim.calibration.papers.Markdown;
import placesim.core.assignment.Market;
import placesim.core.assignment.Matches;
import placesim.core.assignment.Relation;
import placesim.core.engine.Draws;
import placesim.core.engine.ThreadPool;
import placesim.equilibrium.assignment.Sinkhorn;
import placesim.models.assignment.AssignmentModel;
import placesim.scenarios.model.NumberText;

/** The assignment solver beside POT, and the model's examples. */
final class AssignmentSuite implements Suite {
    private static final double STAYERS = 0.7;
    private static final double EMPLOYED = 0.944;
    private static final double TOLERANCE = 1e-9;
    private static final int TARGET = 40;
    private static final int POT_SECONDS = 20;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final List<String> METHODS = List.of(
            "smooth_ot_semi_dual",
            "sinkhorn",
            "sinkhorn_stabilized",
            "sinkhorn_epsilon_scaling",
            "sinkhorn_log",
            "greenkhorn");

    /**
     * A market with twice as many position types as worker types.
     *
     * @param filled whether moves are left as fractions, so that no pair is empty
     * @param sharpness by how much σ is divided, which raises the kernel to this power
     */
    private record Case(String name, int workerTypes, boolean filled, int sharpness, List<String> methods) {}

    private static final List<Case> CASES = List.of(
            new Case("Easy", 5000, false, 1, List.of("sinkhorn")),
            new Case("Every pair filled", 2000, true, 1, METHODS),
            new Case("Filled, at half the σ", 700, true, 2, METHODS),
            new Case("Filled, at a quarter of the σ", 700, true, 4, METHODS));

    /** One of POT's methods on one market. Its outcome is met, missed or stopped. */
    private record Attempt(String method, double seconds, String outcome, double error) {
        boolean met() {
            return outcome.equals("met");
        }
    }

    @Override
    public void measure(Markdown page) throws IOException, InterruptedException {
        page.table(
                "Market",
                "Types",
                "Pairs filled",
                "placesim",
                "On one thread",
                "POT's best",
                "Times as fast",
                "Target of " + TARGET);
        List<String[]> details = new ArrayList<>();
        for (Case each : CASES) {
            race(each, page, details);
        }
        page.say("Both sides use " + THREADS + """
             threads, and aim at margins within 1e-9 of their size. We stop on the largest error, and POT on the norm of
            its errors, which is easier to meet. Our time is the median of five after three to warm up, and each of POT's methods runs once.
            Both times include making the table of matches. POT needs Debian's `python3-pot`, and `libopenblas0` to be at its best.

            The types lie on a ring, 70% of workers stay put, and moves fall with distance. One position type in a hundred grows by a tenth,
            and unemployment shrinks. In the easy market, moves are whole numbers, so most pairs are empty. placesim keeps only the others,
            while POT's table is dense. The markets with a smaller σ have the same surpluses and margins, so that far fewer workers move.
            """);
        page.heading("Every method that was tried")
                .say("A method of POT is stopped after " + POT_SECONDS
                        + " s, or once it has taken longer than one that met the tolerance."
                        + " `smooth_ot_semi_dual` is L-BFGS, which stalls a little short, so `sinkhorn` finishes from its plan."
                        + " The easy market is too large to try them all.")
                .table("Market", "Solver", "Seconds", "Outcome", "Largest error of a margin");
        details.forEach(page::row);
        page.heading("What bounds the speed").say("""
            In a profile of the market with every pair filled, which this benchmark does not take again, 57% of our time goes on summing each
            position type's groups as they come from memory, 27% on adding them to the worker types, and 11% on the preconditioner.
            Each pass reads 12 bytes a group. POT's `sinkhorn` reads 16 bytes a pair in each round,
            through vectorised BLAS. We gain by skipping empty pairs, and by taking Newton steps, which need far fewer passes than Sinkhorn's.
            With every pair filled, the first gain is gone. At a small σ, POT's L-BFGS takes away much of the second. Where every pair is
            filled and σ is not small, a fortieth of POT's time is that of two or three of our passes, and reading the table and writing the matches take two.

            The passes are shared among threads, the preconditioner is kept from step to step, and the last step is solved only as far as
            the tolerance needs. Java 17 does not vectorise a loop that reads through an index, so a pass stays scalar. Leaving the smallest
            groups out of the Hessian would shorten most passes at a small σ. We have not tried it, since those groups are all that ties the
            parts of some markets together.
            """);
        page.heading("The examples").table("`placesim check`, start-up and all", "Seconds", "Target");
        Suite.placesim("--version");
        for (String example : new AssignmentModel().examples()) {
            Suite.Timed run = Suite.placesim("check", "scenarios/examples/" + example + ".yaml");
            page.row(example, NumberText.fixed(run.seconds(), 1), "20");
        }
    }

    private static void race(Case each, Markdown page, List<String[]> details)
            throws IOException, InterruptedException {
        Market market = market(each);
        double ours = seconds(market, THREADS);
        double alone = seconds(market, 1);
        Sinkhorn.Result solved;
        try (ThreadPool pool = new ThreadPool(THREADS)) {
            solved = new Sinkhorn(market, pool).solve(TOLERANCE);
        }
        Matches found = market.table().with(solved.counts());
        double error = Math.max(
                largestError(found.byWorker(), market.workers()), largestError(found.byPosition(), market.positions()));
        if (!(error <= TOLERANCE)) {
            throw new IllegalStateException("the margins are out by " + error + " in the market: " + each.name());
        }
        details.add(new String[] {
            each.name(),
            "placesim",
            NumberText.fixed(ours, 3),
            "met in " + solved.passes() + " passes",
            NumberText.scientific(error)
        });

        List<String> printed = pot(market, each.methods());
        List<Attempt> attempts = printed.stream()
                .skip(1)
                .map(line -> line.split(" ", -1))
                .map(words ->
                        new Attempt(words[0], Double.parseDouble(words[1]), words[2], Double.parseDouble(words[3])))
                .toList();
        for (Attempt attempt : attempts) {
            details.add(new String[] {
                each.name(),
                "POT " + printed.get(0) + ", `" + attempt.method() + "`",
                NumberText.fixed(attempt.seconds(), 2),
                attempt.outcome(),
                Double.isNaN(attempt.error()) ? "" : NumberText.scientific(attempt.error())
            });
        }
        double theirs = attempts.stream()
                .filter(Attempt::met)
                .mapToDouble(Attempt::seconds)
                .min()
                .orElse(POT_SECONDS);
        String over = attempts.stream().anyMatch(Attempt::met) ? "" : "over ";
        long filled = IntStream.range(0, found.positionTypes())
                .mapToLong(
                        position -> Arrays.stream(found.worker(), found.first()[position], found.first()[position + 1])
                                .distinct()
                                .count())
                .sum();
        page.row(
                each.name(),
                NumberText.whole(found.workerTypes()) + " × " + NumberText.whole(found.positionTypes()),
                NumberText.whole(100.0 * filled / found.workerTypes() / found.positionTypes()) + "%",
                NumberText.fixed(ours, 3) + " s",
                NumberText.fixed(alone, 3) + " s",
                over + NumberText.fixed(theirs, 1) + " s",
                over + NumberText.whole(theirs / ours),
                theirs / ours >= TARGET ? "met" : over.isEmpty() ? "**missed**" : "not shown");
    }

    private static double seconds(Market market, int threads) {
        try (ThreadPool pool = new ThreadPool(threads)) {
            double[] seconds = new double[8];
            Arrays.setAll(seconds, repeat -> Suite.seconds(() -> new Sinkhorn(market, pool).solve(TOLERANCE)));
            return StatUtils.percentile(seconds, 3, 5, 50);
        }
    }

    /** The lines that the script prints. OpenBLAS is left to choose its own kernels. */
    private static List<String> pot(Market market, List<String> methods) throws IOException, InterruptedException {
        Stream<String> command = Stream.of(
                "env",
                "-u",
                "OPENBLAS_CORETYPE",
                "-u",
                "OPENBLAS_L2_SIZE",
                "OPENBLAS_NUM_THREADS=" + THREADS,
                "/usr/bin/python3",
                "benchmarks/pot_sinkhorn.py",
                export(market).toString(),
                String.valueOf(POT_SECONDS));
        return Suite.command(Stream.concat(command, methods.stream()).toList())
                .output()
                .lines()
                .toList();
    }

    /** The last position type is unemployment, which draws on every worker type alike. */
    private static Market market(Case each) {
        int workerTypes = each.workerTypes();
        int positionTypes = 2 * workerTypes;
        long key = new Draws(1).key("market", 0);
        double[] reach = IntStream.range(0, workerTypes)
                .mapToDouble(gap -> Math.pow(1 + Math.min(gap, workerTypes - gap) / 5.0, -1.7))
                .toArray();
        double all = Arrays.stream(reach).sum();
        Matches.Builder table = new Matches.Builder();
        int idle = positionTypes - 1;
        double jobs = 0;
        for (int position = 0; position < idle; position++) {
            double size = 4000 + 16_000 * Draws.uniform(key, position);
            int home = position / 2;
            jobs += size;
            table.add(home, position, Relation.STAY, Math.rint(STAYERS / EMPLOYED * size));
            for (int worker = 0; worker < workerTypes; worker++) {
                double expected = (1 - STAYERS / EMPLOYED) * size * reach[Math.abs(worker - home)] / all;
                table.add(
                        worker,
                        position,
                        Relation.OTHER,
                        each.filled()
                                ? expected
                                : Math.floor(expected + Draws.uniform(Draws.bits(key, position), worker)));
            }
        }
        for (int worker = 0; worker < workerTypes; worker++) {
            table.add(worker, idle, Relation.OTHER, Math.rint(jobs * (1 - EMPLOYED) / EMPLOYED / workerTypes));
        }
        Matches matches = table.build(workerTypes, positionTypes);
        double[] positions = matches.byPosition();
        for (int position = 0; position < positionTypes / 100; position++) {
            positions[idle] -= positions[position] / 10;
            positions[position] *= 1.1;
        }
        double[] kernel = Arrays.stream(matches.count())
                .map(count -> Math.pow(count, each.sharpness()))
                .toArray();
        return Market.of(matches.with(kernel), matches.byWorker(), positions);
    }

    private static double largestError(double[] found, double[] wanted) {
        return IntStream.range(0, found.length)
                .mapToDouble(type -> Math.abs(found[type] / wanted[type] - 1))
                .max()
                .orElseThrow();
    }

    private static Path export(Market market) throws IOException {
        Path folder = Files.createDirectories(Path.of("benchmarks/target/assignment"));
        DoubleStream.Builder groups = DoubleStream.builder();
        market.table()
                .forEach((worker, position, relation, count) ->
                        groups.add(worker).add(position).add(count));
        write(folder.resolve("groups"), groups.build().toArray());
        write(folder.resolve("workers"), market.workers());
        write(folder.resolve("positions"), market.positions());
        return folder;
    }

    private static void write(Path file, double[] values) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double value : values) {
                out.writeDouble(value);
            }
        }
    }
}
