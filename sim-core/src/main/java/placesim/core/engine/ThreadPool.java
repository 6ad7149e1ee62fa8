package placesim.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The threads that work through a batch. Tasks in a batch must not depend on one another's order. */
public final class ThreadPool implements AutoCloseable {
    /** Waking a thread costs about as much as this many rows of work. */
    private static final long WORTH_SHARING = 20_000;

    /** Keeps all work on the caller's thread. */
    public static final ThreadPool SERIAL = new ThreadPool(1);

    private final int threads;
    private final ForkJoinPool helpers;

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
        AtomicInteger next = new AtomicInteger();
        int stride = 1 + tasks / (64 * threads);
        // The failure of the lowest task is the one thrown, so that a message does not depend on the threads.
        ConcurrentSkipListMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
        Runnable work = () -> {
            for (int first = next.getAndAdd(stride); first < tasks; first = next.getAndAdd(stride)) {
                try {
                    for (int index = first; index < Math.min(tasks, first + stride); index++) {
                        task.accept(index);
                    }
                } catch (RuntimeException failure) {
                    failures.put(first, failure);
                    return;
                }
            }
        };
        List<ForkJoinTask<?>> started = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, tasks); helper++) {
            started.add(helpers.submit(work));
        }
        work.run();
        started.forEach(ForkJoinTask::join);
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }
}
