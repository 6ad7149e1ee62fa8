package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.BUILDING_RATE;
import static placesim.core.regional.Parameter.FIRM_REVIEW_RATE;
import static placesim.core.regional.Parameter.JOB_REVIEW_RATE;
import static placesim.core.regional.Parameter.PARTICIPATION_RATE;
import static placesim.core.regional.Parameter.RENT_SPEED;
import static placesim.core.regional.Parameter.WAGE_SPEED;
import static placesim.core.regional.Quantity.FIRST_RESIDENTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import placesim.core.Flows;
import placesim.core.Logs;
import placesim.core.SolverException;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Observer;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyCalendar;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;

/**
 * The agents' rates applied to fractions, in monthly steps. Everything responds to the state at the start of the month.
 *
 * <pre>
 * dN[n,i]/dt = P(i|n) (Σm R[m] go[m,n] + ρ R[n]) − N[n,i] (Σm go[n,m] + ρ)
 * </pre>
 */
public final class ExpectedPath {
    private static final double MONTH = 1.0 / 12;

    private final Economy economy;
    private final Policy policy;
    private final ThreadPool pool;
    private final PolicyCalendar calendar;
    private final Stocks stocks;
    private final Accounts accounts;
    private final Migration migration;
    private final Hiring hiring;
    private final double firmStep;
    private final double rentStep;
    private final double buildingStep;

    private int month;

    /** A path from the start. Without shocks it is the baseline, which has the background alone. */
    public ExpectedPath(Economy economy, Policy policy, boolean withShocks) {
        this(economy, policy, withShocks, ThreadPool.SERIAL);
    }

    /** The same, with the industries shared among threads. */
    public ExpectedPath(Economy economy, Policy policy, boolean withShocks, ThreadPool pool) {
        this.pool = pool;
        this.economy = economy;
        this.policy = policy;
        calendar = new PolicyCalendar(policy, withShocks, economy.size());
        stocks = new Stocks(economy);
        accounts = new Accounts(economy, stocks, pool);
        migration = new Migration(economy, pool);
        hiring = new Hiring(economy, policy, stocks, accounts, migration);
        firmStep = Logs.monthlyStep(economy.get(FIRM_REVIEW_RATE));
        rentStep = Logs.monthlyStep(economy.get(RENT_SPEED));
        buildingStep = Logs.monthlyStep(economy.get(BUILDING_RATE));

        accounts.countAttached();
    }

    /** Gives every place a multiple of its households, and changes nothing else. */
    public void multiplyHouseholds(double factor) {
        Arrays.setAll(stocks.commuters, link -> factor * stocks.commuters[link]);
        accounts.countAttached();
    }

    public void runYear(Observer observer) {
        if (month == policy.firstMonth()) {
            markFirstResidents();
        }
        Conditions now = accounts.conditions();
        for (int step = 0; step < 12; step++, month++) {
            // The starting economy is a steady state, so there is nothing to work out until a shock acts.
            boolean atRest = calendar.isUntouched(month);
            if (!atRest || step == 0) {
                accounts.assess(calendar.policyValues(month));
                requireFinite(now);
            }
            observer.month(now);
            if (!atRest) {
                advance(now);
            } else {
                if (month >= policy.firstMonth() || step == 0) {
                    moveAtRest(now);
                }
                hiring.stepAtRest(now);
            }
        }
        accounts.assess(now.policyValues());
        requireFinite(now);
        if (observer.readsEstablishments()) {
            EstablishmentCount.enter(stocks, now);
        }
        hiring.enterPlantStaff(now);
        observer.yearEnd(now);
        calendar.review(month - 1, now);
    }

    private void markFirstResidents() {
        Flows commuting = economy.commuting();
        shockedPlaces()
                .forEach(n ->
                        stocks.firstResidents[n] = Arrays.stream(stocks.commuters, commuting.first(n), commuting.end(n))
                                .sum());
    }

    private void requireFinite(Conditions now) {
        for (int n = 0; n < economy.size(); n++) {
            double publicSpending = now.get(Quantity.PUBLIC_SPENDING, n);
            if (publicSpending < 0 || !Double.isFinite(now.get(Quantity.UTILITY, n) + accounts.logRentBill(n))) {
                throw new SolverException("The expected path breaks down in "
                        + economy.data(n).place().label()
                        + " in year " + (month / 12 + 1) + ": "
                        + (publicSpending < 0
                                ? "the local government owes more than it collects. Pay for the policy another way."
                                : "an income or a price is no longer positive and finite. Make the shock or its tax"
                                        + " smaller, or move the parameters back toward their defaults."));
            }
        }
    }

