package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.BENEFIT_RATE;
import static placesim.core.regional.Parameter.COMMUTING_DISPERSION;
import static placesim.core.regional.Parameter.HOUSING_SHARE;
import static placesim.core.regional.Parameter.MILITARY_HOUSING_SPENDING;
import static placesim.core.regional.Parameter.MILITARY_LOCAL_SPENDING;
import static placesim.core.regional.Parameter.NONWORKER_INCOME;
import static placesim.core.regional.Parameter.PARTICIPATION_RATE;
import static placesim.core.regional.Parameter.PUBLIC_GOODS_WEIGHT;
import static placesim.core.regional.Quantity.ATTACHED;
import static placesim.core.regional.Quantity.BASE_HOUSING_SPENDING;
import static placesim.core.regional.Quantity.BASE_SPENDING;
import static placesim.core.regional.Quantity.BENEFITS_PAID;
import static placesim.core.regional.Quantity.EMPLOYMENT;
import static placesim.core.regional.Quantity.FIRST_RESIDENTS;
import static placesim.core.regional.Quantity.HOUSEHOLDS;
import static placesim.core.regional.Quantity.HOUSEHOLD_SPENDING;
import static placesim.core.regional.Quantity.HOUSING_INDEX;
import static placesim.core.regional.Quantity.INCOME;
import static placesim.core.regional.Quantity.INCOME_TAX_PAID;
import static placesim.core.regional.Quantity.JOB_PROSPECTS;
import static placesim.core.regional.Quantity.LABOR_FORCE;
import static placesim.core.regional.Quantity.LUMP_SUM_PAID;
import static placesim.core.regional.Quantity.MOVING_PAID;
import static placesim.core.regional.Quantity.NET_INCOME;
import static placesim.core.regional.Quantity.NONWORKER_SUPPORT;
import static placesim.core.regional.Quantity.PRICE_INDEX;
import static placesim.core.regional.Quantity.PRODUCTIVITY_INDEX;
import static placesim.core.regional.Quantity.PROPERTY_TAX_PAID;
import static placesim.core.regional.Quantity.PUBLIC_PRICE_INDEX;
import static placesim.core.regional.Quantity.PUBLIC_SPENDING;
import static placesim.core.regional.Quantity.PURCHASING_POWER;
import static placesim.core.regional.Quantity.RENT_BILL;
import static placesim.core.regional.Quantity.RENT_INDEX;
import static placesim.core.regional.Quantity.SUBSIDY_PAID;
import static placesim.core.regional.Quantity.TAXABLE_SALES;
import static placesim.core.regional.Quantity.UTILITY;
import static placesim.core.regional.Quantity.WAGE_INDEX;
import static placesim.core.regional.SectorQuantity.CLOSED_JOBS;
import static placesim.core.regional.SectorQuantity.JOBS;
import static placesim.core.regional.SectorQuantity.JOBS_WANTED;
import static placesim.core.regional.SectorQuantity.LABOR_COST;
import static placesim.core.regional.SectorQuantity.PAYROLL;
import static placesim.core.regional.SectorQuantity.POSITIONS;

import java.util.function.IntConsumer;
import placesim.core.Flows;
import placesim.core.Logs;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;
import placesim.core.regional.Sectors;
import placesim.core.regional.Taxes;

/**
 * The accounts of docs/model.md: incomes, budgets, spending and the worth of each place, for given stocks. The long run
 * and the expected path both stand on them. The agents' markets are written separately, so that the check compares two
 * readings of the model.
 */
final class Accounts {
    private final Economy economy;
    private final Sectors sectors;
    private final Flows commuting;
    private final Stocks stocks;
    private final ThreadPool pool;
    private final Production production;
    private final Budgets budgets;
    private final Rule[] rules;
    private final Conditions now;

    /** y at the going rate, whatever the mix of jobs: dollars a year. Workplaces are chosen by it. */
    private final double[] expectedIncome;

    /** a. */
    private final double[] attraction;

    /** Σ N0[n,i] a[i]. */
    private final double[] access;

    private final double[] attached;
    private final double[] earningsPerHousehold;
    private final double[] militaryPerHousehold;

    /** Whether any workplace has military pay now. */
    private boolean hasMilitary;

    Accounts(Economy economy, Stocks stocks, ThreadPool pool) {
        this.economy = economy;
        this.stocks = stocks;
        this.pool = pool;
        sectors = economy.sectors();
        commuting = economy.commuting();
        production = Production.of(economy, stocks, pool);
        budgets = new Budgets(economy, stocks);
        rules = Rule.of(economy).toArray(Rule[]::new);
        now = new Conditions(economy);
        expectedIncome = new double[economy.size()];
        attraction = new double[economy.size()];
        access = new double[economy.size()];
        attached = new double[economy.size()];
        earningsPerHousehold = new double[economy.size()];
        militaryPerHousehold = new double[economy.size()];
    }

