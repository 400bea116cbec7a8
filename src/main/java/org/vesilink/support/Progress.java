package org.vesilink.support;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Is told how far a long computation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    void report(double fraction);

    /** Is told at the start how long the whole will probably take, by work that can know it. */
    default void expect(Duration whole) {}

    /** Maps a stage's own 0 to 1 onto its share of the whole. */
    default Progress stage(double from, double to) {
        return fraction -> report(from + fraction * (to - from));
    }

    /** Returns a thread-safe action to run once after each of {@code total} equal steps. */
    default Runnable counter(long total) {
        AtomicLong done = new AtomicLong();
        return () -> report((double) done.incrementAndGet() / total);
    }
}
