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
    private final Setting setting;
    private final long seed;
    private final Crew crew;
    private final World baseline;
    private @Nullable World policy;

    public Twins(Setting setting, long seed, Crew crew) {
        this.setting = setting;
        this.seed = seed;
        this.crew = crew;
        baseline = new World(setting, false, seed, crew);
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
            policy = new World(setting, true, seed, crew);
            Stateful.copy(baseline, policy);
        }
        int index = baseline.month() / 12;
YearBook baselineBook = runYear(baseline, ofBaseline);
        return policy == null
                ? new Year(index, baselineBook, baselineBook, true)
                : new Year(index, baselineBook, runYear(policy, ofPolicy), false);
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
                policy = new World(setting, true, seed, crew);
            }
            policy.archive(archive);
        }
    }
}
