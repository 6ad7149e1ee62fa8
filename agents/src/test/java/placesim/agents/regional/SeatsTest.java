package placesim.agents.regional;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SeatsTest {
    @Property(seed = "1", tries = 300)
    void eachSeatBelongsToTheSiteThatWasGivenIt(
            @ForAll @Size(max = 30) List<@IntRange(max = 200) Integer> sizes,
            @ForAll @IntRange(max = 2_000) int count) {
        Seats seats = new Seats(count);
        List<Integer> expected = new ArrayList<>();
        for (int site = 0; site <= sizes.size(); site++) {
            int wanted = site < sizes.size() ? sizes.get(site) : count;
            int left = Math.min(wanted, count - expected.size());
            assertThat(seats.give(site, wanted)).isEqualTo(left);
            expected.addAll(Collections.nCopies(left, site));
        }
        assertThat(IntStream.range(0, count).map(seats::site).boxed().toList()).isEqualTo(expected);
    }
}
