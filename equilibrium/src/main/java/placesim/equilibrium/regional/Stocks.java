package placesim.equilibrium.regional;

import placesim.core.regional.Economy;
import placesim.core.regional.Parameter;

/** The state of the economy in fractions of households and jobs. It starts at the baseline. */
final class Stocks {
    /** N, by commuting link. */
    final double[] commuters;

    /** By workplace, the share of its households that look for work. */
    final double[] participation;

    /** Positions of the tradable firms that were there at the start. */
    final double[] tradable;

    final double[] plant;
    final double[] local;

    /** Those of the first two kinds of position that stand vacant in a labor shortage. */
    final double[] tradableVacant;

    final double[] plantVacant;
    final double[] closed;
    final double[] logWage;
    final double[] logRent;
    final double[] housing;

    /** m: the fading average of Ê. */
    final double[] memory;

    /** K: public capital that aid has built, in dollars. */
    final double[] publicCapital;

    /** Households a year that moved in and out, as of the last month. */
    final double[] movingIn;

    final double[] movingOut;
    final double[] firstResidents;

    Stocks(Economy economy) {
        int places = economy.size();
        commuters = economy.commuting().counts();
        participation = economy.byPlace(i -> economy.parameters().get(Parameter.PARTICIPATION_RATE));
        tradable = economy.byPlace(economy::tradableJobs);
        plant = new double[places];
        local = economy.byPlace(economy::localJobs);
        tradableVacant = new double[places];
        plantVacant = new double[places];
        closed = new double[places];
        logWage = new double[places];
        logRent = new double[places];
        housing = economy.byPlace(n -> 1);
        memory = economy.byPlace(i -> 1);
        publicCapital = new double[places];
        movingIn = new double[places];
        movingOut = new double[places];
        firstResidents = new double[places];
    }

    double positions(int workplace) {
        return tradable[workplace] + plant[workplace] + local[workplace];
    }
}
