package placesim.equilibrium.regional;

import static placesim.core.regional.Quantity.LOCAL_BALANCING_TAX;
import static placesim.core.regional.Quantity.STATE_BALANCING_TAX;
import static placesim.core.regional.Quantity.STATE_MOVING_PAID;
import static placesim.core.regional.Quantity.STATE_SERVICE_CUT;
import static placesim.core.regional.Quantity.STATE_SUBSIDY_PAID;
import static placesim.core.regional.Quantity.STATE_TAX_FORGONE;
import static placesim.core.regional.SectorQuantity.JOBS;
import static placesim.core.regional.SectorQuantity.PAYROLL;

import java.util.Arrays;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Government;
import placesim.core.regional.Incentive;
import placesim.core.regional.Jurisdictions;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.SectorQuantity;

/**
 * What a policy costs each state and local government, and the tax or the cut that pays for it. With C a state's cost in
 * dollars a year and m the share of it that is modelled, its place n bears
 *
 * <pre>
 * m C R̂[n] Y0[n] / Σ R̂ Y0
 * </pre>
 */
record Budgets(Economy economy, Stocks stocks) {
    /** Needs the jobs and payrolls of every workplace, and the earnings of a household that works there. */
    void balance(Conditions now, double[] earnings) {
        Jurisdictions jurisdictions = economy.jurisdictions();
        for (Jurisdictions.State state : jurisdictions.states()) {
            double cost = 0;
            for (int i : state.places()) {
                cost += enterCosts(now, i) + enterTaxForgone(now, i, earnings);
            }
            double rate = cost == 0
                    ? 0
                    : state.modelledShare()
                            * cost
                            / Arrays.stream(state.places())
                                    .mapToDouble(this::taxBase)
                                    .sum();
            for (int n : state.places()) {
                now.set(
                        jurisdictions.state().raisesTaxes() ? STATE_BALANCING_TAX : STATE_SERVICE_CUT,
                        n,
                        rate == 0 ? 0 : rate * taxBase(n));
                if (jurisdictions.local().raisesTaxes()) {
                    now.set(
                            LOCAL_BALANCING_TAX,
                            n,
                            Incentive.net(now, Government.LOCAL, n) - now.get(PolicyVariable.PLANT_TAX, n));
                }
            }
        }
    }

    /** Returns what the state pays in one place. */
    private double enterCosts(Conditions now, int i) {
        for (Government payer : Government.values()) {
            now.set(Incentive.credits(payer), i, overSectors(now, Incentive.JOB_CREDIT.variable(payer), JOBS, i));
        }
        now.set(STATE_SUBSIDY_PAID, i, overSectors(now, PolicyVariable.STATE_SUBSIDY, PAYROLL, i));
        now.set(
                STATE_MOVING_PAID,
                i,
                now.get(PolicyVariable.STATE_MOVE_IN, i) * stocks.movingIn[i]
                        + now.get(PolicyVariable.STATE_MOVE_OUT, i) * stocks.movingOut[i]);
        return Incentive.net(now, Government.STATE, i)
                + now.get(STATE_SUBSIDY_PAID, i)
                + now.get(STATE_MOVING_PAID, i)
                + now.get(PolicyVariable.STATE_GRANT, i)
                + now.get(PolicyVariable.STATE_AID, i)
                + now.get(PolicyVariable.STATE_PROCUREMENT, i);
    }

    /** −Δt Y, for one home. */
    private double enterTaxForgone(Conditions now, int n, double[] earnings) {
        double change = now.get(PolicyVariable.STATE_TAX_CHANGE, n);
        double forgone = change == 0 ? 0 : -change * economy.commuting().sum(n, stocks.commuters, earnings);
        now.set(STATE_TAX_FORGONE, n, forgone);
        return forgone;
    }

    /** Σ rate × base, over a workplace's sectors. */
    static double overSectors(Conditions now, PolicyVariable rate, SectorQuantity base, int i) {
        double dollars = 0;
        for (int sector = 0;
                now.policyValues().uses(rate)
                        && sector < now.economy().sectors().count();
                sector++) {
            dollars += now.policyValues().rate(rate, sector, i) * now.get(base, sector, i);
        }
        return dollars;
    }

    private double taxBase(int n) {
        return households(n) / economy.households(n) * economy.income(n);
    }

    /** R. */
    double households(int n) {
        return economy.commuting().sum(n, stocks.commuters);
    }

    /** What policies add to a place's services, other than by a grant. Dollars a year. */
    static double forServices(Conditions now, int n) {
        return now.get(PolicyVariable.PLANT_TAX, n)
                + now.get(LOCAL_BALANCING_TAX, n)
                - now.get(STATE_SERVICE_CUT, n)
                - Incentive.net(now, Government.LOCAL, n);
    }

    /** The balancing taxes of a place's residents, dollars a year. */
    static double taxes(Conditions now, int n) {
        return now.get(STATE_BALANCING_TAX, n) + now.get(LOCAL_BALANCING_TAX, n);
    }
}