    Conditions conditions() {
        return now;
    }

    Production production() {
        return production;
    }

    Rule[] rules() {
        return rules;
    }

    /** For work in which each place writes only its own figures. */
    void forEachPlace(IntConsumer work) {
        pool.forEach(economy.size(), 20L * economy.size(), work);
    }

    /** Works out everything that follows from the stocks under a policy. Needs {@link #countAttached}. */
    void assess(PolicyValues policyValues) {
        assessPrices(policyValues);
        assessWorkplaces();
        double tax = payForPolicies();
        weighWorkplaces(tax);
        assessHomes(tax);
    }

    /** Opens a moment with its wages, rents and prices, and what a dollar of pay then buys against the start. */
    void assessPrices(PolicyValues policyValues) {
        now.begin(policyValues, link -> stocks.commuters[link]);
        for (int n = 0; n < economy.size(); n++) {
            now.set(WAGE_INDEX, n, StrictMath.exp(stocks.logWage[n]));
            now.set(RENT_INDEX, n, StrictMath.exp(stocks.logRent[n]));
            now.set(HOUSING_INDEX, n, stocks.housing[n]);
            double logPrice = production.logConsumerPrice(now, n);
            double incomeTaxFactor = 1
                    - (now.get(PolicyVariable.INCOME_TAX_CHANGE, n) + now.get(PolicyVariable.STATE_TAX_CHANGE, n))
                            / economy.taxes(n).takeHome();
            double rentTaxFactor = 1
                    + now.get(PolicyVariable.PROPERTY_TAX_CHANGE, n)
                            / (1 + economy.taxes(n).rent());
            now.set(PUBLIC_PRICE_INDEX, n, StrictMath.exp(production.logPublicPrice(now, n)));
            now.set(PRICE_INDEX, n, StrictMath.exp(logPrice));
            now.set(
                    PURCHASING_POWER,
                    n,
                    Logs.log(incomeTaxFactor)
                            - economy.get(HOUSING_SHARE) * (stocks.logRent[n] + Logs.log(rentTaxFactor))
                            - sectors.spendingShare() * logPrice);
        }
    }

    /** Adds N up by workplace. */
    double[] countAttached() {
        commuting.sumByDestination(stocks.commuters, attached);
        return attached;
    }

    /** E = min(positions, L), and what follows at each workplace. Needs {@link #countAttached}. */
    void assessWorkplaces() {
        hasMilitary = false;
        for (int sector = 0; sector < sectors.count(); sector++) {
            enterJobs(sector);
        }
        for (int i = 0; i < economy.size(); i++) {
            double laborForce = stocks.participation[i] * attached[i];
            double employment = stocks.employment(i, laborForce);
            now.set(ATTACHED, i, attached[i]);
            now.set(LABOR_FORCE, i, laborForce);
            employ(i, employment);
            expectIncome(i, employment / laborForce);
            double pay = now.meanPay(i);
            earningsPerHousehold[i] = stocks.participation[i] * expectedIncome[i] * (pay / wage(i));
            militaryPerHousehold[i] = militaryPay(i) / economy.attached(i);
            hasMilitary |= militaryPerHousehold[i] != 0;
            now.set(BENEFITS_PAID, i, economy.get(BENEFIT_RATE) * pay * (laborForce - employment));
        }
    }

    /** One sector's positions, jobs and pay in every place. */
    private void enterJobs(int sector) {
        double[] positions = stocks.positions[sector];
        double[] vacant = stocks.vacant[sector];
        System.arraycopy(positions, 0, now.column(POSITIONS, sector), 0, positions.length);
        System.arraycopy(stocks.closed[sector], 0, now.column(CLOSED_JOBS, sector), 0, positions.length);
        double[] jobs = now.column(JOBS, sector);
        double[] payroll = now.column(PAYROLL, sector);
        double[] laborCost = now.column(LABOR_COST, sector);
        double[] wageIndex = now.column(WAGE_INDEX);
        double[] subsidy = now.policyValues().rates(PolicyVariable.SUBSIDY, sector);
        for (int i = 0; i < jobs.length; i++) {
            jobs[i] = positions[i] - vacant[i];
            payroll[i] = jobs[i] * sectors.pay(sector, i) * wageIndex[i];
            laborCost[i] = payroll[i] * (1 - subsidy[i]);
        }
    }

    /** Enters a workplace's jobs, and its productivity B̂: the shock times each rule's factor. */
    void employ(int i, double employment) {
        now.set(EMPLOYMENT, i, employment);
        double productivity = 1 + now.get(PolicyVariable.PRODUCTIVITY_CHANGE, i);
        for (Rule rule : rules) {
            productivity *= rule.productivity(now, i);
        }
        now.set(PRODUCTIVITY_INDEX, i, productivity);
    }

