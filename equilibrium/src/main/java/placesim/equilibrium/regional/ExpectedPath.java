package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.BUILDING_RATE;
import static placesim.core.regional.Parameter.DEPRECIATION_RATE;
import static placesim.core.regional.Parameter.FIRM_REVIEW_RATE;
import static placesim.core.regional.Parameter.JOB_REVIEW_RATE;
import static placesim.core.regional.Parameter.MEMORY_RATE;
import static placesim.core.regional.Parameter.PARTICIPATION_RATE;
import static placesim.core.regional.Parameter.RENT_SPEED;
import static placesim.core.regional.Parameter.WAGE_SPEED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import placesim.core.Flows;
import placesim.core.SolverException;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Lever;
import placesim.core.regional.Levers;
import placesim.core.regional.Observer;
import placesim.core.regional.Parameter;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyCalendar;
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
    private final PolicyCalendar calendar;
    private final Stocks stocks;
    private final Accounts accounts;
    private final Migration migration;
    private final List<PlantStaff> plants;
    private int month;

    /** A path from the start. Without shocks it is the baseline, which has the background alone. */
    public ExpectedPath(Economy economy, Policy policy, boolean withShocks) {
        this.economy = economy;
        this.policy = policy;
        calendar = new PolicyCalendar(policy, withShocks, economy.size());
        stocks = new Stocks(economy);
        accounts = new Accounts(economy);
        migration = new Migration(economy);
        plants = Stream.concat(policy.background().stream(), policy.shocks().stream())
                .filter(shock -> shock.amounts().containsKey(Lever.OPENED))
                .flatMapToInt(shock -> Arrays.stream(shock.places()))
                .distinct()
                .mapToObj(place -> new PlantStaff(economy, place))
                .toList();
    }

    public void runYear(Observer observer) {
        if (month == policy.firstMonth()) {
            markFirstResidents();
        }
        Conditions now = accounts.conditions();
        for (int step = 0; step < 12; step++, month++) {
            accounts.assess(stocks, calendar.levers(month));
            requireFinite(now);
            observer.month(now);
            advance(now);
        }
        accounts.assess(stocks, now.levers());
        requireFinite(now);
        EstablishmentCount.enter(stocks, now);
        plants.forEach(plant -> now.set(Quantity.PLANT_JOBS_LOCAL, plant.place(), plant.residents()));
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
        Levers levers = now.levers();
        migration.assess(now, stocks);
        List<PlantStaff.Snapshot> before = plants.stream()
                .map(plant -> plant.snapshot(stocks, now.get(Quantity.ATTACHED, plant.place())))
                .toList();
        double[][] quits = plants.isEmpty() ? new double[0][] : quitChances();
        double[] rechosen = get(PARTICIPATION_RATE) < 1 ? rechosen(now) : new double[0];

        double firmStep = closes(FIRM_REVIEW_RATE);
        double rentStep = closes(RENT_SPEED);
        double buildingStep = closes(BUILDING_RATE);
        double memoryStep = closes(MEMORY_RATE);
        for (int n = 0; n < economy.size(); n++) {
            moveHouseholds(now, n);
            double tightness = stocks.positions(n) / now.get(Quantity.LABOR_FORCE, n);
            double clearingRent = accounts.logRentBill(n) - StrictMath.log(stocks.housing[n]);
            double housingWanted = StrictMath.exp(accounts.housingElasticity(levers, n) * stocks.logRent[n]);
            stocks.logWage[n] += MONTH * get(WAGE_SPEED) * (tightness - economy.employmentRate(n));
            approach(stocks.logRent, n, clearingRent, rentStep);
            approach(stocks.housing, n, housingWanted, buildingStep);
            approach(stocks.tradable, n, accounts.tradableJobsWanted(n), firmStep);
            approach(stocks.local, n, accounts.localJobsWanted(n), firmStep);
            approach(stocks.plant, n, levers.get(Lever.OPENED, n), firmStep);
            approach(stocks.closed, n, levers.get(Lever.CLOSED, n), firmStep);
            approach(stocks.memory, n, now.employment(n) / economy.employment(n), memoryStep);
            stocks.publicCapital[n] +=
                    MONTH * (levers.get(Lever.AID, n) - get(DEPRECIATION_RATE) * stocks.publicCapital[n]);
        }
        if (rechosen.length == 0 && plants.isEmpty()) {
            return;
        }
        double[] attached = accounts.countAttached(stocks);
        for (int i = 0; i < rechosen.length; i++) {
            approach(stocks.participation, i, accounts.lookingWanted(i), rechosen[i] / attached[i]);
        }
        for (int k = 0; k < plants.size(); k++) {
            int i = plants.get(k).place();
            double opened = levers.get(Lever.OPENED, i);
            double reserved = opened > 0 ? levers.get(Lever.RESERVED, i) / opened : 0;
            plants.get(k)
                    .step(
                            before.get(k),
                            plants.get(k).snapshot(stocks, attached[i]),
                            quits[0][i],
                            quits[1][i],
                            reserved);
        }
    }

    private void moveHouseholds(Conditions now, int n) {
        double leaving = migration.leavingRate(n);
        accounts.choose(stocks, n, 1 - MONTH * (leaving + get(JOB_REVIEW_RATE)), choosers(now, n));
        stocks.firstResidents[n] += MONTH * (migration.firstResidentArrivals(n) - leaving * stocks.firstResidents[n]);
    }

    /** Households of a home that pick a workplace this month: those who arrive and those who review. */
    private double choosers(Conditions now, int n) {
        return MONTH * (migration.arrivals(n) + get(JOB_REVIEW_RATE) * now.get(Quantity.HOUSEHOLDS, n));
    }

    /** By workplace, the households that pick it this month, and so decide anew whether to look for work. */
    private double[] rechosen(Conditions now) {
        Flows commuting = economy.commuting();
        double[] rechosen = new double[economy.size()];
        for (int n = 0; n < economy.size(); n++) {
            for (int link = commuting.first(n); link < commuting.end(n); link++) {
                rechosen[commuting.destination(link)] += choosers(now, n) * accounts.choice(n, link);
            }
        }
        return rechosen;
    }

    /** By workplace, the chance of leaving it this month: first for its residents, then for its commuters. */
    private double[][] quitChances() {
        Flows commuting = economy.commuting();
        double[][] quits = new double[2][economy.size()];
        double[] commuters = new double[economy.size()];
        for (int n = 0; n < economy.size(); n++) {
            for (int link = commuting.first(n); link < commuting.end(n); link++) {
                int i = commuting.destination(link);
                double chance =
                        MONTH * (migration.leavingRate(n) + get(JOB_REVIEW_RATE) * (1 - accounts.choice(n, link)));
                if (i == n) {
                    quits[0][i] = chance;
                } else {
                    quits[1][i] += chance * stocks.commuters[link];
                    commuters[i] += stocks.commuters[link];
                }
            }
        }
        Arrays.setAll(quits[1], i -> commuters[i] > 0 ? quits[1][i] / commuters[i] : 0);
        return quits;
    }

    private static void approach(double[] stock, int place, double target, double share) {
        stock[place] += share * (target - stock[place]);
    }

    /** The share of a gap that a month closes, at a yearly rate. */
    private double closes(Parameter rate) {
        return -StrictMath.expm1(-MONTH * get(rate));
    }

    private double get(Parameter parameter) {
        return economy.parameters().get(parameter);
    }

    public int yearsRun() {
        return month / 12;
    }

    /** The conditions at the end of the last year run. */
    Conditions conditions() {
        return accounts.conditions();
    }

    /** The policy of the coming month. */
    Levers levers() {
        return calendar.levers(month);
    }

    boolean isPolicySettled() {
        return calendar.isSettled(month);
    }

    IntStream shockedPlaces() {
        boolean[] shocked = policy.shocked(economy.size());
        return IntStream.range(0, economy.size()).filter(place -> shocked[place]);
    }

    Economy economy() {
        return economy;
    }
}
