package placesim.models.regional;

import java.util.List;
import java.util.Optional;
import placesim.agents.regional.PairedWorlds;
import placesim.agents.regional.WorldSetup;
import placesim.core.InputException;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;
import placesim.core.regional.Policy;
import placesim.scenarios.Provenance;
import placesim.scenarios.input.MessageText;
import placesim.scenarios.model.AnalyticSolution;
import placesim.scenarios.model.CheckedSeries;
import placesim.scenarios.model.Estimates;
import placesim.scenarios.model.Findings;
import placesim.scenarios.model.HeadlineApproximation;
import placesim.scenarios.model.Replication;
import placesim.scenarios.model.ResultLayout;
import placesim.scenarios.model.Study;
import placesim.scenarios.model.YearFrame;
import placesim.scenarios.model.YearSpan;

/** A scenario of the regional model. */
public record RegionalStudy(
        Economy economy,
        Policy policy,
        YearSpan span,
        int householdsPerAgent,
        ResultLayout layout,
        AppraisalTerms appraisal,
        OutsideResponse outside,
        IncomeDistribution distribution,
        boolean isUsEconomy,
        List<String> shockSentences,
        List<Provenance> provenance)
        implements Study {

    @Override
    public List<CheckedSeries> checkedSeries() {
        return new RegionalChecks(this).state();
    }

    @Override
    public List<CheckedSeries> checkedFindings() {
        return new RegionalChecks(this).findings();
    }

    @Override
    public List<String> uncheckedFindings() {
        return List.of("what becomes of particular workers, which only the agents give");
    }

    @Override
    public boolean fitsCheckpointFormat1() {
        return false;
    }

    @Override
    public int firstShockYear() {
        return Math.min(span.years(), policy.firstMonth() / 12);
    }

    @Override
    public AnalyticSolution solve(ThreadPool pool) {
        return new RegionalSolver(this, pool).solve();
    }

    @Override
    public List<YearFrame> expectedPath(ThreadPool pool) {
        return new RegionalSolver(this, pool).path(policy);
    }

    @Override
    public double screeningKm() {
        return isUsEconomy ? UsEconomy.SCREENING_KM : 0;
    }

    @Override
    public Optional<HeadlineApproximation> shortcut() {
        return LongRunShortcut.suits(this) ? Optional.of(new LongRunShortcut(economy, outside)) : Optional.empty();
    }

    @Override
    public long bytesNeeded(int threads) {
        long rows = WorldSetup.rows(economy, span.years(), householdsPerAgent);
        if (rows > WorldSetup.MOST_AGENTS) {
            throw new InputException("This run has " + MessageText.count(rows, "agent")
                    + ", and the limit is 2 billion. Set households_per_agent to "
                    + (rows / WorldSetup.MOST_AGENTS + 1) * householdsPerAgent + " or more.");
        }
        return WorldSetup.bytesNeeded(economy, span.years(), householdsPerAgent, threads);
    }

    @Override
    public String howToShrink(long times) {
        return "Keep fewer places, or sample by making households_per_agent " + times + " times as large.";
    }

    @Override
    public Replication replicate(long seed, ThreadPool pool) {
        WorldSetup setup = new WorldSetup(economy, policy, span.years(), householdsPerAgent);
        return new RegionalReplication(new PairedWorlds(setup, seed, pool), this);
    }

    @Override
    public Findings appraise(AnalyticSolution theory, Estimates estimates) {
        Findings findings = new Findings();
        ReportContext report = new ReportContext(
                this, new RegionalLayout(economy), theory.details(RegionalSolver.Details.class), estimates, findings);
        if (economy.sectors() instanceof IndustrySectors sectors) {
            new IndustryReport(report, sectors).writeTables(theory.longRun());
        }
        if (policy.shocks().isEmpty()) {
            findings.say("The scenario has no shocks, so every effect is zero.");
            return findings;
        }
        FiscalNote note = new FiscalNote(report);
        if (note.leads()) {
            note.write();
        }
        new OverviewReport(report).write();
        new ForecastReport(report).write();
        new JobsReport(report).write();
        if (economy.sectors() instanceof IndustrySectors sectors) {
            new IndustryReport(report, sectors).write();
        }
        new PeopleReport(report).write();
        new GainsReport(report).write();
        if (!note.leads()) {
            note.write();
        }
        new FiscalReport(report).write();
        new ComparableReport(report).write();
        return findings;
    }
}
