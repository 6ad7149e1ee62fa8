package placesim.core.engine;

import java.util.ArrayDeque;
import java.util.Queue;

/** An archive in memory: it notes one owner's columns, and then fills another owner's from them. */
final class ColumnCopier implements Archive {
    private final Queue<Object> columns = new ArrayDeque<>();
    private boolean filling;

    void startFilling() {
        filling = true;
    }

    private void pass(Object column, int length) {
        if (filling) {
            System.arraycopy(columns.remove(), 0, column, 0, length);
        } else {
            columns.add(column);
        }
    }

    @Override
    public void bytes(byte[] column) {
        pass(column, column.length);
    }

    @Override
    public void chars(char[] column) {
        pass(column, column.length);
    }

    @Override
    public void ints(int[] column) {
        pass(column, column.length);
    }

    @Override
    public void floats(float[] column) {
        pass(column, column.length);
    }

    @Override
    public void doubles(double[] column) {
        pass(column, column.length);
    }
}
