package placesim.core.engine;

import java.util.Arrays;
import placesim.core.Flows;

/** Walker's alias method: picks one of a row's outcomes, in proportion to fixed weights, in constant time. */
public final class AliasTable {
    private static final long LOW_HALF = 0xFFFFFFFFL;

    private final int[] firstOutcome;

    /** For each outcome, the chance of keeping it (high half, of 2^32) and the one to take instead (low half). */
    private final long[] cells;

    /** Row r owns the outcomes from {@code firstOutcome[r]} up to {@code firstOutcome[r + 1]}. */
    public AliasTable(int[] firstOutcome, double[] weights) {
        this.firstOutcome = firstOutcome.clone();
        cells = new long[weights.length];
        for (int row = 0; row + 1 < firstOutcome.length; row++) {
            fill(firstOutcome[row], Arrays.copyOfRange(weights, firstOutcome[row], firstOutcome[row + 1]));
        }
    }

    /** Picks one of an origin's links, in proportion to its count. */
    public static AliasTable of(Flows flows) {
        int[] firstLink = new int[flows.origins() + 1];
        Arrays.setAll(firstLink, origin -> origin == 0 ? 0 : flows.end(origin - 1));
        return new AliasTable(firstLink, flows.counts());
    }

    private void fill(int first, double[] height) {
        double mean = Arrays.stream(height).average().orElse(1);
        IntList low = new IntList();
        IntList high = new IntList();
        for (int i = 0; i < height.length; i++) {
            height[i] /= mean;
            cells[first + i] = (long) first + i;
            (height[i] < 1 ? low : high).add(i);
        }
        while (low.size() > 0 && high.size() > 0) {
            int taker = low.removeAt(low.size() - 1);
            int giver = high.removeAt(high.size() - 1);
            cells[first + taker] = ((long) (height[taker] * 0x1p32) << 32) | (first + giver);
            height[giver] = (height[giver] + height[taker]) - 1;
            (height[giver] < 1 ? low : high).add(giver);
        }
    }

    /** The chance that an outcome is kept when its cell is drawn, as an unsigned fraction of 2^32. */
    int keepChance(int outcome) {
        return (int) (cells[outcome] >>> 32);
    }

    int alias(int outcome) {
        return (int) cells[outcome];
    }

    /** The outcome for 64 random bits. The row must have at least one. */
    public int pick(int row, long bits) {
        int first = firstOutcome[row];
        int outcome = first + (int) (((bits >>> 32) * (firstOutcome[row + 1] - first)) >>> 32);
        long cell = cells[outcome];
        // All ones when the outcome is kept. A mask, since a branch here would be mispredicted half the time.
        int keep = (int) (((bits & LOW_HALF) - (cell >>> 32)) >> 63);
        return (outcome & keep) | ((int) cell & ~keep);
    }
}
