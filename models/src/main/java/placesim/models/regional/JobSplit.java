package placesim.models.regional;

import placesim.core.engine.Archive;
import placesim.core.engine.Stateful;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;
import placesim.core.regional.Policy;

/** Splits each place's jobs by what pays for them. It watches one world, and decides nothing in it. */
interface JobSplit extends Stateful {
    static JobSplit of(Economy economy, Policy policy, RegionalLayout layout, ThreadPool pool) {
        return economy.sectors() instanceof IndustrySectors industries
                ? new SpendingRounds(economy, industries, policy, layout, pool)
                : new TwoSectorSplit(economy, policy, layout);
    }

    /** Follows a month from the conditions at its start. */
    default void month(Conditions now) {}

    /** Goes to where it would rest under these conditions. */
    default void rest(Conditions now) {}

    /** Enters the civilian jobs of each {@link JobPart} and {@link SupplierBuyer}, but not their totals. */
    void enter(Conditions now, double[][] rows);

    @Override
    default void archive(Archive archive) {}
}
