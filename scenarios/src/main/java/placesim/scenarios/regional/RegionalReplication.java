package placesim.scenarios.regional;

import placesim.agents.regional.Twins;
import placesim.agents.regional.YearBook;
import placesim.core.engine.Archive;
import placesim.core.regional.Economy;
import placesim.core.regional.Policy;
import placesim.scenarios.model.Frame;
import placesim.scenarios.model.Replication;
import placesim.scenarios.model.Span;

/** Runs twin worlds of agents, and turns each year into a frame. */
final class RegionalReplication implements Replication {
    private final Twins twins;
    private final Recorder baseline;
    private final Recorder policy;
    private final Chronicle chronicle;

    RegionalReplication(Twins twins, Economy economy, Policy shocks, Span span) {
        this.twins = twins;
        baseline = new Recorder(economy, shocks);
        policy = new Recorder(economy, shocks);
        chronicle = new Chronicle(economy, shocks, span);
    }

    @Override
    public Frame runYear() {
        Twins.Year year = twins.runYear(baseline, policy);
        Recorder shocked = year.shared() ? baseline : policy;
        double[][] baselineRows = withTallies(baseline, year.baseline());
        double[][] policyRows = withTallies(shocked, year.policy());
        if (!year.shared()) {
            policy.enterGains(baselineRows, policyRows);
        }
        return new Frame(baselineRows, policyRows, chronicle.entries(year, baseline.commuters(), shocked.commuters()));
    }

    private static double[][] withTallies(Recorder recorder, YearBook book) {
        double[][] rows = recorder.finished();
        System.arraycopy(book.tallies(), 0, rows, Detail.FIRST_TALLY, book.tallies().length);
        return rows;
    }

    @Override
    public void archive(Archive archive) {
        twins.archive(archive);
    }
}
