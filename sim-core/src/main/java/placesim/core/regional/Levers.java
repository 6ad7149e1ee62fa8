package placesim.core.regional;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The policy in force at one moment: every {@link Lever} in every place. */
public final class Levers {
    /** Null for a lever that nothing has moved. */
    private final double[] @Nullable [] columns = new double[Lever.values().length][];

    private final int places;

    public Levers(int places) {
        this.places = places;
    }

    public double get(Lever lever, int place) {
        double[] column = columns[lever.ordinal()];
        return column == null ? 0 : column[place];
    }

    /** Whether the lever is moved anywhere. */
    public boolean uses(Lever lever) {
        return columns[lever.ordinal()] != null;
    }

    /** Lays a shock over these levers, at a fraction of its full size. */
    public void apply(Shock shock, double strength) {
        shock.amounts().forEach((lever, amounts) -> {
            for (int k = 0; k < amounts.length; k++) {
                add(lever, shock.places()[k], strength * amounts[k]);
            }
        });
    }

    public void add(Lever lever, int place, double amount) {
        if (amount == 0) {
            return;
        }
        if (!uses(lever)) {
            columns[lever.ordinal()] = new double[places];
        }
        columns[lever.ordinal()][place] = lever.combine(get(lever, place), amount);
    }

    public Levers copy() {
        Levers copy = new Levers(places);
        for (Lever lever : Lever.values()) {
            if (uses(lever)) {
                copy.columns[lever.ordinal()] = columns[lever.ordinal()].clone();
            }
        }
        return copy;
    }

    public boolean sameAs(Levers other) {
        return Arrays.deepEquals(columns, other.columns);
    }
}
