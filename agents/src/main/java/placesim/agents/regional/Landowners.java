package placesim.agents.regional;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import placesim.core.Logs;
import placesim.core.engine.Archive;
import placesim.core.engine.IntList;
import placesim.core.engine.Stateful;
import placesim.core.regional.Conditions;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;

/** Landowners as a column. Each holds an equal part of a place's starting stock of housing. */
final class Landowners implements Stateful {
    private static final int HOUSEHOLDS_EACH = 50;

    /** Enough that one owner's decision never moves a small place's rent by much. */
    private static final int FEWEST = 100;

    private final WorldSetup setup;
    private final int[] first;

    /** Each owner's stock, over what it started with. */
    private final float[] stock;

    private final double[] totalStock;
    private final IntList woken = new IntList();

    Landowners(WorldSetup setup) {
        this.setup = setup;
        first = new int[setup.places() + 1];
        totalStock = new double[setup.places()];
        for (int n = 0; n < setup.places(); n++) {
            double agents = setup.economy().households(n) / setup.householdsPerAgent();
            totalStock[n] = Math.max(FEWEST, (int) (agents / HOUSEHOLDS_EACH));
            first[n + 1] = first[n] + (int) totalStock[n];
        }
        stock = new float[first[setup.places()]];
        Arrays.fill(stock, 1);
    }

    /** Those whose clock fires build, or let their stock run down, to their share of H0 r̂^η at the posted rent. */
    void build(long clockKey, Conditions posted, IntToDoubleFunction least) {
        for (int n = 0; n < setup.places(); n++) {
            float wanted = (float) Math.max(supplied(posted, n), least.applyAsDouble(n));
            setup.building().fire(clockKey, first[n], first[n + 1], woken);
            for (int k = 0; k < woken.size(); k++) {
                totalStock[n] += (double) wanted - stock[woken.get(k)];
                stock[woken.get(k)] = wanted;
            }
        }
    }

    /** r̂^η. */
    static double supplied(Conditions posted, int place) {
        return Logs.power(
                posted.get(Quantity.RENT_INDEX, place),
                posted.economy().housingElasticity(place) + posted.get(PolicyVariable.ELASTICITY_CHANGE, place));
    }

    /** Ĥ. */
    double housing(int place) {
        return totalStock[place] / (first[place + 1] - first[place]);
    }

    @Override
    public void archive(Archive archive) {
        archive.column("stock", stock);
        archive.column("total_stock", totalStock);
    }
}
