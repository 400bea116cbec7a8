package org.vesilink.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.support.TimeLeft;

/** All the computing that is going on, as one thing that can be cancelled and resumed, whichever tab started it. */
public final class Activity {
    private final List<Job<?>> jobs = new ArrayList<>();
    private final StringProperty running = new SimpleStringProperty("");
    private final StringProperty stopped = new SimpleStringProperty("");
    private final StringProperty timeLeft = new SimpleStringProperty("");
    private final DoubleProperty progress = new SimpleDoubleProperty();

    void add(Job<?> job) {
        jobs.add(job);
        Watch.later(this::update, job.activity());
    }

    void remove(Job<?> job) {
        job.cancel();
        jobs.remove(job);
    }

    private void update() {
        running.set(names(Job::isRunningLong));
        timeLeft.set(jobs.stream()
                .filter(Job::isRunningLong)
                .map(Job::secondsLeft)
                .max(Double::compare)
                .map(TimeLeft::text)
                .orElse(""));
        stopped.set(names(Job::isStopped));
        progress.set(jobs.stream()
                .filter(Job::isRunningLong)
                .mapToDouble(Job::progress)
                .average()
                .orElse(0));
    }

    private String names(Predicate<Job<?>> state) {
        return jobs.stream().filter(state).map(Job::name).distinct().collect(Collectors.joining(", "));
    }

    public void cancel() {
        List.copyOf(jobs).forEach(Job::stop);
    }

    public void resume() {
        List.copyOf(jobs).forEach(Job::resume);
    }

    /** The names of the work that has been running for a while; otherwise empty. */
    public ReadOnlyStringProperty runningProperty() {
        return running;
    }

    /** The names of the work that was cancelled and is still wanted; otherwise empty. */
    public ReadOnlyStringProperty stoppedProperty() {
        return stopped;
    }

    /** How long the slowest of the running work still needs, in words. */
    public ReadOnlyStringProperty timeLeftProperty() {
        return timeLeft;
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }
}
