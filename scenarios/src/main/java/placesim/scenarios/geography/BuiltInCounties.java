package placesim.scenarios.geography;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import placesim.core.Distances;
import placesim.core.Place;
import placesim.scenarios.input.Inputs;
import placesim.scenarios.input.Mistakes;

/** Tells whether a user's places are US counties. */
public final class BuiltInCounties {
    /** A user's centre for a county may be its seat or its centre of population. */
    private static final double SAME_PLACE_KM = 100;

    private BuiltInCounties() {}

    /** Whether most of the places have a county's code and lie where that county does. */
    public static boolean match(List<Place> places) {
        Map<String, Place> counties = new HashMap<>();
        PlacesTable.builtIn(new Inputs(Path.of("")), new Mistakes())
                .places()
                .forEach(county -> counties.put(county.id(), county));
        long matching = places.stream()
                .filter(place -> Optional.ofNullable(counties.get(place.id()))
                        .filter(county -> new Distances(List.of(place, county)).within(0, 1, SAME_PLACE_KM))
                        .isPresent())
                .count();
        return 2 * matching > places.size();
    }
}