    private double wage(int i) {
        return economy.wage(i) * now.get(WAGE_INDEX, i);
    }

    /** y = w (e + b (1 − e)). */
    void expectIncome(int i, double employmentRate) {
        expectedIncome[i] = wage(i) * (employmentRate + economy.get(BENEFIT_RATE) * (1 - employmentRate));
        now.set(JOB_PROSPECTS, i, expectedIncome[i] / (economy.expectedIncome(i) * now.get(WAGE_INDEX, i)));
    }

    /** Enters what the national government pays, and returns T = (the taxed part of it) / Σ R, over the places that pay. */
    double payForPolicies() {
        double taxed = 0;
        for (int i = 0; i < economy.size(); i++) {
            now.set(SUBSIDY_PAID, i, Budgets.overSectors(now, PolicyVariable.SUBSIDY, PAYROLL, i));
            now.set(
                    MOVING_PAID,
                    i,
                    now.get(PolicyVariable.MOVE_IN, i) * stocks.movingIn[i]
                            + now.get(PolicyVariable.MOVE_OUT, i) * stocks.movingOut[i]);
            taxed += Budgets.overSectors(now, PolicyVariable.TAXED_SUBSIDY, PAYROLL, i)
                    + now.get(PolicyVariable.TAXED_DOLLARS, i)
                    + now.get(PolicyVariable.TAXED_MOVE_IN, i) * stocks.movingIn[i]
                    + now.get(PolicyVariable.TAXED_MOVE_OUT, i) * stocks.movingOut[i];
        }
        return taxed
                / (taxed == 0 || economy.jurisdictions().everyonePays()
                        ? now.total(ATTACHED)
                        : economy.jurisdictions()
                                .lumpSumPayers()
                                .mapToDouble(budgets::households)
                                .sum());
    }

    /** a = (((1 − t) y − T / π0) / ((1 − t) y0))^(1/σC), and its sum over each home's workplaces. */
    void weighWorkplaces(double lumpSumTax) {
        // A tax that some homes escape counts in the choice of a home instead.
        double tax = economy.jurisdictions().everyonePays() ? lumpSumTax : 0;
        for (int i = 0; i < economy.size(); i++) {
            double beforeIncomeTax =
                    tax / economy.get(PARTICIPATION_RATE) / economy.taxes(i).takeHome();
            double relative = (expectedIncome[i] - beforeIncomeTax) / economy.expectedIncome(i);
            attraction[i] = relative > 0 ? Logs.power(relative, 1 / economy.get(COMMUTING_DISPERSION)) : Double.NaN;
        }
        for (int n = 0; n < economy.size(); n++) {
            access[n] = commuting.weightedTotal(n, attraction);
        }
    }

    /** N[n,i] ← kept N[n,i] + choosers P(i|n), for one home. */
    void choose(int home, double kept, double choosers) {
        double perAccess = choosers / access[home];
        for (int link = commuting.first(home), end = commuting.end(home); link < end; link++) {
            stocks.commuters[link] = kept * stocks.commuters[link]
                    + perAccess * commuting.count(link) * attraction[commuting.destination(link)];
        }
    }

    /** P(i|n). */
    double choice(int home, int link) {
        return commuting.count(link) * attraction[commuting.destination(link)] / access[home];
    }

    /** Needs {@link #assessWorkplaces} and {@link #weighWorkplaces}. */
    void assessHomes(double lumpSumTax) {
        budgets.balance(now, earningsPerHousehold);
        forEachPlace(n -> {
            spend(n, economy.jurisdictions().paysLumpSum(n) ? lumpSumTax : 0);
            value(n);
            for (Rule rule : rules) {
                rule.enter(now, n);
            }
        });
        production.takeOrders(now);
    }

    private double militaryPay(int i) {
        return (economy.military(i) - now.get(PolicyVariable.MILITARY_CUT, i)) * economy.wage(i);
    }

