package org.vesilink.question.source;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vesilink.support.Progress;
import org.vesilink.support.RecentResults;

/** Computes each result when it is asked for, as the commands and the library do. */
public class DirectSource implements Source {
    private static final int REMEMBERED_PARTS = 50;

    private final Purpose purpose;
    private final RecentResults<Inputs, Object> memory = new RecentResults<>(REMEMBERED_PARTS);

    public DirectSource(Purpose purpose) {
        this.purpose = purpose;
    }

    @Override
    public final Purpose purpose() {
        return purpose;
    }

    /** Runs a computation. A subclass may show its progress. */
    protected <R> R run(Function<Progress, R> computation) {
        return computation.apply(Progress.NONE);
    }

    /** Whether an interrupt ends a computation with its latest unfinished result, if it has one. */
    protected boolean keepsUnfinished() {
        return false;
    }

    @Override
    public final <R> Part<R> get(Computation<R> computation, Subject subject) {
        AtomicReference<R> latest = new AtomicReference<>();
        Consumer<R> soFar = latest::set;
        try {
            R result = run(progress ->
                    computation.compute(subject.link(), new Work<>(progress, soFar, purpose, () -> {}, memory)));
            return part(computation, subject, result, true);
        } catch (CancellationException cancelled) {
            if (!keepsUnfinished()) {
                throw cancelled;
            }
            // The interrupt has been answered. If it stayed, it would stop the writing of the result too.
            Thread.interrupted();
            R unfinished = Optional.ofNullable(latest.get())
                    .orElseThrow(() -> new CancellationException("The work was stopped before its first result."));
            return part(computation, subject, unfinished, false);
        }
    }

    private static <R> Part<R> part(Computation<R> computation, Subject subject, R result, boolean finished) {
        return new Part<>(
                computation.name(),
                Optional.of(result),
                computation.warnings(result),
                subject.link(),
                true,
                finished,
                Freshness.CURRENT,
                "");
    }
}
