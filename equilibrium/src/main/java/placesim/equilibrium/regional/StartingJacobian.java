package placesim.equilibrium.regional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyValues;
import placesim.equilibrium.IncompleteLu;

/**
 * The slopes of the {@link LongRun}'s equations in the starting economy with two sectors, by differences. They only steer the
 * search, so a place is taken to move none but those that it shares commuters with. Places that have no such neighbour in
 * common are then nudged together, and a country takes a few hundred residuals instead of three for each place.
 */
public final class StartingJacobian {
    private static final double NUDGE = 1e-6;

    /** Slopes below this are left out, and so are links that carry less than this share of a home or a workplace. */
    private static final double FAINT = 3e-3;

    private final Economy economy;
    private final LongRun equations;
    private final int places;
    private final double[] atRest;
    private final List<TreeMap<Integer, Double>> rows;

    private StartingJacobian(Economy economy) {
        this.economy = economy;
        places = economy.size();
        equations = new LongRun(economy, new PolicyValues(places));
        atRest = equations.residual(new double[3 * places + 2]);
        rows = Stream.generate(TreeMap<Integer, Double>::new)
                .limit(atRest.length)
                .toList();
    }

    public static IncompleteLu factorise(Economy economy) {
        StartingJacobian jacobian = new StartingJacobian(economy);
        jacobian.enterPlaces();

        jacobian.enterCommonUnknowns();
        return new IncompleteLu(jacobian.rows);
    }

    /** Each place among its own. */
    private BitSet[] neighbours() {
        BitSet[] neighbours = new BitSet[places];
        Arrays.setAll(neighbours, place -> new BitSet());
        economy.commuting().forEach((home, work, count) -> {
            if (count > FAINT * Math.min(economy.households(home), economy.attached(work))) {
                neighbours[home].set(work);
                neighbours[work].set(home);
            }
        });
        for (int place = 0; place < places; place++) {
            neighbours[place].set(place);
        }
        return neighbours;
    }

    private void enterPlaces() {
        BitSet[] neighbours = neighbours();
        BitSet done = new BitSet();
        while (done.cardinality() < places) {
            List<Integer> together = new ArrayList<>();
            BitSet moved = new BitSet();
            for (int place = done.nextClearBit(0); place < places; place = done.nextClearBit(place + 1)) {
                if (!moved.intersects(neighbours[place])) {
                    moved.or(neighbours[place]);
                    together.add(place);
                    done.set(place);
                }
            }
            for (int unknown = 0; unknown < 3; unknown++) {
                enterColumns(together, unknown, neighbours);
            }
        }
    }

    private void enterColumns(List<Integer> together, int unknown, BitSet[] neighbours) {
        double[] slopes =
                slopes(together.stream().mapToInt(place -> 3 * place + unknown).toArray());
        for (int place : together) {
            neighbours[place].stream().forEach(other -> {
                for (int row = 3 * other; row < 3 * other + 3; row++) {
                    if (other == place || Math.abs(slopes[row]) > FAINT) {
                        rows.get(row).put(3 * place + unknown, slopes[row]);
                    }
                }
            });
        }
    }

    /** V̄ and the tax enter every place's equations. Without an outside world, every place's households enter V̄'s. */
    private void enterCommonUnknowns() {
        for (int column = 3 * places; column < atRest.length; column++) {
            double[] slopes = slopes(column);
            for (int row = 0; row < slopes.length; row++) {
                rows.get(row).put(column, slopes[row]);
            }
        }
        double households = Arrays.stream(economy.byPlace(economy::households)).sum();
        for (int n = 0; n < places && !economy.isOpen(); n++) {
            rows.get(3 * places).put(3 * n + 1, economy.households(n) / households);
        }
    }

    private double[] slopes(int... columns) {
        double[] x = new double[atRest.length];
        Arrays.stream(columns).forEach(column -> x[column] = NUDGE);
        double[] slopes = equations.residual(x);
        Arrays.setAll(slopes, row -> (slopes[row] - atRest[row]) / NUDGE);
        return slopes;
    }
}
