package placesim.agents.regional;

import org.jspecify.annotations.Nullable;
import placesim.core.engine.Archive;
import placesim.core.engine.Crew;
import placesim.core.engine.Stateful;
import placesim.core.regional.Observer;

/**
 * A baseline world and a policy world on the same draws. Until the first shock there is only one, since they would be
 * the same; the policy world is then copied from it.
 */
public final class Twins implements Stateful {
    /** Below this many rows, threads would spend a month's batch waking up, so each takes a whole world instead. */
    private static final int SMALL_WORLD = 3_000_000;

    private final Setting setting;
    private final long seed;
    private final Crew crew;
    private final Crew crewOfWorld;
    private final World baseline;
    private @Nullable World policy;

    public Twins(Setting setting, long seed, Crew crew) {
        this.setting = setting;
        this.seed = seed;
        this.crew = crew;
        crewOfWorld = setting.rows() < SMALL_WORLD ? new Crew(1) : crew;
        baseline = new World(setting, false, seed, crewOfWorld);
    }

    /**
     * The records of one year.
     *
     * @param index counted from 0
     * @param shared whether the two worlds were still one, so that only the baseline's observer was called
     */
    public record Year(int index, YearBook baseline, YearBook policy, boolean shared) {}

    public Year runYear(Observer ofBaseline, Observer ofPolicy) {
        if (baseline.month() == 0) {
            baseline.found();
        }
        if (baseline.month() == setting.policy().firstMonth()) {
            baseline.markEveOfShock();
            policy = new World(setting, true, seed, crewOfWorld);
            Stateful.copy(baseline, policy);
        }
        int index = baseline.month() / 12;
        if (policy == null) {
            YearBook book = runYear(baseline, ofBaseline);
            return new Year(index, book, book, true);
        }
        World[] worlds = {baseline, policy};
        YearBook[] books = new YearBook[2];
        long shareable = crewOfWorld.threads() == 1 ? setting.rows() : 0;
        crew.forEach(2, shareable, world -> books[world] = runYear(worlds[world], world == 0 ? ofBaseline : ofPolicy));
        return new Year(index, books[0], books[1], false);
    }

    private static YearBook runYear(World world, Observer observer) {
        for (int month = 0; month < 12; month++) {
            world.runMonth(observer);
        }
        return world.yearBook();
    }

    /** Between years only. */
    @Override
    public void archive(Archive archive) {
        baseline.archive(archive);
        if (baseline.month() > setting.policy().firstMonth()) {
            if (policy == null) {
                policy = new World(setting, true, seed, crewOfWorld);
            }
            policy.archive(archive);
        }
    }
}
