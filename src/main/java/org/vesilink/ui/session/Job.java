package org.vesilink.ui.session;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.study.Scenario;
import org.vesilink.support.Faults;
import org.vesilink.support.Progress;

/**
 * One kind of background result. A new request cancels the one before, and an older result never replaces a newer one;
 * after a failure the last good result stays. Used from the window's thread only.
 */
public final class Job<T> {
    private static final long SLOW_MILLIS = 1500;

    private final SimulationService service;
    private final long patienceMillis;
    private final ObjectProperty<Optional<T>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Freshness> freshness = new SimpleObjectProperty<>(Freshness.OUTDATED);
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final StringProperty failure = new SimpleStringProperty("");
    private final BooleanProperty slow = new SimpleBooleanProperty();
    private Runnable cancelWork = () -> {};
    private long generation;
    private long newestShown;
    /** The request being computed, or 0, and the newest one that waits for it. */
    private long underWay;

    private Optional<Work<T>> waiting = Optional.empty();
    private Optional<Object> followedKey = Optional.empty();

    /** Computes a result, and may hand over unfinished ones on the way. */
    @FunctionalInterface
    public interface Work<T> {
        T compute(Progress progress, Consumer<T> partial);
    }

    Job(SimulationService service, long patienceMillis) {
        this.patienceMillis = patienceMillis;
        this.service = service;
    }

    /**
     * Keeps the result in step with a session.
     *
     * @param wanted while false, changes wait
     * @param key the part of the scenario that the result depends on
     * @param triggers other things on which the key depends
     */
    public <K> void follow(
            Session session,
            ObservableValue<Boolean> wanted,
            Function<Scenario, K> key,
            Function<K, Work<T>> work,
            ObservableValue<?>... triggers) {
        Runnable update = () -> {
            K latest = key.apply(session.scenario());
            if (followedKey.equals(Optional.of(latest))) {
                return;
            }
            followedKey = wanted.getValue() ? Optional.of(latest) : Optional.empty();
            if (wanted.getValue()) {
                run(work.apply(latest));
            } else {
                cancel();
            }
        };
        Watch.now(update, session.scenarioProperty(), wanted);
        Watch.later(update, triggers);
    }

    public void run(Work<T> work) {
        generation++;
        failure.set("");
        progress.set(0);
        freshness.set(Freshness.UPDATING);
        long ahead = underWay;
        if (ahead != 0 && patienceMillis > 0) {
            if (waiting.isEmpty()) {
                service.toWindowAfter(patienceMillis, () -> moveOnFrom(ahead));
            }
            waiting = Optional.of(work);
        } else {
            start(work);
        }
    }

    private void moveOnFrom(long request) {
        if (request == underWay) {
            underWay = 0;
            waiting.ifPresent(this::start);
        }
    }

    private void start(Work<T> work) {
        cancelWork.run();
        waiting = Optional.empty();
        long mine = generation;
        underWay = mine;
        slow.set(false);
        service.toWindowAfter(SLOW_MILLIS, () -> slow.set(slow.get() || underWay == mine));
        AtomicInteger percent = new AtomicInteger();
        Progress report = fraction -> {
            service.giveWay();
            int now = (int) (100 * fraction);
            if (now > percent.getAndAccumulate(now, Math::max)) {
                deliver(mine, () -> progress.set(now / 100.0));
            }
        };
        cancelWork = service.start(() -> {
            try {
                T value = work.compute(report, partial -> deliver(mine, () -> show(mine, partial)));
                service.toWindow(() -> finish(mine, value));
            } catch (RuntimeException | OutOfMemoryError fault) {
                service.toWindow(() -> moveOnFrom(mine));
                deliver(mine, () -> {
                    failure.set(Faults.describe(fault));
                    freshness.set(Freshness.OUTDATED);
                });
            }
        });
    }

    /** A result that has been overtaken is still newer than what is on screen. */
    private void finish(long requested, T value) {
        moveOnFrom(requested);
        if (requested >= newestShown) {
            show(requested, value);
        }
        if (requested == generation) {
            freshness.set(Freshness.CURRENT);
        }
    }

    private void show(long requested, T value) {
        newestShown = requested;
        result.set(Optional.of(value));
    }

    private void deliver(long requested, Runnable update) {
        service.toWindow(() -> {
            if (requested == generation) {
                update.run();
            }
        });
    }

    /** Stops any work, and marks what is there as outdated. */
    public void cancel() {
        cancelWork.run();
        waiting = Optional.empty();
        underWay = 0;
        newestShown = ++generation;
        failure.set("");
        freshness.set(Freshness.OUTDATED);
    }

    /** Refuses a request that could not even be started. */
    public void fail(String reason) {
        cancel();
        failure.set(reason);
    }

    public Optional<T> result() {
        return result.get();
    }

    public ReadOnlyObjectProperty<Optional<T>> resultProperty() {
        return result;
    }

    public Freshness freshness() {
        return freshness.get();
    }

    public ReadOnlyObjectProperty<Freshness> freshnessProperty() {
        return freshness;
    }

    public BooleanBinding running() {
        return freshness.isEqualTo(Freshness.UPDATING);
    }

    /** Running, and for long enough to deserve a progress bar. */
    public BooleanBinding runningLong() {
        return running().and(slow);
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    /** Why the latest request gave no result; otherwise empty. */
    public ReadOnlyStringProperty failureProperty() {
        return failure;
    }
}