    /** Y, X, Q and G for one place. */
    private void spend(int n, double lumpSumTax) {
        double households = commuting.sum(n, stocks.commuters);
        double income = commuting.sum(n, stocks.commuters, earningsPerHousehold);
        double looking = economy.get(PARTICIPATION_RATE) == 1
                ? households
                : commuting.sum(n, stocks.commuters, stocks.participation);
        double residentMilitaryPay = hasMilitary ? commuting.weightedTotal(n, militaryPerHousehold) : 0;
        double newlyIdle = households - looking - (1 - economy.get(PARTICIPATION_RATE)) * economy.households(n);
        now.set(NONWORKER_SUPPORT, n, economy.get(NONWORKER_INCOME) * economy.wage(n) * newlyIdle);
        Taxes taxes = economy.taxes(n);
        double incomeTax = (taxes.localIncome() + now.get(PolicyVariable.INCOME_TAX_CHANGE, n)) * income;
        double net = income
                - incomeTax
                - (taxes.stateIncome() + taxes.nationalIncome()) * income
                + now.get(Quantity.STATE_TAX_FORGONE, n)
                - lumpSumTax * households
                - Budgets.taxes(now, n)
                + economy.otherIncome(n)
                + now.get(NONWORKER_SUPPORT, n);
        double propertyTaxRate = taxes.rent() + now.get(PolicyVariable.PROPERTY_TAX_CHANGE, n);
        double byBase = economy.get(MILITARY_HOUSING_SPENDING) * residentMilitaryPay;
        double rentBill =
                ((1 + now.get(PolicyVariable.HOUSING_DEMAND_CHANGE, n)) * economy.get(HOUSING_SHARE) * net + byBase)
                        / (1 + propertyTaxRate);
        now.set(NET_INCOME, n, net);
        now.set(BASE_HOUSING_SPENDING, n, byBase);
        now.set(TAXABLE_SALES, n, economy.taxableSales(n, net));
        now.set(HOUSEHOLDS, n, households);
        now.set(FIRST_RESIDENTS, n, stocks.firstResidents[n]);
        now.set(INCOME, n, income);
        now.set(INCOME_TAX_PAID, n, incomeTax);
        now.set(LUMP_SUM_PAID, n, lumpSumTax * households);
        now.set(RENT_BILL, n, rentBill);
        now.set(PROPERTY_TAX_PAID, n, propertyTaxRate * rentBill);
        now.set(
                PUBLIC_SPENDING,
                n,
                incomeTax
                        + propertyTaxRate * rentBill
                        + taxes.localSales() * now.get(TAXABLE_SALES, n)
                        + now.get(PolicyVariable.GRANT, n)
                        + Budgets.forServices(now, n));
        now.set(
                HOUSEHOLD_SPENDING,
                n,
                (1 + now.get(PolicyVariable.LOCAL_DEMAND_CHANGE, n))
                        * sectors.spendingShare()
                        * net
                        / (1 + taxes.sales()));
        now.set(BASE_SPENDING, n, economy.get(MILITARY_LOCAL_SPENDING) * militaryPay(n));
    }

    /** V = σC ln Σ (N0/R0) a + ln(purchasing power) + g ln(Ĝ / (p̂ R̂)) + ln Â + ln(1 − taxes of this home / take-home pay). */
    private void value(int n) {
        double utility = economy.get(COMMUTING_DISPERSION) * Logs.log(access[n] / economy.households(n))
                + now.get(PURCHASING_POWER, n)
                + Logs.log(1 + now.get(PolicyVariable.AMENITY_CHANGE, n));
        if (economy.revenue(n) > 0 && economy.get(PUBLIC_GOODS_WEIGHT) > 0) {
            double spendingIndex = now.get(PUBLIC_SPENDING, n) / economy.revenue(n);
            double householdIndex = now.get(HOUSEHOLDS, n) / economy.households(n);
            utility += economy.get(PUBLIC_GOODS_WEIGHT)
                    * (Logs.log(spendingIndex / householdIndex) - Logs.log(now.get(PUBLIC_PRICE_INDEX, n)));
        }
        double ownTaxes =
                Budgets.taxes(now, n) + (economy.jurisdictions().everyonePays() ? 0 : now.get(LUMP_SUM_PAID, n));
        if (ownTaxes != 0) {
            utility += Logs.log(1 - ownTaxes / now.get(HOUSEHOLDS, n) * economy.households(n) / economy.takeHomePay(n));
        }
        now.set(UTILITY, n, utility);
    }

    /** The share of a workplace's households that would look for work, if all chose today. */
    double participationWanted(int i) {
        double share = 1;
        for (Rule rule : rules) {
            share *= rule.participation(now, i);
        }
        return share;
    }

    /** The positions that a sector is moving toward: a plant's size, or what incumbents want, less what is being closed. */
    double positionsWanted(int sector, int i) {
        return sector < sectors.plants()
                ? now.policyValues().get(PolicyVariable.OPENED, sector, i)
                : now.get(JOBS_WANTED, sector, i) * openShare(now, sector, i);
    }

    /** q: the share of a sector's employers that no closing takes. */
    static double openShare(Conditions now, int sector, int i) {
        double closed = now.policyValues().get(PolicyVariable.CLOSED, sector, i);
        return closed == 0 ? 1 : 1 - closed / now.economy().sectors().jobs(sector, i);
    }

    /** ln Q̂. */
    double logRentBill(int n) {
        return economy.rentBill(n) > 0 ? Logs.log(now.get(RENT_BILL, n) / economy.rentBill(n)) : 0;
    }

    double housingElasticity(PolicyValues policyValues, int n) {
        return economy.housingElasticity(n) + policyValues.get(PolicyVariable.ELASTICITY_CHANGE, n);
    }
}
