package placesim.agents.regional;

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
import static placesim.core.regional.SectorQuantity.POSITIONS;

import placesim.core.Logs;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.TwoSectors;

/**
 * Tradable firms see their labor cost c = ŵ (1 − s) and their productivity. Local firms see local spending S, and
 * charge p̂ = c^hN.
 */
record TwoSectorMarket(Economy economy) implements GoodsMarket {
    private static double cost(Conditions now, int place) {
        return now.get(WAGE_INDEX, place) * (1 - now.get(PolicyVariable.SUBSIDY, place));
    }

    @Override
    public double logConsumerPrice(Conditions now, int place) {
        return economy.get(LOCAL_LABOR_SHARE) * Logs.log(cost(now, place));
    }

    @Override
    public double logPublicPrice(Conditions now, int place) {
        return logConsumerPrice(now, place);
    }

    @Override
    public void postOrders(Conditions now, ThreadPool pool) {
        TwoSectors sectors = (TwoSectors) economy.sectors();
        double markupTerm = economy.get(VARIETY_ELASTICITY) - 1;
        pool.forEach(economy.size(), 20L * economy.size(), i -> {
            double costPerJob = economy.wage(i) * cost(now, i);
            now.set(
                    SUPPLIER_SALES,
                    i,
                    economy.get(SUPPLIER_SPENDING) * costPerJob * now.sum(POSITIONS, sectors::isTradable, i)
                            + now.get(PolicyVariable.PROCUREMENT, i)
                            + now.get(PolicyVariable.AID, i)
                            + now.get(CONSTRUCTION, i));
            double spending = now.get(HOUSEHOLD_SPENDING, i)
                    + now.get(SUPPLIER_SALES, i)
                    + now.get(BASE_SPENDING, i)
                    + now.get(PUBLIC_SPENDING, i);
            double tradableIndex = Logs.power(now.get(PRODUCTIVITY_INDEX, i), markupTerm)
                    / Logs.power(cost(now, i), 1 + economy.get(TRADABLE_LABOR_SHARE) * markupTerm);
            now.set(JOBS_WANTED, TwoSectors.TRADABLE, i, tradableIndex * sectors.jobs(TwoSectors.TRADABLE, i));
            now.set(
                    JOBS_WANTED,
                    TwoSectors.LOCAL,
                    i,
                    Math.max(0, sectors.localRetention(i) * economy.get(LOCAL_LABOR_SHARE) * spending / costPerJob));
        });
    }
}
