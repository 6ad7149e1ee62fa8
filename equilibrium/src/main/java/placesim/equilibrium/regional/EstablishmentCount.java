package placesim.equilibrium.regional;

import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.EstablishmentMix;
import placesim.core.regional.Quantity;

/** The expected number of open establishments: shops follow local positions, and a closing takes the largest first. */
final class EstablishmentCount {
    private EstablishmentCount() {}

    static void enter(Stocks stocks, Conditions now) {
        for (int i = 0; i < now.economy().size(); i++) {
            now.set(Quantity.ESTABLISHMENTS, i, expected(now.economy(), stocks, i));
        }
    }

    private static double expected(Economy economy, Stocks stocks, int i) {
        EstablishmentMix tradable = new EstablishmentMix(economy.tradableJobs(i));
        EstablishmentMix local = new EstablishmentMix(economy.localJobs(i));
        double shopIndex =
                Math.min(stocks.local[i] / local.jobs(), EstablishmentMix.sitesPerShop(economy.localJobs(i)));
        double leftToClose = stocks.closed[i] > 0 ? stocks.closed[i] / economy.tradableJobs(i) * tradable.jobs() : 0;
        double open = Math.min(1, stocks.plant[i]);
        for (int sizeClass = 0; sizeClass < EstablishmentMix.classes(); sizeClass++) {
            double size = EstablishmentMix.size(sizeClass);
            double closed = Math.min(tradable.count(sizeClass), Math.floor(leftToClose / size));
            leftToClose = closed < tradable.count(sizeClass) ? 0 : leftToClose - closed * size;
            open += economy.tradableJobs(i) > 0 ? tradable.count(sizeClass) - closed : 0;
            open += local.count(sizeClass) * (size < EstablishmentMix.SHOP_LIMIT ? shopIndex : 1);
        }
        return open;
    }
}
