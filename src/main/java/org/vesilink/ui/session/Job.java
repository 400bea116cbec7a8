package org.vesilink.ui.session;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Pace;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import org.vesilink.support.TimeLeft;

/**
 * One kind of background result, with the scenario that made it. A new request cancels the one before, and an older result never
 * replaces a newer one; after a failure the last good result stays. Used from the window's thread only.
 */
public final class Job<T> {
    private static final long TIME_LEFT_MILLIS = 1000;
    /** If every move of a slider cancelled quick work at once, moves that come faster than the results would show none. */
    private static final long GRACE_MILLIS = 120;
    /** Work gets a progress bar after this long, and sooner if the user has asked for it. */
    private static final long SLOW_MILLIS = 1500;

    private static final long SLOW_MILLIS_IF_ASKED = 200;

    private final SimulationService service;
    private final String name;
    private final Pace pace;
    private final ObjectProperty<Optional<Computed<T>>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Freshness> freshness = new SimpleObjectProperty<>(Freshness.OUTDATED);
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final DoubleProperty secondsLeft = new SimpleDoubleProperty();
    private final StringProperty failure = new SimpleStringProperty("");
    private final BooleanProperty slow = new SimpleBooleanProperty();
    private final BooleanProperty stopped = new SimpleBooleanProperty();
    private Runnable cancelWork = () -> {};
    private Runnable onEvent = () -> {};
    private long generation;
    private long newestShown;

    /** The newest request; it waits if it is not the one under way. */
    private Optional<Request<T>> latest = Optional.empty();

    private long underWay;

    /** A result, the key of its request, and a scenario that gives it once it is finished. */
    public record Computed<T>(T value, Object key, Scenario scenario, boolean finished) {}

    /** Computes a result, and may hand over unfinished ones on the way. */
    @FunctionalInterface
    public interface Task<T> {
        T compute(Progress progress, Consumer<T> partial);
    }

    /** Its scenario moves on with the session for as long as the changes do not touch the result. */
    private static final class Request<T> {
        final long number;
        final Object key;
        final Task<T> work;
        Scenario scenario;

        Request(long number, Object key, Scenario scenario, Task<T> work) {
            this.key = key;
            this.number = number;
            this.scenario = scenario;
            this.work = work;
        }
    }

    Job(SimulationService service, String name, Pace pace) {
        this.service = service;
        this.name = name;
        this.pace = pace;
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
            Function<K, Task<T>> work,
            ObservableValue<?>... triggers) {
        Runnable update = () -> {
            // No result depends on how its chart is edited.
            K now = key.apply(session.scenario().withCharts(Map.of()));
            if (wanted.getValue() || isAsked(now)) {
                want(session.scenario(), now, work.apply(now));
            } else {
                cancel();
            }
        };
        Watch.now(update, session.scenarioProperty(), wanted);
        Watch.later(update, triggers);
    }

    /** Runs the work, unless the latest request has this key. That request then holds for this scenario too. */
    void want(Scenario scenario, Object key, Task<T> work) {
        if (isAsked(key)) {
            stillHoldsFor(scenario);
        } else {
            run(scenario, key, work);
        }
    }

    boolean isAsked(Object key) {
        return latest.filter(request -> request.key.equals(key)).isPresent();
    }

    /** Whether a request is under way, or can be resumed. */
    boolean isPending() {
        return freshness() == Freshness.UPDATING || isStopped();
    }

    /** Is told, once all properties are set, when work delivers a result or fails, and when the user stops or resumes it. */
    void onEvent(Runnable listener) {
        onEvent = listener;
    }

    private void stillHoldsFor(Scenario scenario) {
        latest.ifPresent(request -> {
            request.scenario = scenario;
            computed()
                    .filter(shown -> newestShown == request.number)
                    .ifPresent(shown -> show(request, shown.value, shown.finished));
        });
    }

    public void run(Scenario scenario, Task<T> work) {
        run(scenario, new Object(), work);
    }

    void run(Scenario scenario, Object key, Task<T> work) {
        boolean waiting = latest.filter(request -> request.number != underWay).isPresent();
        Request<T> request = new Request<>(++generation, key, scenario, work);
        latest = Optional.of(request);
        failure.set("");
        stopped.set(false);
        progress.set(0);
        long ahead = underWay;
        // Quick work that has shown a first result needs no more time.
        if (ahead == 0 || ahead == newestShown || pace != Pace.QUICK) {
            start(request);
        } else if (!waiting) {
            service.toWindowAfter(GRACE_MILLIS, () -> moveOnFrom(ahead));
        }
        freshness.set(Freshness.UPDATING);
    }

