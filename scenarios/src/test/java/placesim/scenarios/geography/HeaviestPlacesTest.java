package placesim.scenarios.geography;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HeaviestPlacesTest {
    @Property(seed = "1", tries = 200)
    void picksWhatAFullSortWould(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int places,
            @ForAll @IntRange(min = 1, max = 80) int wanted) {
        Random random = new Random(seed);
        double[] reach = random.doubles(places)
                .map(draw -> draw < 0.1 ? 0 : Math.exp(12 * draw))
                .toArray();
        double[] squares = random.doubles(places)
                .map(draw -> draw < 0.1 ? Double.POSITIVE_INFINITY : 1e6 * draw)
                .toArray();
        int[] sorted = IntStream.range(0, places)
                .filter(place -> reach[place] / squares[place] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -reach[place] / squares[place]))
                .limit(wanted)
                .mapToInt(place -> place)
                .sorted()
                .toArray();
        assertThat(Arrays.stream(HeaviestPlaces.of(reach, squares, wanted))
                        .sorted()
                        .toArray())
                .isEqualTo(sorted);
    }
}
