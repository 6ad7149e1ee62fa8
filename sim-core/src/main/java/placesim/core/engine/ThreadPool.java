package placesim.core.engine;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The threads that work through a batch. Tasks in a batch must not depend on one another's order. */
public final class ThreadPool implements AutoCloseable {
    /** Keeps all work on the caller's thread. */
    public static final ThreadPool SERIAL = new ThreadPool(1);

    /** Waking a thread costs about as much as this many rows of work. */
    private static final long WORTH_SHARING = 20_000;

    /** A helper stays awake so long for the next batch, since a month of theory is several batches that each take less. */
    private static final long AWAKE_NANOS = 500_000;

    private final int threads;
    private final ForkJoinPool helpers;
    private final AtomicInteger awake = new AtomicInteger();
    private volatile Batch latest = new Batch(0, 1, index -> {});

    public ThreadPool(int threads) {
        this.threads = threads;
        helpers = new ForkJoinPool(Math.max(1, threads - 1));
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs tasks 0 to {@code tasks - 1}, the caller taking part, and returns when all are done.
     *
     * @param rows about how many rows the tasks touch in all; a small batch stays on the caller's thread
     */
    public void forEach(int tasks, long rows, IntConsumer task) {
        if (threads == 1 || rows < WORTH_SHARING) {
            for (int index = 0; index < tasks; index++) {
                task.accept(index);
            }
            return;
        }
        Batch batch = new Batch(tasks, 1 + tasks / (64 * threads), task);
        latest = batch;
        for (int helper = awake.get() + 1; helper < Math.min(threads, tasks); helper++) {
            awake.incrementAndGet();
            helpers.execute(this::help);
        }
        try {
            batch.finish();
        } finally {
            // So that the pool does not keep a finished world in memory.
            latest = new Batch(0, 1, index -> {});
        }
    }

    private void help() {
        for (long idleSince = System.nanoTime(); System.nanoTime() - idleSince < AWAKE_NANOS; Thread.onSpinWait()) {
            if (latest.work()) {
                idleSince = System.nanoTime();
            }
        }
        awake.decrementAndGet();
        // A batch that came just now counted on this thread.
        latest.work();
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }
}
