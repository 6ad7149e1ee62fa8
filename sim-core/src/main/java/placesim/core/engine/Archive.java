package placesim.core.engine;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One direction of a checkpoint. A class passes its columns through by name, and that one method serves both to save and
 * to restore them: a writer reads each array, and a reader fills it. A reader leaves alone any column that the
 * checkpoint lacks, so a column that a later release adds keeps its starting value.
 */
public interface Archive {
    /** Passes an array of bytes, chars, ints, floats or doubles. */
    void column(String name, Object array);

    /** Passes the columns of one part of the state, whose names then need to differ within that part only. */
    default void part(String name, Stateful part) {
        part.archive((column, array) -> column(name + "/" + column, array));
    }

    /** Returns the value that was passed when saving, and the stored one when restoring. */
    default int number(String name, int value) {
        int[] cell = {value};
        column(name, cell);
        return cell[0];
    }

    default String text(String name, String value) {
        return new String(sized(name, value.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
    }

    default void list(String name, IntList list) {
        int size = number(name + "/size", list.size());
        int[] values = Arrays.copyOf(list.room(0), size);
        column(name, values);
        list.setAll(values);
    }

    default void table(String name, double[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            column(name + "/" + row, rows[row]);
        }
    }

    default BitSet bits(String name, BitSet set) {
        return BitSet.valueOf(sized(name, set.toByteArray()));
    }

    private byte[] sized(String name, byte[] value) {
        int size = number(name + "/size", value.length);
        byte[] stored = size == value.length ? value : Arrays.copyOf(value, size);
        column(name, stored);
        return stored;
    }
}