    private void advance(Conditions now) {
        migration.assess(now, stocks);
        hiring.prepare(now);
        double[] rechosen = economy.get(PARTICIPATION_RATE) < 1 ? rechosen(now) : new double[0];
        accounts.forEachPlace(n -> {
            moveHouseholds(now, n);
            adjust(now, n);
        });
        for (int sector = 0; sector < stocks.positions.length; sector++) {
            adjustPositions(now.policyValues(), sector);
        }
        double[] attached = accounts.countAttached();
        for (int i = 0; i < rechosen.length; i++) {
            approach(stocks.participation, i, accounts.participationWanted(i), rechosen[i] / attached[i]);
        }
        hiring.step(now, attached);
        accounts.production().advance();
    }

    /** Moves cancel out at rest, but they still carry the first residents away. */
    private void moveAtRest(Conditions now) {
        migration.assess(now, stocks);
        for (int n = 0; n < economy.size(); n++) {
            moveFirstResidents(n);
            now.set(FIRST_RESIDENTS, n, stocks.firstResidents[n]);
        }
    }

    private void moveFirstResidents(int n) {
        stocks.firstResidents[n] +=
                MONTH * (migration.firstResidentArrivals(n) - migration.leavingRate(n) * stocks.firstResidents[n]);
    }

    private void adjustPositions(PolicyValues policyValues, int sector) {
        double[] positions = stocks.positions[sector];
        double[] closed = stocks.closed[sector];
        for (int i = 0; i < positions.length; i++) {
            approach(positions, i, accounts.positionsWanted(sector, i), firmStep);
            approach(closed, i, policyValues.get(PolicyVariable.CLOSED, sector, i), firmStep);
        }
    }

    /** Wages, rents, buildings and the rules' own stocks. */
    private void adjust(Conditions now, int n) {
        PolicyValues policyValues = now.policyValues();
        double tightness = stocks.positions(n) / now.get(Quantity.LABOR_FORCE, n);
        double clearingRent = accounts.logRentBill(n) - Logs.log(stocks.housing[n]);
        double housingWanted = StrictMath.exp(accounts.housingElasticity(policyValues, n) * stocks.logRent[n]);
        stocks.unmatched[n] = 0;
        for (Rule rule : accounts.rules()) {
            housingWanted = Math.max(housingWanted, rule.leastHousing(now, n));
            stocks.unmatched[n] =
                    Math.max(stocks.unmatched[n], rule.leastUnemployment(now, n) * now.get(Quantity.LABOR_FORCE, n));
        }
        stocks.logWage[n] += MONTH * economy.get(WAGE_SPEED) * (tightness - economy.employmentRate(n));
        approach(stocks.logRent, n, clearingRent, rentStep);
        approach(stocks.housing, n, housingWanted, buildingStep);

        for (Rule rule : accounts.rules()) {
            rule.advance(now, n);
        }
    }

    private void moveHouseholds(Conditions now, int n) {
        double leaving = migration.leavingRate(n);
        accounts.choose(n, 1 - MONTH * (leaving + economy.get(JOB_REVIEW_RATE)), choosers(now, n));
        moveFirstResidents(n);
    }

    /** Households of a home that pick a workplace this month: those who arrive and those who review. */
    private double choosers(Conditions now, int n) {
        return MONTH * (migration.arrivals(n) + economy.get(JOB_REVIEW_RATE) * now.get(Quantity.HOUSEHOLDS, n));
    }

    /** By workplace, the households that pick it this month, and so decide anew whether to look for work. */
    private double[] rechosen(Conditions now) {
        Flows commuting = economy.commuting();
        double[] rechosen = new double[economy.size()];
        for (int n = 0; n < economy.size(); n++) {
            double choosers = choosers(now, n);
            for (int link = commuting.first(n), end = commuting.end(n); link < end; link++) {
                rechosen[commuting.destination(link)] += choosers * accounts.choice(n, link);
            }
        }
        return rechosen;
    }

    private static void approach(double[] stock, int place, double target, double share) {
        stock[place] += share * (target - stock[place]);
    }

    public PolicyCalendar calendar() {
        return calendar;
    }

    public int yearsRun() {
        return month / 12;
    }

    /** The conditions before any year has run. */
    Conditions atStart() {
        accounts.assess(calendar.policyValues(0));
        return accounts.conditions();
    }

    /** The conditions at the end of the last year run. */
    Conditions conditions() {
        return accounts.conditions();
    }

    /** The policy of the coming month. */
    PolicyValues policyValues() {
        return calendar.policyValues(month);
    }

    boolean isPolicySettled() {
        return calendar.isSettled(month);
    }

    IntStream shockedPlaces() {
        return policy.shockedPlaces();
    }

    Economy economy() {
        return economy;
    }

    ThreadPool pool() {
        return pool;
    }
}
