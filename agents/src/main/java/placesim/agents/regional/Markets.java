package placesim.agents.regional;

import static placesim.core.regional.Parameter.BENEFIT_RATE;
import static placesim.core.regional.Parameter.COMMUTING_DISPERSION;
import static placesim.core.regional.Parameter.HOUSING_SHARE;
import static placesim.core.regional.Parameter.MILITARY_HOUSING_SPENDING;
import static placesim.core.regional.Parameter.MILITARY_LOCAL_SPENDING;
import static placesim.core.regional.Parameter.MOVING_HORIZON;
import static placesim.core.regional.Parameter.NONWORKER_INCOME;
import static placesim.core.regional.Parameter.PARTICIPATION_RATE;
import static placesim.core.regional.Parameter.PUBLIC_GOODS_WEIGHT;
import static placesim.core.regional.Parameter.RENT_SPEED;
import static placesim.core.regional.Parameter.TASTE_DISPERSION;
import static placesim.core.regional.Parameter.WAGE_SPEED;
import static placesim.core.regional.Quantity.ATTACHED;
import static placesim.core.regional.Quantity.BASE_HOUSING_SPENDING;
import static placesim.core.regional.Quantity.BASE_SPENDING;
import static placesim.core.regional.Quantity.FIRST_RESIDENTS;
import static placesim.core.regional.Quantity.HOUSEHOLDS;
import static placesim.core.regional.Quantity.HOUSEHOLD_SPENDING;
import static placesim.core.regional.Quantity.HOUSING_INDEX;
import static placesim.core.regional.Quantity.INCOME;
import static placesim.core.regional.Quantity.JOB_PROSPECTS;
import static placesim.core.regional.Quantity.LABOR_FORCE;
import static placesim.core.regional.Quantity.LUMP_SUM_PAID;
import static placesim.core.regional.Quantity.NET_INCOME;
import static placesim.core.regional.Quantity.NONWORKER_SUPPORT;
import static placesim.core.regional.Quantity.PRICE_INDEX;
import static placesim.core.regional.Quantity.PRODUCTIVITY_INDEX;
import static placesim.core.regional.Quantity.PUBLIC_PRICE_INDEX;
import static placesim.core.regional.Quantity.PUBLIC_SPENDING;
import static placesim.core.regional.Quantity.PURCHASING_POWER;
import static placesim.core.regional.Quantity.RENT_BILL;
import static placesim.core.regional.Quantity.RENT_INDEX;
import static placesim.core.regional.Quantity.TAXABLE_SALES;
import static placesim.core.regional.Quantity.UTILITY;
import static placesim.core.regional.Quantity.WAGE_INDEX;
import static placesim.core.regional.SectorQuantity.JOBS;
import static placesim.core.regional.SectorQuantity.PAYROLL;

import java.util.Map;
import placesim.core.Flows;
import placesim.core.Logs;
import placesim.core.SolverException;
import placesim.core.engine.Archive;
import placesim.core.engine.Stateful;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;

/**
 * The monthly markets. They count what the agents have done, post what follows from it, and move wages and rents a
 * step toward balance. They solve for nothing. The symbols are those of docs/model.md.
 */
final class Markets implements Stateful {
    /** A place of a few agents can empty by chance. Its indices stop here, so that it stays finite and can refill. */
    private static final double LEAST_INDEX = 0.01;

    /** Positions at this multiple of a place's starting size would only fill the memory with vacancies. */
    private static final double RUNAWAY = 1000;

    private final WorldSetup setup;
    private final Economy economy;
    private final Households households;
    private final LaborMarkets labor;
    private final Landowners landowners;
    private final Governments governments;
    private final GoodsMarket goods;
    private final Map<String, AgentRule> rulesByName;
    private final AgentRule[] rules;
    private final ThreadPool pool;
    private final Conditions now;
    private final PostedUtilities posted;
    private final double[] logWage;
    private final double[] logRent;
    private final double[] attraction;
    private final double[] incomePerHousehold;
    private final double[] militaryPayPerHousehold;
    private final double[] looking;
    private final double[] tightness;
    private final double[] logClearingRent;
    private final double monthlyRentStep;

