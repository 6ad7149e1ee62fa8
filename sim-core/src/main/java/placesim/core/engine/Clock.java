package placesim.core.engine;

/**
 * Finds the agents whose clock fires in a month, when each does so independently with the same chance.
 *
 * <p>It jumps from one to the next by geometric gaps, so the cost follows the events and not the agents.
 */
public final class Clock {
    /** Gaps this long or longer are drawn in pieces, which the geometric law allows. */
    private static final int LONG_GAP = 511;

    private final AliasTable gaps;
    private final boolean stopped;

    public Clock(double monthlyChance) {
        if (!(monthlyChance >= 0 && monthlyChance <= 1)) {
            throw new IllegalArgumentException("a chance must lie between 0 and 1, got " + monthlyChance);
        }
        double[] weights = new double[LONG_GAP + 1];
        double stillAsleep = 1;
        for (int gap = 0; gap < LONG_GAP; gap++) {
            weights[gap] = stillAsleep * monthlyChance;
            stillAsleep *= 1 - monthlyChance;
        }
        weights[LONG_GAP] = stillAsleep;
        gaps = new AliasTable(new int[] {0, weights.length}, weights);
        stopped = monthlyChance == 0;
    }

    /** A clock that fires at least once in a month with the chance that a Poisson process of this yearly rate does. */
    public static Clock atRate(double perYear) {
        return new Clock(-StrictMath.expm1(-perYear / 12));
    }

    /** Replaces the contents of {@code woken} with those who fire among the agents from {@code from} up to {@code to}. */
    public void fire(long key, int from, int to, IntList woken) {
        woken.clear();
        if (stopped) {
            return;
        }
        long stream = Draws.bits(key, from);
        int agent = from;
        for (int draw = 0; ; draw++) {
            int gap = gaps.pick(0, Draws.bits(stream, draw));
            agent += gap;
            if (agent >= to) {
                return;
            }
            if (gap < LONG_GAP) {
                woken.add(agent++);
            }
        }
    }
}
