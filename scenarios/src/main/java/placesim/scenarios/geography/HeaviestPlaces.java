package placesim.scenarios.geography;

import java.util.Arrays;

/** Picks the places of the highest rank, reach / (d² + softening), for one origin. Ranks are compared as floats. */
final class HeaviestPlaces {
    /** Ranks are first counted by the bits above these, which sorts them to within an eighth. */
    private static final int FINE_BITS = 20;

    private HeaviestPlaces() {}

    /**
     * Up to {@code wanted} places, in no order.
     *
     * @param reach 0 for a place that is not to be picked
     * @param squares d² + softening, or infinity for a place that is not to be picked
     */
    static int[] of(double[] reach, double[] squares, int wanted) {
        int[] ranks = ranks(reach, squares);
        int floor = floor(ranks, wanted);
        // A heap with the lowest on top. A key holds a place's rank, as the bits of a float, above its index.
        long[] heap = new long[wanted];
        for (int place = next(ranks, 0, floor); place < ranks.length; place = next(ranks, place + 1, floor)) {
            if (reach[place] > Float.intBitsToFloat((int) (heap[0] >>> 32)) * squares[place]) {
                replaceLowest(heap, (long) ranks[place] << 32 | place);
            }
        }
        int[] places = new int[wanted];
        int found = 0;
        for (long key : heap) {
            if (key != 0) {
                places[found++] = (int) key;
            }
        }
        return Arrays.copyOf(places, found);
    }

    /** The bits of a positive float sort as it does. */
    private static int[] ranks(double[] reach, double[] squares) {
        int[] ranks = new int[reach.length];
        for (int place = 0; place < ranks.length; place++) {
            ranks[place] = Float.floatToRawIntBits((float) (reach[place] / squares[place]));
        }
        return ranks;
    }

    /** A positive rank that the wanted places all reach, and few others. It spares the heap most of its work. */
    private static int floor(int[] ranks, int wanted) {
        char[] counts = new char[1 << (32 - FINE_BITS)];
        int highest = 0;
        for (int rank : ranks) {
            counts[rank >>> FINE_BITS]++;
            highest = Math.max(highest, rank);
        }
        int bin = highest >>> FINE_BITS;
        for (int above = counts[bin]; above < wanted && bin > 0; ) {
            above += counts[--bin];
        }
        return Math.max(1, bin << FINE_BITS);
    }

    private static int next(int[] ranks, int from, int floor) {
        int place = from;
        while (place < ranks.length && ranks[place] < floor) {
            place++;
        }
        return place;
    }

    private static void replaceLowest(long[] heap, long key) {
        int at = 0;
        for (int child = 1; child < heap.length; child = 2 * at + 1) {
            child += child + 1 < heap.length && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= key) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = key;
    }
}