    Markets(
            WorldSetup setup,
            Households households,
            LaborMarkets labor,
            Landowners landowners,
            Governments governments,
            ThreadPool pool) {
        this.setup = setup;
        this.households = households;
        this.labor = labor;
        this.landowners = landowners;
        this.governments = governments;
        this.pool = pool;
        economy = setup.economy();
        goods = GoodsMarket.of(economy);
        rulesByName = AgentRule.of(economy);
        rules = rulesByName.values().toArray(AgentRule[]::new);
        now = new Conditions(economy);
        posted = new PostedUtilities(economy);
        logWage = new double[economy.size()];
        logRent = new double[economy.size()];
        attraction = new double[economy.size()];
        incomePerHousehold = new double[economy.size()];
        militaryPayPerHousehold = new double[economy.size()];
        looking = new double[economy.size()];
        tightness = new double[economy.size()];
        logClearingRent = new double[economy.size()];
        monthlyRentStep = -StrictMath.expm1(-setup.get(RENT_SPEED) / 12);
    }

    Conditions conditions() {
        return now;
    }

    PostedUtilities posted() {
        return posted;
    }

    /** The job seekers of a workplace whom no employer will reach this month. */
    double unmatched(int place) {
        double most = 0;
        for (AgentRule rule : rules) {
            most = Math.max(most, rule.unmatched(now, place));
        }
        return most;
    }

    double leastHousing(int place) {
        double most = 0;
        for (AgentRule rule : rules) {
            most = Math.max(most, rule.leastHousing(now, place));
        }
        return most;
    }

    void meet(PolicyValues policyValues) {
        double perAgent = setup.householdsPerAgent();
        now.begin(policyValues, link -> perAgent * households.onLink(link));
        int places = economy.size();
        pool.forEach(places, 20L * places, this::countJobs);
        double lumpSumTax = governments.payForPolicies(now, this::residents);
        // A tax that some homes escape counts in the choice of a home, and not of a workplace.
        double commonTax = economy.jurisdictions().everyonePays() ? lumpSumTax : 0;
        pool.forEach(places, 20L * places, i -> postPay(i, commonTax));
        governments.balanceStates(now, this::residents, this::residentsIncome);
        pool.forEach(places, economy.commuting().links(), n -> {
            countResidents(n, economy.jurisdictions().paysLumpSum(n) ? lumpSumTax : 0);
            governments.collectAndSpend(now, n);
            postHome(n);
            for (AgentRule rule : rules) {
                rule.post(now, n);
            }
        });
        goods.postOrders(now, pool);
    }

    private double residents(int n) {
        double agents = 0;
        for (int link = economy.commuting().first(n); link < economy.commuting().end(n); link++) {
            agents += households.onLink(link);
        }
        return agents * setup.householdsPerAgent();
    }

    private double residentsIncome(int n) {
        double income = 0;
        for (int link = economy.commuting().first(n); link < economy.commuting().end(n); link++) {
            income += households.onLink(link)
                    * incomePerHousehold[economy.commuting().destination(link)];
        }
        return income * setup.householdsPerAgent();
    }

    private void countJobs(int i) {
        JobQueue queue = labor.queue(i);
        labor.count(now, i);
        now.set(WAGE_INDEX, i, StrictMath.exp(logWage[i]));
        for (int sector = 0; sector < economy.sectors().count(); sector++) {
            now.set(
                    PAYROLL,
                    sector,
                    i,
                    now.get(JOBS, sector, i) * economy.sectors().pay(sector, i) * now.get(WAGE_INDEX, i));
        }
        double productivity = 1 + now.get(PolicyVariable.PRODUCTIVITY_CHANGE, i);
        for (AgentRule rule : rules) {
            productivity *= rule.productivity(now, i);
        }
        now.set(PRODUCTIVITY_INDEX, i, productivity);
        int positions = labor.firms(i).positions();
        tightness[i] = positions == 0 && queue.laborForce() == 0
                ? economy.employmentRate(i)
                : positions / (double) Math.max(1, queue.laborForce());
    }

