package placesim.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import placesim.core.engine.MonthlySchedule.Phase;

class EngineTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0005, 0.02, 0.15, 0.9, 1})
    void eachAgentsClockFiresWithItsChance(double chance) {
        EventClock clock = new EventClock(chance);
        IntList woken = new IntList();
        int months = 4_000;
        int[] byTenth = new int[10];
        for (int month = 0; month < months; month++) {
            clock.fire(new Draws(1).key("test", month), 500, 2_500, woken);
            int[] agents = woken.toArray();
            assertThat(IntStream.range(1, agents.length).allMatch(k -> agents[k] > agents[k - 1]))
                    .isTrue();
            Arrays.stream(agents).forEach(agent -> byTenth[(agent - 500) / 200]++);
        }
        double trials = 200.0 * months;
        for (int fired : byTenth) {
            assertThat((double) fired)
                    .isCloseTo(trials * chance, within(4 * Math.sqrt(trials * chance * (1 - chance))));
        }
    }

    @Property(tries = 30, seed = "6")
    void anAliasTablePicksInProportion(@ForAll long seed) {
        double[] weights = new SplittableRandom(seed)
                .doubles(9)
                .map(weight -> weight * weight * weight)
                .toArray();
        AliasTable table = new AliasTable(new int[] {0, 2, 9}, weights);
        int[] picked = new int[9];
        IntStream.range(0, 100_000).forEach(draw -> picked[table.pick(1, Draws.bits(seed, draw))]++);
        double total = Arrays.stream(weights, 2, 9).sum();
        for (int outcome = 0; outcome < 9; outcome++) {
            double expected = outcome < 2 ? 0 : 100_000 * weights[outcome] / total;
            assertThat((double) picked[outcome])
                    .isCloseTo(expected, within(5 * Math.sqrt(expected) + (outcome < 2 ? 0 : 2)));
        }
    }

    @Test
    void aCopiedTimelineGoesOnInOrder() {
        List<String> log = new ArrayList<>();
        Supplier<MonthlySchedule> build = () -> {
            MonthlySchedule schedule = new MonthlySchedule(
                    1,
                    Phase.monthly("market", month -> log.add("market " + month)),
                    Phase.monthly("agents", month -> log.add("agents " + month)),
                    Phase.yearly("review", month -> log.add("review " + month)));
            return schedule;
        };
        MonthlySchedule first = build.get();
        IntStream.range(0, 11).forEach(month -> first.runMonth());
        MonthlySchedule second = build.get();
        Stateful.copy(first, second);
        log.clear();
        second.runMonth();
        second.runMonth();
        assertThat(log).containsExactly("market 11", "agents 11", "review 11", "market 12", "agents 12");
    }

    @Test
    void aCrewThrowsTheFailureOfItsLowestTask() {
        try (ThreadPool pool = new ThreadPool(3)) {
            assertThatThrownBy(() -> pool.forEach(1000, Long.MAX_VALUE, task -> {
                        if (task >= 400) {
                            throw new IllegalStateException("task " + task);
                        }
                    }))
                    .hasMessage("task 400");
        }
    }

    @Test
    void everyTaskOfEveryBatchIsDoneOnceBeforeTheNextBegins() {
        int[] done = new int[37];
        try (ThreadPool pool = new ThreadPool(4)) {
            for (int batch = 1; batch <= 3_000; batch++) {
                pool.forEach(done.length, Long.MAX_VALUE, task -> done[task]++);
                assertThat(done).containsOnly(batch);
            }
        }
    }

    @Test
    void aHelperThatRunsOutOfMemoryFailsTheBatch() {
        Thread caller = Thread.currentThread();
        CompletableFuture<Void> helped = new CompletableFuture<>();
        try (ThreadPool pool = new ThreadPool(2)) {
            assertThatThrownBy(() -> pool.forEach(2, Long.MAX_VALUE, task -> {
                        if (Thread.currentThread().equals(caller)) {
                            helped.orTimeout(1, TimeUnit.MINUTES).join();
                        } else {
                            helped.complete(null);
                            throw new OutOfMemoryError("full");
                        }
                    }))
                    .isInstanceOf(OutOfMemoryError.class);
        }
    }
}
