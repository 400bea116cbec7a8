package org.vesilink.ui.design;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Progress;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/**
 * A design question that runs when the user asks, as it may take a while. Its result is marked out of date once the
 * question or the scenario has changed.
 */
final class OnDemand<Q, R> {
    final FigureViewModel figure = new FigureViewModel();
    final Job<Answer<Q, R>> job;

    private final Workbench bench;
    private final Supplier<Q> question;
    private final Solver<Q, R> solver;
    private final BiPredicate<Answer<Q, R>, Scenario> stillApplies;
    private final BooleanProperty current = new SimpleBooleanProperty();

    record Answer<Q, R>(Q question, Scenario scenario, R result) {}

    @FunctionalInterface
    interface Solver<Q, R> {
        R solve(Q question, Scenario scenario, Progress progress, Consumer<R> partial);
    }

    /** {@code question} may refuse with an {@link InputException}. */
    OnDemand(
            Workbench bench,
            Supplier<Q> question,
            Solver<Q, R> solver,
            BiPredicate<Answer<Q, R>, Scenario> stillApplies) {
        this.bench = bench;
        this.question = question;
        this.solver = solver;
        this.stillApplies = stillApplies;
        job = bench.service().newJob("Design", Job.Pace.LONG);
        job.dropWhenStale(bench, OnDemand::sameLink);
        figure.explainBy(job);
    }

    /** Starts to follow the scenario, and the values that the question is made from. */
    void watch(ObservableValue<?>... inputs) {
        Watch.later(this::assess, inputs);
        Watch.later(
                this::assess,
                job.resultProperty(),
                job.freshnessProperty(),
                bench.session().scenarioProperty());
    }

    /** Whether two scenarios agree in all that a design question may use. Everything counts, but for what is known not to. */
    static boolean sameLink(Scenario a, Scenario b) {
        // A question has its own rates and buffers, sends the study's sequences, and samples only where it must.
        BerSettings study = b.ber()
                .withRates(a.ber().rates())
                .withBuffers(a.ber().bufferMolarities())
                .withMethod(a.ber().method());
        return a.link().equals(b.link().withBits(a.bits().digits()).withBer(study));
    }

    /** The same for a question that does not go by the chosen schemes. */
    static boolean sameLinkButForSchemes(Scenario a, Scenario b) {
        return sameLink(a, b.withSchemes(a.schemes()));
    }

    void run() {
        runAfter(() -> {});
    }

    /** {@code wait} runs first, in the background. */
    private void runAfter(Runnable wait) {
        Scenario scenario = bench.scenario();
        try {
            Q asked = question.get();
            job.run(scenario, (progress, partial) -> {
                wait.run();
                R result = solver.solve(
                        asked, scenario, progress, soFar -> partial.accept(new Answer<>(asked, scenario, soFar)));
                return new Answer<>(asked, scenario, result);
            });
        } catch (InputException refused) {
            job.fail(refused.getMessage());
        }
    }

    /** Runs it if it has never had a result, so that its chart is not met empty. */
    void runOnce() {
        if (job.result().isEmpty() && job.freshness() != Freshness.UPDATING) {
            runAfter(bench.service()::awaitFirstFrame);
        }
    }

    private void assess() {
        boolean applies = job.result()
                .filter(answer -> asks(answer.question) && stillApplies.test(answer, bench.scenario()))
                .isPresent();
        current.set(applies);
        figure.setUnfinished(
                0,
                job.freshness() == Freshness.CURRENT ? "" : "This chart is not finished; let it run to its end first.");
        // A map that is filling in, or was cancelled half way, is right as far as it goes.
        Freshness otherwise = job.freshness() == Freshness.UPDATING ? Freshness.UPDATING : Freshness.OUTDATED;
        figure.setFreshness(applies ? Freshness.CURRENT : otherwise);
    }

    private boolean asks(Q earlier) {
        try {
            return question.get().equals(earlier);
        } catch (InputException refused) {
            return false;
        }
    }

    Optional<R> result() {
        return job.result().map(Answer::result);
    }

    ReadOnlyBooleanProperty currentProperty() {
        return current;
    }
}