    /** y = w (e + b (1 − e)), and a = (((1 − t) y − T / π0) / ((1 − t) y0))^(1/σC). */
    private void postPay(int i, double lumpSumTax) {
        double laborForce = now.get(LABOR_FORCE, i);
        double employed = laborForce > 0 ? now.employment(i) / laborForce : economy.employmentRate(i);
        double perDollarOfPay = employed + setup.get(BENEFIT_RATE) * (1 - employed);
        // Workplaces are chosen by the going rate. Otherwise, closing a plant that pays little would draw people in.
        double expected = economy.wage(i) * now.get(WAGE_INDEX, i) * perDollarOfPay;
        now.set(JOB_PROSPECTS, i, economy.wage(i) * perDollarOfPay / economy.expectedIncome(i));
        looking[i] = laborForce > 0 ? laborForce / now.get(ATTACHED, i) : 0;
        double kept = economy.taxes(i).takeHome();
        double takeHome =
                (kept * expected - lumpSumTax / setup.get(PARTICIPATION_RATE)) / (kept * economy.expectedIncome(i));
        attraction[i] = Logs.power(Math.max(LEAST_INDEX, takeHome), 1 / setup.get(COMMUTING_DISPERSION));
        incomePerHousehold[i] =
                laborForce > 0 ? now.meanPay(i) * perDollarOfPay * laborForce / now.get(ATTACHED, i) : 0;
        militaryPayPerHousehold[i] = military(i) * economy.wage(i) / economy.attached(i);
    }

    private double military(int i) {
        return economy.military(i) - now.policyValues().get(PolicyVariable.MILITARY_CUT, i);
    }

    /** Adds up residents' income Y, and what they and a base spend: the rent bill Q, and the rest. */
    private void countResidents(int n, double lumpSumTax) {
        Flows commuting = economy.commuting();
        int agents = 0;
        double income = 0;
        double militaryPay = 0;
        double idle = 0;
        for (int link = commuting.first(n), end = commuting.end(n); link < end; link++) {
            int i = commuting.destination(link);
            agents += households.onLink(link);
            idle += households.onLink(link) * (1 - looking[i]);
            income += households.onLink(link) * incomePerHousehold[i];
            militaryPay += commuting.count(link) * militaryPayPerHousehold[i];
        }
        double perAgent = setup.householdsPerAgent();
        PolicyValues policyValues = now.policyValues();
        now.set(HOUSEHOLDS, n, perAgent * agents);
        now.set(FIRST_RESIDENTS, n, perAgent * households.firstResidents(n));
        now.set(INCOME, n, perAgent * income);
        now.set(LUMP_SUM_PAID, n, perAgent * agents * lumpSumTax);
        double idleAtStart = (1 - setup.get(PARTICIPATION_RATE)) * economy.households(n);
        now.set(NONWORKER_SUPPORT, n, setup.get(NONWORKER_INCOME) * economy.wage(n) * (perAgent * idle - idleAtStart));
        double netIncome = governments.takeHome(policyValues, n) * now.get(INCOME, n)
                - now.get(LUMP_SUM_PAID, n)
                - Governments.balancingTaxes(now, n)
                + economy.otherIncome(n)
                + now.get(NONWORKER_SUPPORT, n);
        now.set(NET_INCOME, n, netIncome);
        now.set(TAXABLE_SALES, n, economy.taxableSales(n, netIncome));
        now.set(BASE_HOUSING_SPENDING, n, setup.get(MILITARY_HOUSING_SPENDING) * militaryPay);
        double housingBudget =
                (1 + policyValues.get(PolicyVariable.HOUSING_DEMAND_CHANGE, n)) * setup.get(HOUSING_SHARE) * netIncome
                        + now.get(BASE_HOUSING_SPENDING, n);
        now.set(RENT_BILL, n, housingBudget / (1 + governments.propertyTaxRate(policyValues, n)));
        now.set(RENT_INDEX, n, StrictMath.exp(logRent[n]));
        now.set(HOUSING_INDEX, n, landowners.housing(n));
        double demand = economy.rentBill(n) > 0 ? now.get(RENT_BILL, n) / economy.rentBill(n) : 1;
        logClearingRent[n] = Logs.log(Math.max(LEAST_INDEX, demand) / landowners.housing(n));
        now.set(
                HOUSEHOLD_SPENDING,
                n,
                (1 + policyValues.get(PolicyVariable.LOCAL_DEMAND_CHANGE, n))
                        * economy.sectors().spendingShare()
                        * netIncome
                        / (1 + economy.taxes(n).sales()));
        now.set(BASE_SPENDING, n, setup.get(MILITARY_LOCAL_SPENDING) * military(n) * economy.wage(n));
    }

    /** Ê. */
    static double employmentIndex(Conditions now, int i) {
        return Math.max(LEAST_INDEX, now.employment(i) / now.economy().employment(i));
    }

