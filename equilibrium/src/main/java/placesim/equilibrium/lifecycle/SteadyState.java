package placesim.equilibrium.lifecycle;

import static placesim.core.Vectors.minus;
import static placesim.core.Vectors.plus;
import static placesim.core.lifecycle.LifecycleEconomy.EDUCATIONS;
import static placesim.core.lifecycle.LifecycleEconomy.UNIT;
import static placesim.core.lifecycle.LifecycleEconomy.YEARS_SINCE_LEAVING_HOME;
import static placesim.core.lifecycle.LifecycleParameter.COHORT_SIZE;
import static placesim.core.lifecycle.LifecycleParameter.DEPRECIATION;
import static placesim.core.lifecycle.YearTotal.DISPOSABLE_INCOME;
import static placesim.core.lifecycle.YearTotal.FEDERAL_REVENUE;
import static placesim.core.lifecycle.YearTotal.PEOPLE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import placesim.core.lifecycle.ContinuationValues;
import placesim.core.lifecycle.LifecycleEconomy;
import placesim.core.lifecycle.PriceList;
import placesim.core.lifecycle.StartingPoint;
import placesim.core.lifecycle.YearConditions;
import placesim.core.lifecycle.YearTotals;

/**
 * The economy before anything changes. Rents are given, so land takes their place among the unknowns, and the federal
 * government's capital joins them.
 */
record SteadyState(StartingPoint start, Stocks stocks, double residual) {
    private static final double TOLERANCE = 1e-10;
    private static final int WARMING_ROUNDS = 12;

    static SteadyState solve(BackwardInduction planner) {
        LifecycleEconomy economy = planner.economy();
        YearConditions conditions = new YearConditions(economy, List.of(), 0);
        Decisions decisions = planner.blankDecisions();
        UnaryOperator<double[]> errors =
                unknowns -> attempt(planner, conditions, decisions, unknowns).errors();
        double[] guess = firstGuess(economy);
        // Short steps toward the prices that would clear bring every market within reach of Newton's.
        for (int round = 0; round < WARMING_ROUNDS; round++) {
            guess = plus(guess, 0.2, errors.apply(guess));
        }
        Broyden.Root root = new Broyden()
                .solve(
                        errors,
                        guess,
                        TOLERANCE,
                        () ->
                                "No prices were found that clear the markets of the starting steady state. A sector may be empty in some region. Try parameters nearer the defaults, or a larger solver.experience_grid.");
        Attempt found = attempt(planner, conditions, decisions, root.x());
        List<double[]> parents =
                Collections.nCopies(YEARS_SINCE_LEAVING_HOME, found.start().parents());
        return new SteadyState(
                found.start(), new Stocks(found.people(), parents, found.start().capital()), root.residual());
    }

    private record Attempt(StartingPoint start, PopulationDistribution people, double[] errors) {}

    private static Attempt attempt(
            BackwardInduction planner, YearConditions conditions, Decisions decisions, double[] unknowns) {
        LifecycleEconomy economy = planner.economy();
        int regions = economy.regions();
        int last = unknowns.length - 1;
        double[] logs = unknowns.clone();
        double[] land = new double[regions];
        for (int region = 0; region < regions; region++) {
            land[region] = StrictMath.exp(unknowns[LogPrices.rent(regions, region)]);
            logs[LogPrices.rent(regions, region)] =
                    StrictMath.log(economy.region(region).rent());
        }
        double capital = unknowns[last] * UNIT * economy.get(COHORT_SIZE) * economy.ages();
        logs[last] = 0;
        PriceList prices = LogPrices.list(regions, logs);
        ContinuationValues plan = planner.decideForGood(new RealPayoffs(economy, prices, conditions, 0), decisions);
        PopulationDistribution people = PopulationDistribution.steady(planner, decisions);
        YearTotals totals = people.supply(decisions, conditions);
        double[] errors = minus(LogPrices.of(MarketClearing.clear(economy, conditions, land, capital, totals)), logs);
        double everyone = totals.total(PEOPLE);
        errors[last] = (totals.total(FEDERAL_REVENUE) / economy.get(DEPRECIATION) - capital) / (UNIT * everyone);
        double income = totals.total(DISPOSABLE_INCOME) / everyone;
        return new Attempt(new StartingPoint(prices, plan, land, capital, people.parents(), income), people, errors);
    }

    private static double[] firstGuess(LifecycleEconomy economy) {
        int regions = economy.regions();
        double[] guess = new double[LogPrices.rent(regions, 2 * regions) + EDUCATIONS + 1];
        Arrays.fill(guess, StrictMath.log(0.1 * UNIT));
        Arrays.fill(guess, 0, LogPrices.rent(regions, 0), StrictMath.log(0.8 * UNIT));
        for (int region = 0; region < regions; region++) {
            double people = economy.region(region).homeShare() * economy.get(COHORT_SIZE) * economy.ages();
            guess[LogPrices.rent(regions, region)] = StrictMath.log(0.2 * UNIT * people);
        }
        guess[guess.length - 1] = 0.5;
        return guess;
    }
}
