package placesim.scenarios.run;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import placesim.core.engine.Archive;

/** An archive over a file, in little-endian order, through one small buffer, with a running CRC-32C of what is written. */
final class ChannelArchive implements Archive {
    private static final int BUFFER_BYTES = 1 << 20;

    /** Copies a run of a column to or from the buffer, starting at the buffer's position and leaving it there. */
    private interface Copier {
        void copy(int from, int count);
    }

    private final FileChannel channel;
    private final boolean writing;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final CRC32C checksum = new CRC32C();

    ChannelArchive(FileChannel channel, boolean writing) {
        this.channel = channel;
        this.writing = writing;
        buffer.limit(writing ? BUFFER_BYTES : 0);
    }

    private void pass(int length, int width, Copier write, Copier read) {
        try {
            for (int done = 0; done < length; ) {
                if (buffer.remaining() < width) {
                    turnOver();
                }
                int count = Math.min(length - done, buffer.remaining() / width);
                (writing ? write : read).copy(done, count);
                buffer.position(buffer.position() + count * width);
                done += count;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void turnOver() throws IOException {
        if (writing) {
            checksum.update(buffer.flip().duplicate());
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            buffer.clear();
        } else {
            if (channel.read(buffer.compact()) < 0) {
                throw new EOFException();
            }
            buffer.flip();
        }
    }

    /** Ends the file with its checksum, and waits until it is on disk. */
    void seal() throws IOException {
        turnOver();
        buffer.putInt((int) checksum.getValue());
        turnOver();
        channel.force(true);
    }

    /** Whether a file ends with the checksum of the rest. */
    static boolean isWhole(FileChannel channel) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        CRC32C checksum = new CRC32C();
        long end = channel.size() - Integer.BYTES;
        for (long at = 0; at < end; ) {
            at += channel.read(buffer.clear().limit((int) Math.min(BUFFER_BYTES, end - at)), at);
            checksum.update(buffer.flip());
        }
        return end > 0
                && channel.read(buffer.clear(), end) == Integer.BYTES
                && buffer.getInt(0) == (int) checksum.getValue();
    }

    @Override
    public void bytes(byte[] column) {
        pass(
                column.length,
                1,
                (from, count) -> buffer.slice().put(column, from, count),
                (from, count) -> buffer.slice().get(column, from, count));
    }

    @Override
    public void chars(char[] column) {
        pass(
                column.length,
                Character.BYTES,
                (from, count) -> buffer.asCharBuffer().put(column, from, count),
                (from, count) -> buffer.asCharBuffer().get(column, from, count));
    }

    @Override
    public void ints(int[] column) {
        pass(
                column.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().put(column, from, count),
                (from, count) -> buffer.asIntBuffer().get(column, from, count));
    }

    @Override
    public void floats(float[] column) {
        pass(
                column.length,
                Float.BYTES,
                (from, count) -> buffer.asFloatBuffer().put(column, from, count),
                (from, count) -> buffer.asFloatBuffer().get(column, from, count));
    }

    @Override
    public void doubles(double[] column) {
        pass(
                column.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().put(column, from, count),
                (from, count) -> buffer.asDoubleBuffer().get(column, from, count));
    }
}
