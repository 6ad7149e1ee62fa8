package placesim.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import placesim.core.engine.IntList;

/**
 * A sparse table of flows between places, stored by origin. A link is one pair with a positive count.
 *
 * <p>Each origin's links run from the largest to the smallest, so a linear search usually ends at the first.
 */
public final class Flows {
    private final int[] firstLink;
    private final int[] destination;
    private final double[] count;

    private Flows(int[] firstLink, int[] destination, double[] count) {
        this.firstLink = firstLink;
        this.destination = destination;
        this.count = count;
    }

    public int origins() {
        return firstLink.length - 1;
    }

    public int links() {
        return count.length;
    }

    public int first(int origin) {
        return firstLink[origin];
    }

    /** One past the origin's last link. */
    public int end(int origin) {
        return firstLink[origin + 1];
    }

    public int destination(int link) {
        return destination[link];
    }

    public double count(int link) {
        return count[link];
    }

    public double[] counts() {
        return count.clone();
    }

    public double total(int origin) {
        return sum(origin, count);
    }

    /** An origin's counts, each times its destination's weight, added up. */
    public double weightedTotal(int origin, double[] weights) {
        return sum(origin, count, weights);
    }

    /** As {@link #total}, with other counts on the same links. */
    public double sum(int origin, double[] byLink) {
        double total = 0;
        for (int link = firstLink[origin], end = firstLink[origin + 1]; link < end; link++) {
            total += byLink[link];
        }
        return total;
    }

    /** As {@link #weightedTotal}, with other counts on the same links. */
    public double sum(int origin, double[] byLink, double[] weights) {
        double total = 0;
        for (int link = firstLink[origin], end = firstLink[origin + 1]; link < end; link++) {
            total += byLink[link] * weights[destination[link]];
        }
        return total;
    }

    /** Writes what some counts on these links bring to each destination. */
    public void sumByDestination(double[] byLink, double[] totals) {
        Arrays.fill(totals, 0);
        for (int link = 0; link < byLink.length; link++) {
            totals[destination[link]] += byLink[link];
        }
    }

    /** The link for a pair, or -1. */
    public int find(int origin, int to) {
        for (int link = firstLink[origin], end = firstLink[origin + 1]; link < end; link++) {
            if (destination[link] == to) {
                return link;
            }
        }
        return -1;
    }

    /** The same links, with each origin's counts scaled to add up to its entry in {@code totals}. */
    public Flows scaledTo(double[] totals) {
        double[] before = IntStream.range(0, origins()).mapToDouble(this::total).toArray();
        return map((origin, to, flow) -> totals[origin] * (flow / before[origin]));
    }

    /** The same links in the same order, with new counts. */
    public Flows map(Recount recount) {
        double[] changed = new double[count.length];
        for (int origin = 0; origin < origins(); origin++) {
            for (int link = first(origin); link < end(origin); link++) {
                changed[link] = recount.of(origin, destination[link], count[link]);
            }
        }
        return new Flows(firstLink, destination, changed);
    }

    /** Gives one link's new count. */
    @FunctionalInterface
    public interface Recount {
        double of(int origin, int destination, double count);
    }

    public void forEach(Visitor visitor) {
        for (int origin = 0; origin < origins(); origin++) {
            for (int link = first(origin); link < end(origin); link++) {
                visitor.visit(origin, destination[link], count[link]);
            }
        }
    }

    /** Receives one link. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int origin, int destination, double count);
    }

    /** Collects pairs in any order. The counts of a repeated pair add up. */
    public static final class Builder {
        private final int origins;
        private final IntList from = new IntList();
        private final IntList to = new IntList();
        private double[] counts = new double[16];
        private int destinations;

        public Builder(int origins) {
            this.origins = origins;
        }

        public void add(int origin, int destination, double count) {
            if (count > 0) {
                if (from.size() == counts.length) {
                    counts = Arrays.copyOf(counts, 2 * counts.length);
                }
                counts[from.size()] = count;
                from.add(origin);
                to.add(destination);
                destinations = Math.max(destinations, destination + 1);
            }
        }

        public Flows build() {
            IntList[] pairsOf = new IntList[origins];
            Arrays.setAll(pairsOf, origin -> new IntList());
            for (int pair = 0; pair < from.size(); pair++) {
                pairsOf[from.get(pair)].add(pair);
            }
            int[] firstLink = new int[origins + 1];
            int[] destination = new int[from.size()];
            double[] count = new double[from.size()];
            double[] sums = new double[destinations];
            int link = 0;
            for (int origin = 0; origin < origins; origin++) {
                for (long key : largestFirst(pairsOf[origin], sums)) {
                    destination[link] = (int) key;
                    count[link++] = sums[(int) key];
                    sums[(int) key] = 0;
                }
                firstLink[origin + 1] = link;
            }
            return new Flows(firstLink, Arrays.copyOf(destination, link), Arrays.copyOf(count, link));
        }

        /** Adds one origin's pairs up by destination, and returns sorted keys whose low halves are the destinations. */
        private long[] largestFirst(IntList pairs, double[] sums) {
            long[] keys = new long[pairs.size()];
            int distinct = 0;
            for (int k = 0; k < pairs.size(); k++) {
                int destination = to.get(pairs.get(k));
                if (sums[destination] == 0) {
                    keys[distinct++] = destination;
                }
                sums[destination] += counts[pairs.get(k)];
            }
            for (int k = 0; k < distinct; k++) {
                // The bits of a positive float sort as it does.
                keys[k] |= (long) -Float.floatToRawIntBits((float) sums[(int) keys[k]]) << 32;
            }
            Arrays.sort(keys, 0, distinct);
            return Arrays.copyOf(keys, distinct);
        }
    }
}