    /** Shows households what it is worth to live here, V, and whether it pays to work here. */
    private void postHome(int n) {
        double logPrice = goods.logConsumerPrice(now, n);
        double logPublicPrice = goods.logPublicPrice(now, n);
        now.set(PRICE_INDEX, n, StrictMath.exp(logPrice));
        now.set(PUBLIC_PRICE_INDEX, n, StrictMath.exp(logPublicPrice));
        PolicyValues policyValues = now.policyValues();
        double logCostOfLiving =
                setup.get(HOUSING_SHARE) * logRent[n] + economy.sectors().spendingShare() * logPrice;
        double afterTax =
                governments.takeHome(policyValues, n) / economy.taxes(n).takeHome();
        double rentTax = (1 + governments.propertyTaxRate(policyValues, n))
                / (1 + economy.taxes(n).rent());
        double logPurchasingPower = Logs.log(afterTax) - setup.get(HOUSING_SHARE) * Logs.log(rentTax) - logCostOfLiving;

        double access = posted.postWorkplaces(n, attraction) / economy.households(n);
        double utility = setup.get(COMMUTING_DISPERSION) * Logs.log(access)
                + logPurchasingPower
                + Logs.log(1 + policyValues.get(PolicyVariable.AMENITY_CHANGE, n));
        if (economy.revenue(n) > 0 && now.get(HOUSEHOLDS, n) > 0) {
            double perHead =
                    now.get(PUBLIC_SPENDING, n) / economy.revenue(n) * economy.households(n) / now.get(HOUSEHOLDS, n);
            utility += setup.get(PUBLIC_GOODS_WEIGHT) * (Logs.log(Math.max(LEAST_INDEX, perHead)) - logPublicPrice);
        }
        double taxedHere = Governments.balancingTaxes(now, n)
                + (economy.jurisdictions().everyonePays() ? 0 : now.get(LUMP_SUM_PAID, n));
        if (now.get(HOUSEHOLDS, n) > 0) {
            double payPerHousehold = economy.takeHomePay(n) / economy.households(n);
            utility += Logs.log(Math.max(LEAST_INDEX, 1 - taxedHere / now.get(HOUSEHOLDS, n) / payPerHousehold));
        }
        now.set(UTILITY, n, utility);

        // A payment made once counts as its share of the income of the years that a mover looks ahead.
        double horizonIncome = setup.get(MOVING_HORIZON) * economy.takeHomePay(n) / economy.households(n);
        double tasteScale = setup.get(TASTE_DISPERSION);
        posted.postHome(
                n,
                (policyValues.get(PolicyVariable.MOVE_IN, n) / horizonIncome + utility) / tasteScale,
                (policyValues.get(PolicyVariable.MOVE_OUT, n) / horizonIncome - utility) / tasteScale);

        now.set(PURCHASING_POWER, n, logPurchasingPower);
        double participation = 1;
        for (AgentRule rule : rules) {
            participation *= rule.participation(now, n);
        }
        posted.postParticipation(n, participation);
    }

    /** d ln w / dt = φ (positions / L − e0), and ln r̂ closes its gap to ln(Q̂ / Ĥ), both as the month began. */
    void adjustPrices() {
        goods.closeMonth();
        for (int i = 0; i < economy.size(); i++) {
            logWage[i] += setup.get(WAGE_SPEED) / 12 * (tightness[i] - economy.employmentRate(i));
            logRent[i] += monthlyRentStep * (logClearingRent[i] - logRent[i]);
            for (AgentRule rule : rules) {
                rule.advance(now, i);
            }

            if (!Double.isFinite(logWage[i] + logRent[i] + now.get(UTILITY, i))
                    || tightness[i] * now.get(LABOR_FORCE, i)
                            > RUNAWAY
                                    * (economy.attached(i)
                                            + now.get(PolicyVariable.OPENED, i)
                                            + 100.0 * setup.householdsPerAgent())) {
                throw new SolverException("The agents' market in "
                        + economy.data(i).place().label()
                        + " runs away. Lower wage_speed, make the shock smaller or phase it in with 'over'.");
            }
        }
    }

    @Override
    public void archive(Archive archive) {
        archive.column("log_wage", logWage);
        archive.column("log_rent", logRent);
        archive.part("goods", goods);
        rulesByName.forEach(archive::part);
    }
}
