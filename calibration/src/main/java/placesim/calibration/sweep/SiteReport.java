package placesim.calibration.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import placesim.calibration.ReportTable;
import placesim.calibration.trials.OutputFigure;
import placesim.calibration.trials.Trial;
import placesim.calibration.trials.TrialLog;
import placesim.calibration.trials.TrialResult;
import placesim.core.Place;
import placesim.scenarios.input.MessageText;
import placesim.scenarios.model.Estimate;
import placesim.scenarios.model.Findings;
import placesim.scenarios.model.NumberText;
import placesim.scenarios.results.CommandResults;

/** Ranks and maps the places by what one policy returns in each. */
record SiteReport(SweepPlan plan, SweepStatistics statistics, Findings findings) {
    private static final int SHOWN = 10;
    private static final int MOST_MAPS = 4;

    /** A leader that falls back once it is solved with all places makes room for another, this many times. */
    private static final int MOST_ROUNDS = 2;

    /** A shortcut may differ from the full solution by this share of a figure's largest size. */
    private static final double ACCURACY = 1e-6;

    private Place place(int run) {
        return plan.scenario.study().layout().places().get(plan.sites[run]);
    }

    private IntStream mapped() {
        return IntStream.range(0, plan.labels.size())
                .filter(figure -> !plan.isFlag(figure))
                .limit(MOST_MAPS);
    }

    /** The sites within the evidence that have a figure, from the best to the worst. */
    private int[] bestFirst(int figure) {
        int[] ranked = Arrays.stream(statistics.ranked(figure))
                .filter(run -> !plan.isBeyondEvidence(statistics, run))
                .toArray();
        return IntStream.range(0, ranked.length)
                .map(k -> ranked[plan.lowIsGood(figure) ? k : ranked.length - 1 - k])
                .toArray();
    }

