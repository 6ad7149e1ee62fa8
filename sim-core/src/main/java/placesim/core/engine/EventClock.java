package placesim.core.engine;

import java.util.Arrays;

/**
 * Finds the agents whose clock fires in a month, when each does so independently with the same chance.
 *
 * <p>It jumps from one to the next by geometric gaps, so the cost follows the events and not the agents. A gap is read
 * from an alias table with 32 random bits: 9 pick the cell, and 23 pick between its two outcomes.
 */
public final class EventClock {
    private static final int CELL_BITS = 9;

    /** Gaps this long or longer are drawn in pieces, which the geometric law allows. */
    private static final int LONG_GAP = (1 << CELL_BITS) - 1;

    /** For each gap, the chance of keeping it (high 23 bits) and the gap to take instead (low 9). */
    private final int[] cells = new int[LONG_GAP + 1];

    private final boolean stopped;

    public EventClock(double monthlyChance) {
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
        AliasTable gaps = new AliasTable(new int[] {0, weights.length}, weights);
        Arrays.setAll(cells, gap -> (gaps.keepChance(gap) & ~LONG_GAP) | gaps.alias(gap));
        stopped = monthlyChance == 0;
    }

    /** A clock that fires at least once in a month with the chance that a Poisson process of this yearly rate does. */
    public static EventClock atRate(double perYear) {
        return new EventClock(-StrictMath.expm1(-perYear / 12));
    }

    /** Replaces the contents of {@code woken} with those who fire among the agents from {@code from} up to {@code to}. */
    public void fire(long key, int from, int to, IntList woken) {
        woken.clear();
        long stream = Draws.bits(key, from);
        int agent = stopped ? to : from;
        for (int round = 0; agent < to; round++) {
            agent = fireSome(stream, round, agent, to, woken);
        }
        while (woken.size() > 0 && woken.get(woken.size() - 1) >= to) {
            woken.resize(woken.size() - 1);
        }
    }

    /** Draws up to 64 gaps, and returns the first agent that is still undecided. The last two that fire may lie past the end. */
    private int fireSome(long stream, int round, int from, int to, IntList woken) {
        int[] out = woken.room(64);
        int size = woken.size();
        int agent = from;
        for (int pair = 0; pair < 32 && agent < to; pair++) {
            long bits = Draws.bits(stream, 32L * round + pair);
            for (int half = 0; half < 2; half++) {
                int gap = gap((int) (bits >>> (32 * half)));
                agent += gap;
                // 1 unless the gap is a piece of a longer one. Arithmetic, since branches here are mispredicted.
                int fires = (gap - LONG_GAP) >>> 31;
                out[size] = agent;
                size += fires;
                agent += fires;
            }
        }
        woken.resize(size);
        return agent;
    }

    private int gap(int bits) {
        int own = bits & LONG_GAP;
        int cell = cells[own];
        int keep = ((bits >>> CELL_BITS) - (cell >>> CELL_BITS)) >> 31;
        return (own & keep) | (cell & LONG_GAP & ~keep);
    }
}
