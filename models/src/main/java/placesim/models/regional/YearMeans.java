package placesim.models.regional;

import static placesim.core.regional.Quantity.HOUSING_INDEX;
import static placesim.core.regional.Quantity.RENT_INDEX;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Observer;
import placesim.core.regional.PolicyVariable;
import placesim.equilibrium.regional.ExpectedPath;

/**
 * One world's conditions over a year, as the mean of its months. Dollars and gains are worked out from these.
 *
 * @param commuters N, by commuting link
 * @param buildingCost by place, the yearly cost of the housing above its starting stock, in dollars
 * @param landRent by place, r̂ Ĥ Q0 in dollars a year
 */
record YearMeans(Conditions conditions, double[] commuters, double[] buildingCost, double[] landRent) {
    YearMeans(Economy economy) {
        this(
                new Conditions(economy),
                new double[economy.commuting().links()],
                new double[economy.size()],
                new double[economy.size()]);
    }

    /** An observer that keeps nothing but each year's means, and hands them to a reader. */
    static Observer keeper(Economy economy, Consumer<YearMeans> reader) {
        return new Observer() {
            private YearMeans means = new YearMeans(economy);

            @Override
            public void month(Conditions now) {
                means.add(now, 1.0 / 12);
            }

            @Override
            public boolean readsEstablishments() {
                return false;
            }

            @Override
            public void yearEnd(Conditions now) {
                reader.accept(means);
                means = new YearMeans(economy);
            }
        };
    }

    /** Runs a path on by a year. */
    static YearMeans ofNextYear(ExpectedPath path, Economy economy) {
        List<YearMeans> year = new ArrayList<>();
        path.runYear(keeper(economy, year::add));
        return year.get(0);
    }

    /** Adds a moment that holds for a share of the year. */
    void add(Conditions now, double share) {
        Economy economy = now.economy();
        conditions.add(now, share);
        for (int link = 0; link < commuters.length; link++) {
            commuters[link] += share * now.commuters(link);
        }
        for (int n = 0; n < economy.size(); n++) {
            // The area under the supply curve: Q0 (Ĥ^(1+1/η) − 1) / (1 + 1/η).
            double housing = now.get(HOUSING_INDEX, n);
            double elasticity = economy.housingElasticity(n) + now.get(PolicyVariable.ELASTICITY_CHANGE, n);
            double cost =
                    elasticity > 0 ? (Logs.power(housing, 1 + 1 / elasticity) - 1) / (1 + 1 / elasticity) : housing - 1;
            buildingCost[n] += share * economy.rentBill(n) * cost;
            landRent[n] += share * economy.rentBill(n) * now.get(RENT_INDEX, n) * housing;
        }
    }
}
