package placesim.calibration.trials;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import placesim.scenarios.Scenario;
import placesim.scenarios.check.Check;
import placesim.scenarios.check.Verdict;
import placesim.scenarios.input.Inputs;
import placesim.scenarios.input.ReadCache;
import placesim.scenarios.model.Estimate;
import placesim.scenarios.model.Estimates;
import placesim.scenarios.model.Findings;
import placesim.scenarios.model.HeadlineApproximation;
import placesim.scenarios.run.MemoryEstimate;
import placesim.scenarios.run.RunResult;
import placesim.scenarios.run.Runner;

/** Answers a job's trials, on any number of threads at once. A result depends on nothing but its trial. */
public final class TrialEvaluator implements Job.Evaluator {
    private static final int HEAP_MEGABYTES =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 20);

    private final TrialJob job;
    private final Function<Path, Inputs> inputs;

    /** A set for each thread at work, with one cache for each scenario. */
    private final Queue<List<ReadCache>> idleCaches = new ConcurrentLinkedQueue<>();

    private final Map<Integer, Optional<HeadlineApproximation>> shortcuts = new ConcurrentHashMap<>();

    /** Large runs of agents wait their turn, so that together they fit in the heap. */
    private final Semaphore heap = new Semaphore(HEAP_MEGABYTES);

    /** The scenarios' files are opened through {@code inputs}, given the folder that their paths start from. */
    public TrialEvaluator(TrialJob job, Function<Path, Inputs> inputs) {
        this.job = job;
        this.inputs = inputs;
    }

    /** A trial that cannot be answered gives a result with the reason, unless it needs a file that was not carried here. */
    @Override
    public TrialResult evaluate(Trial trial, int threads) {
        List<ReadCache> caches = Objects.requireNonNullElseGet(
                idleCaches.poll(),
                () -> job.sources().stream().map(source -> new ReadCache()).toList());
        try {
            return TrialResult.attempt(job.figures().size(), () -> evaluate(trial, threads, caches));
        } finally {
            idleCaches.add(caches);
        }
    }

    private TrialResult evaluate(Trial trial, int threads, List<ReadCache> caches) {
        Estimate[] found = new Estimate[job.figures().size()];
        List<Verdict> verdicts = new ArrayList<>();
        for (int source = 0; source < caches.size(); source++) {
            Scenario scenario = job.sources().get(source).read(trial.settings(), inputs, caches.get(source));
            Function<OutputFigure, Estimate> reader = answer(source, scenario, trial, threads, verdicts);
            Arrays.stream(job.figuresOf(source))
                    .forEach(k -> found[k] = reader.apply(job.figures().get(k)));
        }
        return new TrialResult(known(found, Estimate::value), known(found, Estimate::stdError), worst(verdicts), "");
    }

    private static double[] known(Estimate[] estimates, ToDoubleFunction<Estimate> part) {
        return Arrays.stream(estimates)
                .mapToDouble(part)
                .map(value -> Double.isFinite(value) ? value + 0.0 : Double.NaN)
                .toArray();
    }

    private static String worst(List<Verdict> verdicts) {
        return Stream.of(Verdict.DISAGREE, Verdict.TOO_NOISY, Verdict.AGREE)
                .filter(verdicts::contains)
                .map(Verdict::word)
                .findFirst()
                .orElse("");
    }

    /** Does no more work than the figures need. */
    private Function<OutputFigure, Estimate> answer(
            int source, Scenario scenario, Trial trial, int threads, List<Verdict> verdicts) {
        List<OutputFigure> figures = Arrays.stream(job.figuresOf(source))
                .mapToObj(job.figures()::get)
                .toList();
        Runner runner = new Runner(scenario, threads);
        if (trial.side() == Trial.Side.ANALYTIC || trial.side() == Trial.Side.SITE) {
            if (figures.stream().allMatch(OutputFigure::isOnPath)) {
                Estimates path = SettledPath.of(scenario, threads);
                return figure -> figure.of(path);
            }
            Optional<Findings> quick = shortcut(source, trial, figures)
                    .flatMap(way -> way.appraise(scenario.study(), trial.side() == Trial.Side.ANALYTIC));
            if (quick.isPresent()) {
                return figure -> figure.of(quick.get());
            }
        }
        RunResult outcome = trial.side() == Trial.Side.AGENTS
                ? runAgents(runner, MemoryEstimate.bytesNeeded(scenario, threads))
                : runner.solve();
        SettledPath.require(outcome.findings());
        outcome.check().map(Check::verdict).ifPresent(verdicts::add);
        return figure -> figure.of(outcome);
    }

    private Optional<HeadlineApproximation> shortcut(int source, Trial trial, List<OutputFigure> figures) {
        if (trial.side() != Trial.Side.SITE
                && !trial.settings().stream().allMatch(setting -> setting.startsWith("shocks"))) {
            return Optional.empty();
        }
        return shortcuts
                .computeIfAbsent(
                        source,
                        unseen -> job.sources()
                                .get(source)
                                .read(List.of(), inputs, new ReadCache())
                                .study()
                                .shortcut())
                .filter(way -> OutputFigure.areAmong(figures, way.headlines()));
    }

    private RunResult runAgents(Runner runner, long bytes) {
        int megabytes = (int) Math.min(HEAP_MEGABYTES, (bytes * 3 / 2) >> 20);
        heap.acquireUninterruptibly(megabytes);
        try {
            return runner.run();
        } finally {
            heap.release(megabytes);
        }
    }
}
