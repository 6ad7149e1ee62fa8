package placesim.models.regional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;
import placesim.core.regional.Observer;
import placesim.core.regional.Policy;
import placesim.core.regional.Shock;
import placesim.core.regional.Timing;
import placesim.equilibrium.regional.ExpectedPath;
import placesim.equilibrium.regional.PathLimit;
import placesim.scenarios.check.Check;
import placesim.scenarios.model.AnalyticSolution;
import placesim.scenarios.model.History;
import placesim.scenarios.model.NumberText;
import placesim.scenarios.model.YearFrame;

/** Solves the baseline and the policy world by theory. */
final class RegionalSolver {
    /** A difference below this share of a figure is the solver's rounding. */
    private static final double ROUNDING = 1e-11;

    /**
     * What the report needs of theory beyond its frames.
     *
     * @param payment the effects of paying for the policy, apart from those of the policy itself
     * @param later the years after the run
     * @param supplierJobs their change in each place, by year
     * @param unsettled whether the path swings, or stays away from its long run
     */
    record Details(
            History payment,
            LaterYears later,
            boolean unsettled,
            Conditions baselineAtRest,
            Conditions policyAtRest,
            IntFunction<double[]> supplierJobs) {}

    private final RegionalStudy study;
    private final Economy economy;
    private final Policy policy;
    private final RegionalLayout layout;
    private final int years;
    private final ThreadPool pool;

    RegionalSolver(RegionalStudy study, ThreadPool pool) {
        this.pool = pool;
        this.study = study;
        economy = study.economy();
        policy = study.policy();
        layout = new RegionalLayout(economy);
        years = study.span().years();
    }

    AnalyticSolution solve() {
        ExpectedPath without = new ExpectedPath(economy, policy, false, pool);
        ExpectedPath with = new ExpectedPath(economy, policy, true, pool);
        List<Recorder.Year> baseline = new ArrayList<>();
        List<YearMeans> laterBaseline = new ArrayList<>();
        Observer ofLaterBaseline = YearMeans.keeper(economy, laterBaseline::add);
        PathLimit start = PathLimit.follow(
                without, years, recorder(!policy.background().isEmpty(), baseline::add), ofLaterBaseline);

        List<YearFrame> path = new ArrayList<>();
        LaterYears later = new LaterYears(study, layout);
        PathLimit end = PathLimit.follow(
                with,
                years,
                recorder(true, year -> {
                    Recorder.Year beside = baseline.get(path.size());
                    path.add(frame(beside, year, later.outsideGain(beside.means(), year.means())));
                }),
                YearMeans.keeper(economy, year -> {
                    while (!policy.background().isEmpty() && laterBaseline.size() <= later.years()) {
                        without.runYear(ofLaterBaseline);
                    }
                    YearMeans beside = policy.background().isEmpty()
                            ? baseline.get(years - 1).means()
                            : laterBaseline.get(later.years());
                    later.addYear(beside, year);
                }));
        Conditions before = start.longRun().conditions();
        Conditions after = end.longRun().conditions();
        Recorder.Year restBefore = atRest(before, !policy.background().isEmpty());
        Recorder.Year restAfter = atRest(after, true);
        later.addLongRun(restBefore.means(), restAfter.means());
        boolean unsettled = Stream.of(start, end)
                .anyMatch(limit -> limit.swings() || (limit.gap() > Check.TOLERANCE && !limit.closing()));
        return new AnalyticSolution(
                path,
                frame(
                        restBefore,
                        restAfter,
                        study.outside().atRest(OutsideResponse.drawn(restBefore.means(), restAfter.means()))),
                Math.max(start.longRun().residual(), end.longRun().residual()),
                Optional.of(new AnalyticSolution.Ending(end.gap(), end.years(), end.closing())),
                notes(with, end),
                new Details(
                        payment(path),
                        later,
                        unsettled,
                        before,
                        after,
                        year -> effectByPlace(path.get(year), layout.row(SupplierBuyer.FIRMS))));
    }

    /** The years of the run, without the long run, the rounds of spending or the gain of the world outside. */
    List<YearFrame> path(Policy shocks) {
        List<List<Recorder.Year>> worlds = List.of(new ArrayList<>(), new ArrayList<>());
        for (int world = 0; world < 2; world++) {
            ExpectedPath path = new ExpectedPath(economy, shocks, world == 1, pool);
            Recorder recorder = untraced(worlds.get(world)::add);
            while (path.yearsRun() < years) {
                path.runYear(recorder);
            }
        }
        return IntStream.range(0, years)
                .mapToObj(year -> frame(worlds.get(0).get(year), worlds.get(1).get(year), Double.NaN))
                .toList();
    }

