package placesim.core.plants;

import java.util.Arrays;
import java.util.List;
import placesim.core.Distances;
import placesim.core.Vectors;

/**
 * How well each pair of places is joined: τ^(1−η), where the trade cost is τ = (km / internal km)^ψ, and 1 at shorter
 * distances. It is the same both ways.
 */
public final class TradeCosts {
    private final double[][] closeness;
    private final double tradeElasticity;

    private TradeCosts(double[][] closeness, double tradeElasticity) {
        this.closeness = closeness;
        this.tradeElasticity = tradeElasticity;
    }

    public static TradeCosts of(PlantEconomy economy) {
        Distances distances = new Distances(economy.places());
        double elasticity = economy.get(PlantParameter.ETA) - 1;
        double decay = -elasticity * economy.get(PlantParameter.PSI);
        double internalKm = economy.get(PlantParameter.INTERNAL_KM);
        double[][] closeness = new double[economy.size()][economy.size()];
        for (int from = 0; from < closeness.length; from++) {
            for (int to = 0; to <= from; to++) {
                closeness[from][to] = StrictMath.pow(Math.max(1, distances.km(from, to) / internalKm), decay);
                closeness[to][from] = closeness[from][to];
            }
        }
        return new TradeCosts(closeness, elasticity);
    }

    /** With the cost of every route into or out of some places changed. Trade within a place costs what it did. */
    public TradeCosts after(List<PlantPolicyValues.TradeCostChange> tradeCostChanges) {
        if (tradeCostChanges.isEmpty()) {
            return this;
        }
        double[][] changed = Arrays.stream(closeness).map(double[]::clone).toArray(double[][]::new);
        for (PlantPolicyValues.TradeCostChange change : tradeCostChanges) {
            double factor = StrictMath.pow(change.factor(), -tradeElasticity);
            for (int from = 0; from < changed.length; from++) {
                for (int to = 0; to < changed.length; to++) {
                    if (from != to
                            && (change.places().get(from) || change.places().get(to))) {
                        changed[from][to] *= factor;
                    }
                }
            }
        }
        return new TradeCosts(changed, tradeElasticity);
    }

    /** For each sector and place n, Σi τ[n,i]^(1−η) × the sector's amount in i. */
    public double[][] gather(double[][] amounts) {
        int places = closeness.length;
        double[][] sums = new double[amounts.length][places];
        // Four rows at a time, and every sector while they are in the cache: the loop is bound by loads and stores.
        int from = 0;
        for (; from + 4 <= places; from += 4) {
            for (int sector = 0; sector < amounts.length; sector++) {
                Vectors.addFourRows(sums[sector], amounts[sector], closeness, from);
            }
        }
        for (; from < places; from++) {
            for (int sector = 0; sector < amounts.length; sector++) {
                Vectors.addTo(sums[sector], amounts[sector][from], closeness[from]);
            }
        }
        return sums;
    }
}
