package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.LOCAL_LABOR_SHARE;
import static placesim.core.regional.Parameter.SUPPLIER_SPENDING;
import static placesim.core.regional.Parameter.TRADABLE_LABOR_SHARE;
import static placesim.core.regional.Parameter.VARIETY_ELASTICITY;
import static placesim.core.regional.Quantity.BASE_SPENDING;
import static placesim.core.regional.Quantity.CONSTRUCTION;
import static placesim.core.regional.Quantity.HOUSEHOLD_SPENDING;
import static placesim.core.regional.Quantity.PRODUCTIVITY_INDEX;
import static placesim.core.regional.Quantity.PUBLIC_SPENDING;
import static placesim.core.regional.Quantity.SUPPLIER_SALES;
import static placesim.core.regional.Quantity.WAGE_INDEX;
import static placesim.core.regional.SectorQuantity.JOBS_WANTED;
import static placesim.core.regional.TwoSectors.LOCAL;
import static placesim.core.regional.TwoSectors.PLANT;
import static placesim.core.regional.TwoSectors.TRADABLE;

import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.TwoSectors;

/**
 * Zou's tradable and local firms. With the labor cost c = ŵ (1 − s), and local spending S:
 *
 * <pre>
 * NT = NT0 B̂^(σT−1) c^−(1 + hT (σT−1))        NN = κ hN S / (c w0)        p̂ = c^hN
 * </pre>
 */
final class TwoSectorProduction implements Production {
    private final Economy economy;
    private final TwoSectors sectors;
    private final Stocks stocks;

    TwoSectorProduction(Economy economy, Stocks stocks) {
        this.economy = economy;
        this.stocks = stocks;
        sectors = (TwoSectors) economy.sectors();
    }

    private double logCost(Conditions now, int i) {
        return stocks.logWage[i] + Logs.log(1 - now.get(PolicyVariable.SUBSIDY, i));
    }

    @Override
    public double logConsumerPrice(Conditions now, int place) {
        return economy.get(LOCAL_LABOR_SHARE) * logCost(now, place);
    }

    @Override
    public double logPublicPrice(Conditions now, int place) {
        return logConsumerPrice(now, place);
    }

    @Override
    public void takeOrders(Conditions now) {
        for (int i = 0; i < economy.size(); i++) {
            double laborCost = economy.wage(i) * now.get(WAGE_INDEX, i) * (1 - now.get(PolicyVariable.SUBSIDY, i));
            double supplies = now.get(PolicyVariable.PROCUREMENT, i)
                    + now.get(PolicyVariable.AID, i)
                    + now.get(CONSTRUCTION, i)
                    + economy.get(SUPPLIER_SPENDING)
                            * laborCost
                            * (stocks.positions[TRADABLE][i] + stocks.positions[PLANT][i]);
            double spending = now.get(HOUSEHOLD_SPENDING, i)
                    + (now.get(BASE_SPENDING, i) + supplies)
                    + now.get(PUBLIC_SPENDING, i);
            now.set(SUPPLIER_SALES, i, supplies);
            now.set(JOBS_WANTED, TRADABLE, i, tradableWanted(now, i));
            now.set(
                    JOBS_WANTED,
                    LOCAL,
                    i,
                    sectors.localRetention(i) * economy.get(LOCAL_LABOR_SHARE) * spending / laborCost);
        }
    }

    private double tradableWanted(Conditions now, int i) {
        return sectors.jobs(TRADABLE, i)
                * Logs.power(now.get(PRODUCTIVITY_INDEX, i), economy.get(VARIETY_ELASTICITY) - 1)
                * StrictMath.exp(-tradableElasticity() * logCost(now, i));
    }

    private double tradableElasticity() {
        return 1 + economy.get(TRADABLE_LABOR_SHARE) * (economy.get(VARIETY_ELASTICITY) - 1);
    }

    @Override
    public void rest(Conditions now, int place, double jobs) {
        stocks.positions[TRADABLE][place] = tradableWanted(now, place) * Accounts.openShare(now, TRADABLE, place);
        stocks.positions[LOCAL][place] = jobs - stocks.positions[TRADABLE][place];
    }

    @Override
    public Elasticities elasticities(int place) {
        double tradable = sectors.jobs(TRADABLE, place) / economy.employment(place);
        return new Elasticities(
                tradable * tradableElasticity() + (1 - tradable),
                0.7 * (1 - tradable),
                sectors.spendingShare() * economy.get(LOCAL_LABOR_SHARE));
    }
}
