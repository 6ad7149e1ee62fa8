package placesim.core.engine;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One direction of a checkpoint. A class passes its columns through in a fixed order, and that one method serves both
 * to save and to restore them: a writer reads each array, and a reader fills it.
 */
public interface Archive {
    void bytes(byte[] column);

    void chars(char[] column);

    void ints(int[] column);

    void floats(float[] column);

    void doubles(double[] column);

    /** Returns the value that was passed when saving, and the stored one when restoring. */
    default int number(int value) {
        int[] cell = {value};
        ints(cell);
        return cell[0];
    }

    default String text(String value) {
        return new String(sized(value.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
    }

    default void list(IntList list) {
        int[] values = Arrays.copyOf(list.toArray(), number(list.size()));
        ints(values);
        list.setAll(values);
    }

    default void table(double[][] rows) {
        for (double[] row : rows) {
            doubles(row);
        }
    }

    default BitSet bits(BitSet set) {
        return BitSet.valueOf(sized(set.toByteArray()));
    }

    private byte[] sized(byte[] value) {
        byte[] stored = Arrays.copyOf(value, number(value.length));
        bytes(stored);
        return stored;
    }
}
