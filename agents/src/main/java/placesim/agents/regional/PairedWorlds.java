package placesim.agents.regional;

import org.jspecify.annotations.Nullable;
import placesim.core.engine.Archive;
import placesim.core.engine.Stateful;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Observer;

/**
 * A baseline world and a policy world on the same draws. Until the first shock there is only one, since they would be
 * the same; the policy world is then copied from it.
 */
public final class PairedWorlds implements Stateful {
    /** Below this many rows, threads would spend a month's batch waking up, so each takes a whole world instead. */
    private static final int SMALL_WORLD = 3_000_000;

    private final WorldSetup setup;
    private final long seed;
    private final ThreadPool pool;
    private final ThreadPool poolOfWorld;
    private final RegionalWorld baseline;
    private @Nullable RegionalWorld policy;

    public PairedWorlds(WorldSetup setup, long seed, ThreadPool pool) {
        this.setup = setup;
        this.seed = seed;
        this.pool = pool;
        poolOfWorld = setup.rows() < SMALL_WORLD ? ThreadPool.SERIAL : pool;
        baseline = new RegionalWorld(setup, false, seed, poolOfWorld);
    }

    /**
     * The records of one year.
     *
     * @param index counted from 0
     * @param shared whether the two worlds were still one, so that only the baseline's observer was called
     */
    public record Year(int index, YearRecord baseline, YearRecord policy, boolean shared) {}

    /** The threads that one world's month may use. */
    public ThreadPool poolOfWorld() {
        return poolOfWorld;
    }

    public Year runYear(Observer ofBaseline, Observer ofPolicy) {
        if (baseline.month() == 0) {
            baseline.start();
        }
        if (baseline.month() == setup.policy().firstMonth()) {
            baseline.markEveOfShock();
            policy = new RegionalWorld(setup, true, seed, poolOfWorld);
            Stateful.copy(baseline, policy);
        }
        int index = baseline.month() / 12;
        if (policy == null) {
            YearRecord record = runYear(baseline, ofBaseline);
            return new Year(index, record, record, true);
        }
        RegionalWorld[] worlds = {baseline, policy};
        YearRecord[] records = new YearRecord[2];
        long shareable = poolOfWorld.threads() == 1 ? setup.rows() : 0;
        pool.forEach(
                2, shareable, world -> records[world] = runYear(worlds[world], world == 0 ? ofBaseline : ofPolicy));
        return new Year(index, records[0], records[1], false);
    }

    private static YearRecord runYear(RegionalWorld world, Observer observer) {
        for (int month = 0; month < 12; month++) {
            world.runMonth(observer);
        }
        return world.yearRecord();
    }

    /** Between years only. */
    @Override
    public void archive(Archive archive) {
        archive.part("baseline", baseline);
        if (baseline.month() > setup.policy().firstMonth()) {
            if (policy == null) {
                policy = new RegionalWorld(setup, true, seed, poolOfWorld);
            }
            archive.part("policy", policy);
        }
    }
}
