package placesim.core.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Some tasks, of which any thread may take the next few. The thread that made it waits for them all. */
final class Batch {
    /** Others are usually about to finish, and going to sleep for them would take longer than this. */
    private static final long WAIT_AWAKE_NANOS = 200_000;

    private final int tasks;
    private final int stride;
    private final IntConsumer task;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger working = new AtomicInteger();
    private int lowestFailed = Integer.MAX_VALUE;
    private @Nullable Throwable lowestFailure;

    Batch(int tasks, int stride, IntConsumer task) {
        this.tasks = tasks;
        this.stride = stride;
        this.task = task;
    }

    /** Takes tasks until none is left. Returns false if none was. */
    boolean work() {
        if (next.get() >= tasks) {
            return false;
        }
        working.incrementAndGet();
        try {
            for (int first = next.getAndAdd(stride); first < tasks; first = next.getAndAdd(stride)) {
                run(first);
            }
        } finally {
            if (working.decrementAndGet() == 0) {
                LockSupport.unpark(owner);
            }
        }
        return true;
    }

    private void run(int first) {
        try {
            for (int index = first; index < Math.min(tasks, first + stride); index++) {
                task.accept(index);
            }
        } catch (RuntimeException | Error failure) {
            note(first, failure);
        }
    }

    /** It makes no object, since the failure may be a want of memory. */
    private synchronized void note(int first, Throwable failure) {
        // Every lower task has been taken already, and no higher one is needed.
        next.set(tasks);
        if (first < lowestFailed) {
            lowestFailed = first;
            lowestFailure = failure;
        }
    }

    /** Takes part, and waits for the rest. The failure of the lowest task is the one thrown, so that a message does not depend on the threads. */
    void finish() {
        work();
        long since = System.nanoTime();
        while (working.get() > 0) {
            if (System.nanoTime() - since < WAIT_AWAKE_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        if (lowestFailure instanceof Error error) {
            throw error;
        }
        if (lowestFailure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
