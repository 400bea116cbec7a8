package org.vesilink.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs independent jobs on all cores, with results in their order whatever the number of cores.
 *
 * <p>Parallel streams do not serve here: an interrupt does not reach their workers, and a quick computation would
 * queue behind a long one in their shared pool.
 */
public final class Parallel {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(daemons("vesilink-worker"));
    private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

    private Parallel() {}

    /** Makes threads that never keep the program alive. */
    public static ThreadFactory daemons(String name) {
        return job -> {
            Thread thread = new Thread(job, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static <A, B> List<B> map(List<A> inputs, Function<A, B> job) {
        return map(inputs.size(), i -> job.apply(inputs.get(i)));
    }

    /** The caller works too. A call from inside another job stays on its thread, as the cores are already busy. */
    public static <T> List<T> map(int count, IntFunction<T> job) {
        return map(count, INSIDE.get() ? 1 : Runtime.getRuntime().availableProcessors(), job);
    }

    public static <T> List<T> map(int count, int threads, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            boolean nested = INSIDE.get();
            INSIDE.set(nested || count > 1);
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    Cancellation.check();
                    results.set(i, job.apply(i));
                }
            } finally {
                next.set(count);
                INSIDE.set(nested);
            }
        };
        run(worker, Math.min(count, threads) - 1);
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Returns only when every helper has stopped, so that no work outlives a cancelled call. */
    private static void run(Runnable worker, int helperCount) {
        List<Future<?>> helpers = new ArrayList<>();
        Phaser working = new Phaser(1);
        try {
            for (int i = 0; i < helperCount; i++) {
                helpers.add(HELPERS.submit(() -> {
                    working.register();
                    try {
                        worker.run();
                    } finally {
                        working.arriveAndDeregister();
                    }
                }));
            }
            worker.run();
            for (Future<?> helper : helpers) {
                helper.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Cancellation.check();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } finally {
            helpers.forEach(helper -> helper.cancel(true));
            working.arriveAndAwaitAdvance();
        }
    }
}
