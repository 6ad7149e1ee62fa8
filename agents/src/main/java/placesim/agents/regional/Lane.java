package placesim.agents.regional;

import java.util.Arrays;
import placesim.core.engine.IntList;
import placesim.core.regional.Economy;

/**
 * One stretch of the household columns, and the messages that its households send in a month.
 *
 * <p>A lane is worked by one thread. Workplaces read the lanes in order, which is the order of the households
 * themselves, so the number of lanes changes nothing.
 */
final class Lane {
    /** Households whose clocks are drawn together. It is part of the draws, so it must never change. */
    static final int BLOCK = 1 << 14;

    /** Scratch space for the households that wake in one block. */
    final IntList woken = new IntList();

    /** Keeps the prefetches from being compiled away. */
    int prefetched;

    /** By workplace: the sites that someone left. */
    final IntList[] departures;

    /** By workplace: households that came to look for work. */
    final IntList[] seekers;

    /** By workplace: households whose employer must lay someone off. */
    final IntList[] underNotice;

    /** By workplace: households that came, but do not look for work. */
    final int[] notLooking;

    final int[] commutingChange;
    final int[] firstResidentChange;
    final int[] movedIn;
    final int[] movedOut;

    /** By migration link, since the start of the year. */
    final int[] moves;

    private final int index;
    private final int lanes;

    Lane(Economy economy, int index, int lanes) {
        this.index = index;
        this.lanes = lanes;
        int places = economy.size();
        departures = lists(places);
        seekers = lists(places);
        underNotice = lists(places);
        notLooking = new int[places];
        commutingChange = new int[economy.commuting().links()];
        firstResidentChange = new int[places];
        movedIn = new int[places];
        movedOut = new int[places];
        moves = new int[economy.migration().links()];
    }

    /** A few lanes a thread even out the load, since a city's households cost more than a village's. */
    static int count(int threads) {
        return threads == 1 ? 1 : Math.min(64, 4 * threads);
    }

    private static IntList[] lists(int places) {
        IntList[] lists = new IntList[places];
        Arrays.setAll(lists, place -> new IntList());
        return lists;
    }

    int from(int rows) {
        return boundary(index, rows);
    }

    int to(int rows) {
        return boundary(index + 1, rows);
    }

    private int boundary(int lane, int rows) {
        long blocks = (rows + BLOCK - 1L) / BLOCK;
        return (int) Math.min(rows, blocks * lane / lanes * BLOCK);
    }

    /** Returns one of a lane's counts and sets it back to zero. */
    static int take(int[] counts, int index) {
        int count = counts[index];
        counts[index] = 0;
        return count;
    }
}
