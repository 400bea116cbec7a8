package org.vesilink.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.question.Answer;
import org.vesilink.question.LinkQuestion;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Inputs;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * A question that is computed only when the user asks, as it may take a while. Its answer then stays, and is marked out of date once
 * anything that the question depends on has changed.
 */
public final class OnDemand<R> {
    private final Workbench bench;
    private final Supplier<LinkQuestion<R>> question;
    private final BiFunction<R, Scenario, Scenario> applied;
    private final ObjectProperty<Optional<Shown<R>>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty current = new SimpleBooleanProperty();
    private final StringProperty failure = new SimpleStringProperty("");

    private Optional<Request<R>> request = Optional.empty();
    private Slot.Start start = Slot.Start.IF_CHANGED;
    private String refusal = "";

    /** @param replacements how often the scenario had been replaced by then */
    private record Request<R>(
            LinkQuestion<R> question, Scenario scenario, List<Inputs> inputs, int replacements, int resets) {}

    /** An answer, which applies while the question and the scenario are those that were asked. */
    public record Shown<R>(LinkQuestion<R> question, Results<R> results, Answer answer, boolean applies) {}

    /**
     * @param question as the controls have it now; it may refuse with an {@link InputException}
     * @param applied what taking a result over makes of the scenario that it was asked of. The answer holds there too
     * @param inputs those controls
     */
    public OnDemand(
            Workbench bench,
            Supplier<LinkQuestion<R>> question,
            BiFunction<R, Scenario, Scenario> applied,
            ObservableValue<?>... inputs) {
        this.bench = bench;
        this.question = question;
        this.applied = applied;
        bench.results().follow(Watch.ALWAYS, source -> request.ifPresent(this::update), inputs);
        Watch.later(
                bench.results()::update,
                bench.session().replacementsProperty(),
                bench.display().settings.resetsProperty());
    }

    public void run() {
        run(Slot.Start.AGAIN);
    }

    /** Runs it if it has never been asked, so that its chart is not met empty. */
    public void runOnce() {
        if (result().isEmpty() && !isRunning()) {
            run(Slot.Start.AFTER_FIRST_FRAME);
        }
    }

    private void run(Slot.Start how) {
        try {
            LinkQuestion<R> asked = question.get();
            request = Optional.of(new Request<>(
                    asked,
                    bench.scenario(),
                    asked.dependencies(bench.scenario()),
                    bench.session().replacementsProperty().get(),
                    bench.display().settings.resetsProperty().get()));
            start = how;
            refusal = "";
        } catch (InputException refused) {
            refusal = Wording.of(refused.getMessage());
            failure.set(refusal);
        }
        bench.results().update();
    }

    /** Drops the question and its answer. */
    public void clear() {
        start = Slot.Start.NEVER;
        bench.results().update();
        request = Optional.empty();
        shown.set(Optional.empty());
        current.set(false);
    }

    private void update(Request<R> asked) {
        Scenario now = bench.scenario();
        Optional<LinkQuestion<R>> present = presentQuestion();
        List<Inputs> inputs = present.map(each -> each.dependencies(now)).orElse(List.of());
        boolean same = inputs.equals(asked.inputs);
        LinkQuestion<R> answered = same ? present.orElseThrow() : asked.question;
        Scenario scenario = same ? now : asked.scenario;
        Source source = bench.results().source(start);
        Results<R> results = answered.results(scenario, source);
        // Work for a scenario that is gone ends, and Resume cannot bring it back.
        boolean stopped = results.own().work() == Freshness.OUTDATED
                && results.own().failure().isEmpty();
        boolean replaced = bench.session().replacementsProperty().get() != asked.replacements;
        if ((!same && (stopped || replaced))
                || bench.display().settings.resetsProperty().get() != asked.resets) {
            start = Slot.Start.NEVER;
            results = answered.results(scenario, bench.results().source(start));
        } else if (start != Slot.Start.NEVER) {
            start = Slot.Start.IF_CHANGED;
        }
        boolean applies = results.own().ofPresent() && (same || isApplied(asked, results.value(), inputs));
        shown.set(Optional.of(new Shown<>(answered, results, answered.answer(results, source), applies)));
        current.set(applies);
        failure.set(refusal.isEmpty() ? results.own().failure() : refusal);
    }

    private boolean isApplied(Request<R> asked, R result, List<Inputs> inputs) {
        return asked.question
                .dependencies(applied.apply(result, asked.scenario))
                .equals(inputs);
    }

    /** Empty if the controls are refused. */
    public Optional<LinkQuestion<R>> presentQuestion() {
        try {
            return Optional.of(question.get());
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    public Optional<R> result() {
        return shown.get().flatMap(known -> known.results.own().value());
    }

    public boolean isRunning() {
        return shown.get()
                .filter(known -> known.results.own().work() == Freshness.UPDATING)
                .isPresent();
    }

    public ReadOnlyObjectProperty<Optional<Shown<R>>> shownProperty() {
        return shown;
    }

    /** Whether there is an answer, finished or not, to the present question and scenario. */
    public ReadOnlyBooleanProperty currentProperty() {
        return current;
    }

    public ReadOnlyStringProperty failureProperty() {
        return failure;
    }
}