    /**
     * Solves the best screened sites with all places, and puts those figures in place of the screened ones. Returns
     * their runs.
     */
    Set<Integer> solveLeaders(TrialLog probes) {
        Set<Integer> solved = new TreeSet<>();
        Set<Integer> tried = new TreeSet<>();
        double worst = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] leaders = mapped().flatMap(
                            figure -> Arrays.stream(bestFirst(figure)).limit(plan.screening.leaders()))
                    .filter(tried::add)
                    .toArray();
            List<TrialResult> full = probes.run(Arrays.stream(leaders)
                    .mapToObj(run -> SweepPlan.trial("solved with all places", plan.choices(run), Trial.Side.SITE))
                    .toList());
            for (int k = 0; k < leaders.length; k++) {
                if (full.get(k).hasFailed()) {
                    findings.caution(place(leaders[k]).label() + " could not be solved with all places: "
                            + full.get(k).failure());
                } else {
                    worst = Math.max(worst, gap(leaders[k], full.get(k)));
                    solved.add(leaders[k]);
                }
            }
            for (int k = 0; k < leaders.length; k++) {
                for (int figure = 0; solved.contains(leaders[k]) && figure < plan.labels.size(); figure++) {
                    statistics.values(figure)[leaders[k]] = full.get(k).values()[figure];
                }
            }
        }
        findings.headline(
                "screening_error",
                "The largest gap between a leader's screened figure and its full one, as a share of the largest figure",
                Estimate.exact(solved.isEmpty() ? Double.NaN : worst));
        findings.caution(
                "Each site was first solved with only the places within " + NumberText.asTyped(plan.screening.km())
                        + " km of it. The " + MessageText.count(solved.size(), "leader")
                        + " solved again with all places moved by at most " + NumberText.PERCENT.size(worst)
                        + " of the largest figure. The other sites' figures are the screened ones, so do not rank sites that are closer than that. 'screen_km: 0' solves every site with all places.");
        return solved;
    }

    private double gap(int run, TrialResult full) {
        return mapped().mapToDouble(figure -> {
                    double[] screened = statistics.values(figure);
                    double size = Arrays.stream(bestFirst(figure))
                            .mapToDouble(each -> Math.abs(screened[each]))
                            .max()
                            .orElse(1);
                    return Math.abs(full.values()[figure] - screened[run]) / Math.max(size, Double.MIN_NORMAL);
                })
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** The leaders are the runs that were solved again after a screening. */
    void rank(Set<Integer> leaders) {
        mapped().forEach(figure -> {
            boolean lowIsGood = plan.lowIsGood(figure);
            int[] ranked = bestFirst(figure);
            int[] best = Arrays.stream(ranked).limit(SHOWN).toArray();
            ShownFigure shown = ShownFigure.of(plan, figure);
            String name = shown.quoted();
            if (best.length > 0) {
                findings.say("Of " + MessageText.count(ranked.length, "site")
                        + (ranked.length < statistics.ranked(figure).length
                                ? " that are large enough for the policy, "
                                : ", ")
                        + place(best[0]).label() + " has the " + (lowIsGood ? "lowest " : "highest ") + name + ": "
                        + shown.text(statistics.values(figure)[best[0]]) + ".");
                ReportTable table = new ReportTable();
                Arrays.stream(best)
                        .forEach(run -> table.add(
                                place(run).label()
                                        + (plan.screening.isOn() && !leaders.contains(run) ? " (screened)" : ""),
                                mapped().mapToObj(each -> ShownFigure.of(plan, each)
                                        .cell(statistics.values(each)[run]))));
                table.show(
                        findings,
                        "best_" + figure,
                        "The sites with the " + (lowIsGood ? "lowest " : "highest ") + name,
                        "sites.csv has every site.",
                        mapped().mapToObj(each -> ShownFigure.of(plan, each).label())
                                .toList());
            }
        });
        long beyond = IntStream.range(0, statistics.runs())
                .filter(run -> plan.isBeyondEvidence(statistics, run))
                .count();
        findings.caution(
                "The policy is the same size everywhere, and a place that is small beside it lies beyond the evidence"
                        + " behind the model."
                        + (beyond == 0
                                ? ""
                                : " That holds for " + MessageText.count(beyond, "site")
                                        + ", which the range includes, and the maps and the rankings leave out. The best"
                                        + " that remain may lie just inside that limit."));
        findings.table("sites.csv", "place,name,state,measure,value", out -> {
            for (int run = 0; run < statistics.runs(); run++) {
                Place site = place(run);
                for (int figure = 0; figure < plan.labels.size(); figure++) {
                    String name = plan.job.names().get(figure);
                    out.accept(List.of(
                            site.id(),
                            site.name(),
                            site.state(),
                            name,
                            statistics.values(figure)[run]));
                }
                if (plan.screening.isOn()) {
                    out.accept(List.of(
                            site.id(),
                            site.name(),
                            site.state(),
                            "solved_with_all_places",
                            leaders.contains(run) ? 1 : 0));
                }
            }
        });
    }

    /** Where a shortcut may have been taken, solves the lowest, the middle and the highest site in full. False if they differ. */
    boolean verify(TrialLog probes) {
        int[] ranked = statistics.ranked(plan.primary());
        if (plan.agents
                || ranked.length == 0
                || plan.scenario
                        .study()
                        .shortcut()
                        .filter(way -> OutputFigure.areAmong(plan.job.figures(), way.headlines()))
                        .isEmpty()) {
            return true;
        }
        int[] sample = IntStream.of(ranked[0], ranked[ranked.length / 2], ranked[ranked.length - 1])
                .distinct()
                .toArray();
        List<TrialResult> full = probes.run(Arrays.stream(sample)
                .mapToObj(run -> SweepPlan.trial("solved in full", plan.choices(run), Trial.Side.SOLVED))
                .toList());
        double worst = 0;
        int compared = 0;
        for (int k = 0; k < sample.length; k++) {
            if (full.get(k).hasFailed()) {
                findings.caution("In " + place(sample[k]).label()
                        + " the long run exists, but the path to it could not be followed: "
                        + full.get(k).failure());
                continue;
            }
            compared++;
            for (int figure = 0; figure < plan.labels.size(); figure++) {
                double[] quick = statistics.values(figure);
                double size = Arrays.stream(sample)
                        .mapToDouble(run -> Math.abs(quick[run]))
                        .max()
                        .orElseThrow();
                worst = Math.max(worst, Math.abs(full.get(k).values()[figure] - quick[sample[k]]) / Math.max(size, 1));
            }
        }
        findings.headline(
                "shortcut_error",
                "The largest relative gap between the shortcut and a full solution",
                Estimate.exact(compared > 0 ? worst : Double.NaN));
        findings.say("Each site's long run was found without its path. Solved again in full, "
                + (compared == 1 ? "1 site differs" : compared + " sites differ") + " by at most "
                + NumberText.scientific(worst) + " of a figure.");
        if (!(worst <= ACCURACY)) {
            findings.caution("That is more than rounding: there may be two long runs. Do not quote this map.");
        }
        return worst <= ACCURACY;
    }

    CommandResults.PlaceMaps byPlaces() {
        return new CommandResults.PlaceMaps(
                plan.scenario,
                mapped().mapToObj(figure -> {
                            double[] byPlace = new double
                                    [plan.scenario.study().layout().places().size()];
                            Arrays.fill(byPlace, Double.NaN);
                            IntStream.range(0, statistics.runs())
                                    .filter(run -> !plan.isBeyondEvidence(statistics, run))
                                    .forEach(run -> byPlace[plan.sites[run]] =
                                            statistics.values(figure)[run]);
                            return new CommandResults.PlaceMap(plan.labels.get(figure), byPlace);
                        })
                        .toList());
    }
}
