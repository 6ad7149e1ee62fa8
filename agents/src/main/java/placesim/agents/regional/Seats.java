package placesim.agents.regional;

import placesim.core.engine.IntList;

/**
 * One workplace's seats in a row, each site's together. It keeps one bit a seat, which marks where a site's begin, so that even a
 * city's seats can be read out of order from the cache.
 */
final class Seats {
    private final long[] begins;

    /** For each word of {@link #begins}, the marks in the words before it. */
    private final int[] marksBefore;

    private final IntList sites = new IntList();
    private final int count;
    private int taken;

    Seats(int count) {
        this.count = count;
        begins = new long[(count >> 6) + 1];
        marksBefore = new int[begins.length];
    }

    /** Gives a site the next seats, as far as they go, and returns how many it got. */
    int give(int site, int wanted) {
        int given = Math.min(wanted, count - taken);
        if (given > 0) {
            begins[taken >> 6] |= 1L << taken;
            sites.add(site);
            for (int word = (taken >> 6) + 1; word <= (taken + given) >> 6; word++) {
                marksBefore[word] = sites.size();
            }
            taken += given;
        }
        return given;
    }

    int count() {
        return count;
    }

    int site(int seat) {
        // The shift drops the marks of later seats.
        return sites.get(marksBefore[seat >> 6] + Long.bitCount(begins[seat >> 6] << ~seat) - 1);
    }
}
