package placesim.equilibrium.lifecycle;

import static placesim.core.Vectors.minus;
import static placesim.core.lifecycle.LifecycleEconomy.EDUCATIONS;
import static placesim.core.lifecycle.LifecycleEconomy.SECTORS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import placesim.core.lifecycle.LifecycleEconomy;
import placesim.core.lifecycle.LifecycleShock;
import placesim.core.lifecycle.StartingPoint;
import placesim.core.lifecycle.YearConditions;

/**
 * The changes that people have heard of, and what follows from them in each year.
 *
 * @param growthWithoutJumps people do not extrapolate a jump. In a year when a measured shock makes one, they go by the
 *     growth that there would have been without it, so that a shock of no size changes nobody's rule
 */
record KnownShocks(
        BackwardInduction planner,
        StartingPoint start,
        List<LifecycleShock> changes,
        List<YearConditions> byYear,
        Map<Integer, double[]> growthWithoutJumps) {

    /** A year before the start is like the first, as far as trends go. */
    YearConditions in(int year) {
        return byYear.get(Math.max(0, year));
    }

    RealPayoffs payoffs(int year, double[] logPrices) {
        LifecycleEconomy economy = planner.economy();
        return new RealPayoffs(economy, LogPrices.list(economy.regions(), logPrices), in(year), start.income());
    }

    /** Whether news, or a shock's start or end, may make prices jump in a year. */
    boolean jumpsIn(int year) {
        return jumps(changes, year);
    }

    static boolean jumps(List<LifecycleShock> changes, int year) {
        return year <= 0
                || changes.stream()
                        .anyMatch(change -> year == change.announced()
                                || year == change.phasing().first()
                                || year == change.phasing().end());
    }

    /** Whether a jump leaves people with nothing to learn of growth from a year. */
    boolean hidesGrowthIn(int year) {
        return jumpsIn(year) && !growthWithoutJumps.containsKey(year);
    }

    /** Of the prices, less what productivity shocks explain, and then of z. */
    double[] growth(int year, double[] logPrices, double[] before) {
        double[] withoutJump = growthWithoutJumps.get(year);
        if (withoutJump != null) {
            return withoutJump;
        }
        int prices = logPrices.length - 1;
        double[] net = withBoost(minus(logPrices, before), year, year - 1);
        double[] growth = Arrays.copyOf(net, prices + SECTORS);
        for (int sector = 0; sector < SECTORS; sector++) {
            growth[prices + sector] =
                    in(year).sectorProductivity(sector) - in(year - 1).sectorProductivity(sector);
        }
        return growth;
    }

    /** Adds what productivity shocks do to skill prices from one year to another, once capital has followed. */
    double[] withBoost(double[] logPrices, int from, int to) {
        for (int region = 0; region < planner.economy().regions(); region++) {
            for (int sector = 0; sector < SECTORS; sector++) {
                double boost = in(to).boost(region, sector) - in(from).boost(region, sector);
                for (int education = 0; education < EDUCATIONS; education++) {
                    logPrices[LogPrices.skillPrice(region, sector, education)] += boost / in(from).laborShare(sector);
                }
            }
        }
        return logPrices;
    }

    /** How many years ahead, short of a limit, lies the last step in any shock that is not a trend; 0 if none does. */
    int lastStepAhead(int year, int limit) {
        return IntStream.range(1, limit)
                .filter(ahead -> changes.stream()
                        .anyMatch(change -> !change.kind().isTrend()
                                && change.phasing().strength(year + ahead)
                                        != change.phasing().strength(year + ahead - 1)))
                .max()
                .orElse(0);
    }
}
