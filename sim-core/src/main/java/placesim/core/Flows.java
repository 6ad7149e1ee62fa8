package placesim.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
        double total = 0;
        for (int link = first(origin); link < end(origin); link++) {
            total += count[link];
        }
        return total;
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
        private record Entry(int destination, double count) {}

        private final List<List<Entry>> rows = new ArrayList<>();
        private int size;

        public Builder(int origins) {
            for (int origin = 0; origin < origins; origin++) {
                rows.add(new ArrayList<>());
            }
        }

        public void add(int origin, int destination, double count) {
            if (count > 0) {
                rows.get(origin).add(new Entry(destination, count));
                size++;
            }
        }

        public Flows build() {
            int[] firstLink = new int[rows.size() + 1];
            int[] destination = new int[size];
            double[] count = new double[size];
            int link = 0;
            for (int origin = 0; origin < rows.size(); origin++) {
                for (Entry entry : largestFirst(rows.get(origin))) {
                    destination[link] = entry.destination();
                    count[link++] = entry.count();
                }
                firstLink[origin + 1] = link;
            }
            return new Flows(firstLink, Arrays.copyOf(destination, link), Arrays.copyOf(count, link));
        }

        private static List<Entry> largestFirst(List<Entry> row) {
            row.sort((a, b) -> Integer.compare(a.destination(), b.destination()));
            List<Entry> merged = new ArrayList<>();
            for (Entry entry : row) {
                int last = merged.size() - 1;
                if (last >= 0 && merged.get(last).destination() == entry.destination()) {
                    merged.set(
                            last,
                            new Entry(entry.destination(), merged.get(last).count() + entry.count()));
                } else {
                    merged.add(entry);
                }
            }
            merged.sort((a, b) -> Double.compare(b.count(), a.count()));
            return merged;
        }
    }
}
