package org.vesilink.link;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;

/**
 * Keeps large studies within the memory, whatever the number of cores. A link holds the counts of all its sequences, so work on large links
 * takes turns. Links of the usual size never wait.
 */
public final class MemoryBudget {
    private static final int MEGABYTE = 1 << 20;

    /** The share of Java's heap that links may fill at one time. */
    private static final int BUDGET_MEGABYTES =
            (int) Math.min(Integer.MAX_VALUE, 0.55 * Runtime.getRuntime().maxMemory() / MEGABYTE);

    private static final Semaphore FREE = new Semaphore(BUDGET_MEGABYTES, true);
    private static final ThreadLocal<Boolean> HOLDING = ThreadLocal.withInitial(() -> false);

    /** A mean and a released total for each count, and the receiver's work on them. */
    private static final double BYTES_PER_COUNT = 48;

    /** The channel's kernels and the signatures, for each unit of {@link Limits#sequenceSize}. */
    private static final double BYTES_PER_SEQUENCE_UNIT = 100;

    private MemoryBudget() {}

    /** Runs work on a scenario's link once there is room for it. */
    public static <T> T run(Scenario scenario, Supplier<T> work) {
        double bytes =
                BYTES_PER_COUNT * Limits.counts(scenario) + BYTES_PER_SEQUENCE_UNIT * Limits.sequenceSize(scenario);
        int megabytes = (int) Math.min(BUDGET_MEGABYTES, bytes / MEGABYTE);
        if (megabytes == 0 || HOLDING.get()) {
            return work.get();
        }
        try {
            FREE.acquire(megabytes);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Cancellation.check();
        }
        HOLDING.set(true);
        try {
            return work.get();
        } finally {
            HOLDING.set(false);
            FREE.release(megabytes);
        }
    }
}
