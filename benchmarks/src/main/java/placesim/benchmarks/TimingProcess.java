package placesim.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.PolicyCalendar;
import placesim.core.regional.PolicyValues;
import placesim.equilibrium.regional.ExpectedPath;
import placesim.equilibrium.regional.LongRun;
import placesim.models.regional.RegionalStudy;
import placesim.scenarios.Scenario;
import placesim.scenarios.model.Replication;

/** One timing, in a Java process of its own. It prints its figures on one line. */
public final class TimingProcess {
    static final Path NATIONAL = Path.of("scenarios/examples/national.yaml");

    private TimingProcess() {}

    public static void main(String[] arguments) throws Exception {
        double[] figures =
                switch (arguments[0]) {
                    case "world" -> world(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
                    case "mason" -> mason(Integer.parseInt(arguments[1]));
                    case "stream" -> stream(Integer.parseInt(arguments[1]));
                    default -> analytic();
                };
        System.out.println(Arrays.stream(figures).mapToObj(Double::toString).collect(Collectors.joining(" ")));
    }

    private static RegionalStudy national(String... settings) {
        return (RegionalStudy) Scenario.read(NATIONAL, List.of(settings)).study();
    }

    /** Seconds a year, and agents. Without shocks there is one world. */
    private static double[] world(int threads, int householdsPerAgent) throws Exception {
        RegionalStudy study = national("shocks=[]", "households_per_agent=" + householdsPerAgent);
        try (ThreadPool pool = new ThreadPool(threads)) {
            Replication replication = study.replicate(1, pool);
            double agents = Arrays.stream(study.economy().byPlace(study.economy()::households))
                            .sum()
                    / householdsPerAgent;
            return new double[] {Suite.warmSeconds(replication::runYear), agents};
        }
    }

    /** Seconds a year, and agents. */
    private static double[] mason(int households) throws Exception {
        PlainMason peer = new PlainMason(national().economy(), households);
        AtomicInteger year = new AtomicInteger();
        return new double[] {Suite.warmSeconds(() -> peer.runUntil(year.incrementAndGet())), (double) peer.households()
        };
    }

    /** Seconds to bring every cache line of a home column and an employer column from memory twelve times, and agents. */
    private static double[] stream(int households) throws Exception {
        char[] home = new char[households];
        int[] employer = new int[households];
        Arrays.fill(home, (char) 1);
        Arrays.fill(employer, 1);
        Runnable year = () -> {
            for (int month = 0; month < 12; month++) {
                int sum = 0;
                for (int row = 0; row < households - 16; row += 32) {
                    sum += home[row] + employer[row] + employer[row + 16];
                }
                // Stored, so that the reads are not compiled away.
                employer[0] = sum;
            }
        };
        return new double[] {Suite.warmSeconds(year), households};
    }

    /** Seconds for the long run from the starting economy, and for twenty years of the policy's expected path. */
    private static double[] analytic() throws Exception {
        RegionalStudy study = national();
        PolicyValues policyValues =
                new PolicyCalendar(study.policy(), true, study.economy().size()).policyValues(0);
        return new double[] {
            Suite.warmSeconds(() -> new LongRun(study.economy(), policyValues).solve()),
            Suite.warmSeconds(() -> {
                ExpectedPath path = new ExpectedPath(study.economy(), study.policy(), true);
                IntStream.range(0, 20).forEach(year -> path.runYear(conditions -> {}));
            })
        };
    }
}