    /** A year of two worlds that are both at rest. Nobody in it is a first resident, so households' gains are not split. */
    YearFrame frameAtRest(Conditions baseline, Conditions shocked, OutsideResponse outside) {
        Recorder.Year before = atRest(baseline, false);
        Recorder.Year after = atRest(shocked, false);
        return frame(before, after, outside.atRest(OutsideResponse.drawn(before.means(), after.means())));
    }

    private Recorder.Year atRest(Conditions conditions, boolean traced) {
        List<Recorder.Year> year = new ArrayList<>();
        recorder(traced, year::add).yearAtRest(conditions);
        return year.get(0);
    }

    /** A world that stays as it started has no rounds of spending to trace. */
    private Recorder recorder(boolean traced, Consumer<Recorder.Year> reader) {
        boolean costly = economy.sectors() instanceof IndustrySectors;
        return new Recorder(
                layout,
                policy,
                traced || !costly ? JobSplit.of(economy, policy, layout, pool) : (now, rows) -> {},
                reader);
    }

    /** Tracing the rounds costs more than the path itself, so it is left out where nobody reads it, and its rows are unknown. */
    private Recorder untraced(Consumer<Recorder.Year> reader) {
        return recorder(false, year -> {
            if (economy.sectors() instanceof IndustrySectors) {
                IntStream.concat(
                                IntStream.of(layout.mappedSuppliers()),
                                Stream.of(JobPart.values(), SupplierBuyer.values())
                                        .flatMap(Arrays::stream)
                                        .filter(part -> part != JobPart.TOTAL)
                                        .mapToInt(layout::row))
                        .forEach(row -> Arrays.fill(year.rows()[row], Double.NaN));
            }
            reader.accept(year);
        });
    }

    private YearFrame frame(Recorder.Year baseline, Recorder.Year shocked, double outside) {
        for (int row = 0; row < baseline.rows().length; row++) {
            double[] before = baseline.rows()[row];
            double[] after = shocked.rows()[row];
            Arrays.setAll(
                    after,
                    place -> Math.abs(after[place] - before[place]) < ROUNDING * Math.max(1, Math.abs(before[place]))
                            ? before[place]
                            : after[place]);
        }
        return layout.frame(policy, study.distribution(), baseline, shocked, outside, List.of());
    }

    /**
     * For incentives, the policy's effects less those that it would have without them, since a job credit needs its plant.
     * Without states, their effects alone. For anything else that a tax pays for, the policy's effects less those that it
     * would have if outsiders paid.
     */
    private History payment(List<YearFrame> path) {
        List<Shock> incentives = policy.shocks().stream()
                .filter(shock -> shock.is(Shock.Kind.INCENTIVE))
                .toList();
        if (!incentives.isEmpty() && !economy.jurisdictions().hasStates()) {
            return History.of(study.layout(), path(new Policy(policy.background(), incentives)));
        }
        if (incentives.isEmpty() && policy.shocks().stream().noneMatch(Shock::isTaxed)) {
            return new History(study.layout(), years);
        }
        List<YearFrame> untaxed = path(new Policy(
                policy.background(),
                incentives.isEmpty()
                        ? policy.shocks().stream().map(Shock::untaxed).toList()
                        : policy.shocks().stream()
                                .filter(shock -> !shock.is(Shock.Kind.INCENTIVE))
                                .toList()));
        return History.of(
                study.layout(),
                IntStream.range(0, years)
                        .mapToObj(year -> new YearFrame(
                                untaxed.get(year).policy(), path.get(year).policy(), List.of()))
                        .toList());
    }

    private double[] effectByPlace(YearFrame frame, int row) {
        return economy.byPlace(place -> frame.policy()[row][place] - frame.baseline()[row][place]);
    }

    private List<String> notes(ExpectedPath path, PathLimit end) {
        List<String> notes = new ArrayList<>();
        end.other()
                .ifPresent(
                        other -> notes.add(twoSteadyStates(policy, end.longRun().conditions(), other.conditions())));
        path.calendar()
                .triggers((shock, starts, month) -> notes.add("In theory, the trigger that "
                        + (starts ? "starts" : "cuts") + " the " + shock.label()
                        + (month == Timing.NEVER
                                ? " never fires."
                                : " acts from 1 January " + (study.span().start() + month / 12) + ".")));
        return notes;
    }

    private static String twoSteadyStates(Policy policy, Conditions reached, Conditions other) {

        ToDoubleFunction<Conditions> jobs =
                state -> policy.shockedPlaces().mapToDouble(state::employment).sum();
        return "There are two steady states, with " + NumberText.COUNT.size(jobs.applyAsDouble(reached)) + " and "
                + NumberText.COUNT.size(jobs.applyAsDouble(other))
                + " jobs in the shocked places. The path reaches the "
                + (jobs.applyAsDouble(reached) > jobs.applyAsDouble(other) ? "higher" : "lower")
                + " one, and that is the long run reported here.";
    }
}
