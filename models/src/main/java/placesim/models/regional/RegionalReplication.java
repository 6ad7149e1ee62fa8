package placesim.models.regional;

import java.util.Arrays;
import placesim.agents.regional.PairedWorlds;
import placesim.agents.regional.TrackedCounts;
import placesim.agents.regional.YearRecord;
import placesim.core.engine.Archive;
import placesim.core.engine.Stateful;
import placesim.core.regional.Economy;
import placesim.core.regional.Policy;
import placesim.scenarios.model.Replication;
import placesim.scenarios.model.YearFrame;
import placesim.scenarios.model.YearSpan;

/** Runs a baseline and a policy world of agents, and turns each year into a frame. */
final class RegionalReplication implements Replication {
    private final PairedWorlds worlds;
    private final RegionalLayout layout;
    private final Policy shocks;
    private final IncomeDistribution distribution;
    private final RegionalEvents events;
    private final Recorder baseline;
    private final Recorder policy;

    /** The year just ended, in the baseline and under the policy. */
    private final Recorder.Year[] ended = new Recorder.Year[2];

    private final OutsideResponse outside;

    /** By year, what the policy has drawn from outside. */
    private final double[][] drawnIn;

    RegionalReplication(PairedWorlds worlds, RegionalStudy study) {
        Economy economy = study.economy();
        YearSpan span = study.span();
        outside = study.outside();
        distribution = study.distribution();
        drawnIn = new double[span.years()][OutsideResponse.Flow.values().length];
        this.worlds = worlds;
        shocks = study.policy();
        layout = new RegionalLayout(economy);
        events = new RegionalEvents(economy, shocks, span);
        baseline = new Recorder(
                layout, shocks, JobSplit.of(economy, shocks, layout, worlds.poolOfWorld()), year -> ended[0] = year);
        policy = new Recorder(
                layout, shocks, JobSplit.of(economy, shocks, layout, worlds.poolOfWorld()), year -> ended[1] = year);
    }

    @Override
    public YearFrame runYear() {
        PairedWorlds.Year year = worlds.runYear(baseline, policy);
        enterTracked(year.baseline(), ended[0]);
        if (year.shared()) {
            Stateful.copy(baseline, policy);
            return new YearFrame(
                    ended[0].rows(), ended[0].rows(), events.entries(year, ended[0].commuters(), ended[0].commuters()));
        }
        enterTracked(year.policy(), ended[1]);
        drawnIn[year.index()] = OutsideResponse.drawn(ended[0].means(), ended[1].means());
        return layout.frame(
                shocks,
                distribution,
                ended[0],
                ended[1],
                outside.gain(drawnIn, year.index()),
                events.entries(year, ended[0].commuters(), ended[1].commuters()));
    }

    private void enterTracked(YearRecord record, Recorder.Year year) {
        Arrays.stream(TrackedCounts.values())
                .forEach(count -> year.rows()[layout.row(count)] = record.trackedCounts()[count.ordinal()]);
    }

    @Override
    public void archive(Archive archive) {
        archive.part("worlds", worlds);
        archive.table("drawn_in", drawnIn);
        archive.part("baseline_recorder", baseline);
        archive.part("policy_recorder", policy);
    }
}