    private void moveOnFrom(long number) {
        if (number == underWay) {
            underWay = 0;
            latest.filter(request -> request.number != number).ifPresent(this::start);
        }
    }

    private void start(Request<T> request) {
        cancelWork.run();
        underWay = request.number;
        slow.set(false);
        TimeLeft time = new TimeLeft(System::nanoTime);
        service.toWindowAfter(
                pace == Pace.LONG ? SLOW_MILLIS_IF_ASKED : SLOW_MILLIS, () -> followSlowWork(request, time));
        Progress report = progressOf(request, time);
        cancelWork = service.start(() -> {
            try {
                T value = request.work.compute(
                        report, partial -> service.toWindow(() -> showUnfinished(request, partial)));
                service.toWindow(() -> finish(request, value));
            } catch (RuntimeException | Error fault) {
                service.toWindow(() -> moveOnFrom(request.number));
                deliver(request, () -> {
                    failure.set(Wording.of(service.describe(fault)));
                    freshness.set(Freshness.OUTDATED);
                    onEvent.run();
                });
            }
        });
    }

    private Progress progressOf(Request<T> request, TimeLeft time) {
        AtomicInteger percent = new AtomicInteger();
        return new Progress() {
            @Override
            public void report(double fraction) {
                service.yieldToDrag();
                time.report(fraction);
                int now = (int) (100 * fraction);
                if (now > percent.getAndAccumulate(now, Math::max)) {
                    deliver(request, () -> progress.set(now / 100.0));
                }
            }

            @Override
            public void expect(Duration whole) {
                time.expect(whole);
            }
        };
    }

    /** Renews the time left for as long as the request is under way. */
    private void followSlowWork(Request<T> request, TimeLeft time) {
        if (underWay == request.number) {
            secondsLeft.set(time.seconds());
            slow.set(true);
            service.toWindowAfter(TIME_LEFT_MILLIS, () -> followSlowWork(request, time));
        }
    }

    /** A result that has been overtaken is still newer than what is on screen. */
    private void finish(Request<T> request, T value) {
        moveOnFrom(request.number);
        if (request.number >= newestShown) {
            show(request, value, true);
        }
        if (request.number == generation) {
            freshness.set(Freshness.CURRENT);
        }
        onEvent.run();
    }

    private void showUnfinished(Request<T> request, T value) {
        if (request.number != generation) {
            moveOnFrom(request.number);
        }
        if (request.number >= newestShown) {
            show(request, value, false);
            onEvent.run();
        }
    }

    private void show(Request<T> request, T value, boolean finished) {
        newestShown = request.number;
        result.set(Optional.of(new Computed<>(value, request.key, request.scenario, finished)));
    }

    private void deliver(Request<T> request, Runnable update) {
        service.toWindow(() -> {
            if (request.number == generation) {
                update.run();
            }
        });
    }

    /** Drops the request, and marks what is there as outdated. */
    public void cancel() {
        latest = Optional.empty();
        stopped.set(false);
        halt();
    }

    /** Stops running work at the user's wish. {@link #resume()} starts it again. */
    public void stop() {
        if (freshness() == Freshness.UPDATING) {
            stopped.set(true);
            halt();
            onEvent.run();
        }
    }

    public void resume() {
        latest.filter(request -> stopped.get()).ifPresent(request -> {
            run(request.scenario, request.key, request.work);
            onEvent.run();
        });
    }

    private void halt() {
        cancelWork.run();
        underWay = 0;
        newestShown = ++generation;
        failure.set("");
        freshness.set(Freshness.OUTDATED);
    }

    /** What it computes, for the line that shows its progress. */
    public String name() {
        return name;
    }

    public Optional<T> result() {
        return result.get().map(Computed::value);
    }

    public Optional<Computed<T>> computed() {
        return result.get();
    }

    public ReadOnlyObjectProperty<Optional<Computed<T>>> resultProperty() {
        return result;
    }

    public Freshness freshness() {
        return freshness.get();
    }

    public ReadOnlyObjectProperty<Freshness> freshnessProperty() {
        return freshness;
    }

    /** Running, and for long enough to deserve a progress bar. */
    boolean isRunningLong() {
        return freshness() == Freshness.UPDATING && slow.get();
    }

    boolean isStopped() {
        return stopped.get();
    }

    double progress() {
        return progress.get();
    }

    /** As {@link TimeLeft#seconds}. */
    double secondsLeft() {
        return secondsLeft.get();
    }

    /** All that the four before depend on. */
    ObservableValue<?>[] activity() {
        return new ObservableValue<?>[] {freshness, slow, stopped, progress, secondsLeft};
    }

    /** Why the latest request gave no result; otherwise empty. */
    public ReadOnlyStringProperty failureProperty() {
        return failure;
    }
}
