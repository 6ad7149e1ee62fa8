package placesim.equilibrium.regional;

import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;

/** What firms charge and how many jobs they want. It is the one part of theory that knows what the sectors are. */
interface Production {
    static Production of(Economy economy, Stocks stocks, ThreadPool pool) {
        return economy.sectors() instanceof IndustrySectors industries
                ? new IndustryProduction(economy, industries, stocks, pool)
                : new TwoSectorProduction(economy, stocks);
    }

    /** ln p̂, of what households buy other than housing. It needs the wage rate. */
    double logConsumerPrice(Conditions now, int place);

    /** The same for what the local government buys. */
    double logPublicPrice(Conditions now, int place);

    /** Enters the jobs that every sector wants. It needs every place's spending. */
    void takeOrders(Conditions now);

    /** Moves its own stocks on by a month. */
    default void advance() {}

    /** How many unknowns it adds to the long run. Each is 0 at the start. */
    default int unknowns() {
        return 0;
    }

    /** Takes its unknowns, which begin at an index of x. */
    default void suppose(double[] x, int from) {}

    /** Writes what its unknowns are under some conditions. */
    default void guess(Conditions near, double[] x, int from) {}

    /** Writes the errors of its own equations, each of which has a slope of about 1 in its own unknown. */
    default void residuals(Conditions now, double[] f, int from) {}

    /** Sets the incumbents' positions to where they would rest, given that they hold this many jobs in all. */
    void rest(Conditions now, int place, double jobs);

    /**
     * Roughly how a place answers at the start, which steers the search for the long run.
     *
     * @param wage percent fewer jobs wanted for one percent more pay, with spending fixed
     * @param income percent more jobs wanted for one percent more income of residents
     * @param price percent dearer living for one percent more pay, with rents fixed
     */
    record Elasticities(double wage, double income, double price) {}

    Elasticities elasticities(int place);
}
