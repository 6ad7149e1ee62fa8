package placesim.agents.regional;

import java.util.function.IntConsumer;

/** One bit a site, small enough to stay in the cache. No two workplaces share a byte, so they can mark at once. */
final class EstablishmentFlags {
    private static final int GROUP = 4096;

    private final byte[] bytes;

    EstablishmentFlags(EstablishmentIndex sites) {
        bytes = new byte[(sites.count() >> 3) + 1];
    }

    void mark(int site) {
        bytes[site >> 3] |= (byte) (1 << (site & 7));
    }

    void clear(int site) {
        bytes[site >> 3] &= (byte) ~(1 << (site & 7));
    }

    /** Calls back for each row from {@code from} up to {@code to} whose site is marked. Few should be. */
    void forEachRow(int[] siteOfRow, int from, int to, IntConsumer found) {
        int[] near = new int[GROUP];
        for (int first = from; first < to; first += GROUP) {
            int count = findNearMarks(bytes, siteOfRow, first, Math.min(to, first + GROUP), near);
            for (int k = 0; k < count; k++) {
                int site = siteOfRow[near[k]];
                if ((bytes[site >> 3] >> (site & 7) & 1) != 0) {
                    found.accept(near[k]);
                }
            }
        }
    }

    /** Lists the rows whose site shares a byte with a mark, which is the least work that can be done for a row. */
    private static int findNearMarks(byte[] bytes, int[] siteOfRow, int from, int to, int[] near) {
        int count = 0;
        for (int row = from; row < to; row++) {
            if (bytes[siteOfRow[row] >> 3] != 0) {
                near[count++] = row;
            }
        }
        return count;
    }
}
