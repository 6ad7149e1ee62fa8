package placesim.core;

import java.util.Arrays;
import java.util.List;

/** Great-circle distances between the centres of places. */
public final class Distances {
    private final double[] positions;

    public Distances(List<Place> places) {
        positions = places.stream()
                .flatMapToDouble(place -> Arrays.stream(place.position()))
                .toArray();
    }

    /** The straight line through the Earth, squared, in km². It ranks pairs as {@link #km} does, and is cheaper. */
    public double squaredChord(int a, int b) {
        double x = positions[3 * a] - positions[3 * b];
        double y = positions[3 * a + 1] - positions[3 * b + 1];
        double z = positions[3 * a + 2] - positions[3 * b + 2];
        return x * x + y * y + z * z;
    }

    public double km(int a, int b) {
        double diameter = 2 * Place.EARTH_RADIUS_KM;
        return diameter * StrictMath.asin(Math.min(1, Math.sqrt(squaredChord(a, b)) / diameter));
    }

    public boolean within(int a, int b, double km) {
        return squaredChord(a, b) <= km * km && km(a, b) <= km;
    }
}
