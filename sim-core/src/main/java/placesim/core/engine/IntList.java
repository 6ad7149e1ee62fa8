package placesim.core.engine;

import java.util.Arrays;

/** A growing list of ints that keeps its memory when cleared, so that a month's work allocates nothing. */
public final class IntList {
    private int[] values = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            reserve(size + 1);
        }
        values[size++] = value;
    }

    public void addAll(IntList other) {
        reserve(size + other.size);
        System.arraycopy(other.values, 0, values, size, other.size);
        size += other.size;
    }

    /** Removes and returns one value. The last value takes its index. */
    public int removeAt(int index) {
        int removed = values[index];
        values[index] = values[--size];
        return removed;
    }

    /** Removes the first {@code count} values and keeps the order of the rest. */
    public void removeFirst(int count) {
        System.arraycopy(values, count, values, 0, size - count);
        size -= count;
    }

    public void clear() {
        size = 0;
    }

    /**
     * The array behind the list, with room for some more values, for a loop that cannot afford a call for each. Tell
     * {@link #resize} how many it then holds.
     */
    public int[] room(int more) {
        reserve(size + more);
        return values;
    }

    public void resize(int newSize) {
        size = newSize;
    }

    /** Streams the list into the cache, before it is read out of order. The caller must store the sum. */
    public int prefetch() {
        int sum = 0;
        for (int index = 0; index < size; index += 16) {
            sum += values[index];
        }
        return sum;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public void setAll(int[] replacement) {
        size = 0;
        reserve(replacement.length);
        System.arraycopy(replacement, 0, values, 0, replacement.length);
        size = replacement.length;
    }

    private void reserve(int capacity) {
        if (capacity > values.length) {
            values = Arrays.copyOf(values, Math.max(capacity, values.length + values.length / 2 + 4));
        }
    }
}
