package placesim.equilibrium.lifecycle;

import static placesim.core.Vectors.plus;
import static placesim.core.lifecycle.LifecycleEconomy.SECTORS;
import static placesim.core.lifecycle.LifecycleParameter.FORECAST_RIDGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import placesim.core.lifecycle.ContinuationValues;
import placesim.core.lifecycle.LifecycleEconomy;

/**
 * Prices are forecast by a rule that is fitted to a path. People know the schedule of every announced subsidy, amenity and
 * productivity shock, and lay it over that forecast. They expect the lump-sum tax to stay as it is.
 */
final class VarForecast implements PriceForecast {
    private final KnownShocks known;
    private final LifecycleEconomy economy;
    private final ForecastRule rule;

    VarForecast(KnownShocks known, double[][] path) {
        this.known = known;
        economy = known.planner().economy();
        List<double[]> earlier = new ArrayList<>();
        List<double[]> later = new ArrayList<>();
        for (int year = 1; year + 1 < path.length; year++) {
            if (!known.hidesGrowthIn(year) && !known.hidesGrowthIn(year + 1)) {
                earlier.add(known.growth(year, path[year], path[year - 1]));
                later.add(known.growth(year + 1, path[year + 1], path[year]));
            }
        }
        rule = earlier.isEmpty()
                ? ForecastRule.still(path[0].length - 1 + SECTORS)
                : ForecastRule.fit(earlier, later, economy.get(FORECAST_RIDGE));
    }

    @Override
    public ContinuationValues decide(int year, double[] logPrices, double[] before, Decisions out) {
        BackwardInduction planner = known.planner();
        int smoothFrom = Math.max(1, known.lastStepAhead(year, economy.ages()));
        ForecastHorizons horizons = new ForecastHorizons(
                economy.ages(), smoothFrom, planner.precision().forecastPoints());
        double[][] growth = rule.cumulativeGrowth(lastGrowth(year, logPrices, before), economy.ages());
        List<RealPayoffs> expected = Arrays.stream(horizons.years())
                .mapToObj(ahead -> known.payoffs(year + ahead, grown(year, ahead, logPrices, growth[ahead])))
                .toList();
        ContinuationValues plan = planner.plan(horizons, expected);
        planner.decide(known.payoffs(year, logPrices), plan, out);
        return plan;
    }

    @Override
    public double[] forecast(int year, int ahead, double[] logPrices, double[] before) {
        return grown(year, ahead, logPrices, rule.cumulativeGrowth(lastGrowth(year, logPrices, before), ahead)[ahead]);
    }

    private double[] lastGrowth(int year, double[] logPrices, double[] before) {
        return known.hidesGrowthIn(year) ? rule.usualGrowth() : known.growth(year, logPrices, before);
    }

    private double[] grown(int year, int ahead, double[] logPrices, double[] growth) {
        double[] later = plus(logPrices, 1, growth);
        later[later.length - 1] = logPrices[later.length - 1];
        return known.withBoost(later, year, year + ahead);
    }

    @Override
    public int reach(int year) {
        return economy.ages() - 1;
    }
}
