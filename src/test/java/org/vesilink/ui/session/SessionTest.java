package org.vesilink.ui.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Part;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Parallel;
import org.vesilink.ui.Gate;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.link.LinkViewModel;
import org.vesilink.ui.link.MessageViewModel;
import org.vesilink.ui.results.OverviewViewModel;

class SessionTest {
    private final SteppedService steps = new SteppedService();

    @Test
    void aNewRequestCancelsTheOneBefore() {
        Job<String> job = steps.service.newJob("Test", Pace.LIVE);
        List<String> ran = new ArrayList<>();
        for (String name : List.of("old", "new")) {
            job.run(Scenario.DEFAULT, (progress, partial) -> {
                ran.add(name);
                return name;
            });
        }
        assertThat(job.freshness()).isEqualTo(Freshness.UPDATING);
        steps.finishAll();
        assertThat(ran).containsExactly("new");
        assertThat(job.result()).hasValue("new");
        assertThat(job.freshness()).isEqualTo(Freshness.CURRENT);
    }

    @Test
    void aTabsWorkWaitsUntilTheWindowIsOpen() throws Exception {
        Runnable open = steps.service.holdTabWork();
        CompletableFuture<Void> work = CompletableFuture.runAsync(steps.service::awaitFirstFrame);
        assertThatThrownBy(() -> work.get(1, TimeUnit.SECONDS)).isInstanceOf(TimeoutException.class);
        open.run();
        assertThat(work).succeedsWithin(1, TimeUnit.MINUTES);
    }

    @Test
    void anOvertakenResultIsNeverCalledCurrentAndOneAfterCancelIsDropped() {
        Job<String> job = steps.service.newJob("Test", Pace.LIVE);
        job.run(Scenario.DEFAULT, (progress, partial) -> "old");
        steps.work.remove().run();
        job.run(Scenario.DEFAULT, (progress, partial) -> "new");
        steps.deliver();
        assertThat(job.freshness()).isEqualTo(Freshness.UPDATING);
        steps.work.remove().run();
        job.cancel();
        steps.deliver();
        assertThat(job.result()).hasValue("old");
        assertThat(job.freshness()).isEqualTo(Freshness.OUTDATED);
    }

    @Test
    void aPatientJobSkipsAllButTheNewestWaitingRequest() {
        Job<Integer> job = steps.service.newJob("Test", Pace.QUICK);
        List<Integer> shown = new ArrayList<>();
        Watch.later(() -> shown.add(job.result().orElseThrow()), job.resultProperty());
        IntStream.rangeClosed(1, 5).forEach(request -> job.run(Scenario.DEFAULT, (progress, partial) -> request));
        steps.work.remove().run();
        steps.finishAll();
        assertThat(shown).containsExactly(1, 5);
    }

    @Test
    void afterAFailureTheLastGoodResultStays() {
        Job<String> job = steps.service.newJob("Test", Pace.LIVE);
        job.run(Scenario.DEFAULT, (progress, partial) -> "good");
        steps.finishAll();
        job.run(Scenario.DEFAULT, (progress, partial) -> {
            throw new InputException("too much");
        });
        steps.finishAll();
        assertThat(job.result()).hasValue("good");
        assertThat(job.failureProperty().get()).isEqualTo("too much");
        assertThat(job.freshness()).isEqualTo(Freshness.OUTDATED);
    }

    @Test
    void aCancelledWorkerCountsAsBusyUntilItHasStopped() throws InterruptedException {
        SimulationService service = SimulationService.threaded(update -> {});
        Gate gate = new Gate(service, "Test");
        service.close();
        gate.awaitInterrupt();
        assertThat(service.isIdle()).isFalse();
        gate.open();
        while (!service.isIdle()) {
            Thread.sleep(1);
        }
    }

    @Test
    void aCancelledCallReturnsOnlyWhenItsHelpersHaveStopped() {
        Thread caller = Thread.currentThread();
        CountDownLatch helping = new CountDownLatch(1);
        AtomicBoolean helperStopped = new AtomicBoolean();
        assertThatThrownBy(() -> Parallel.map(2, 2, i -> {
                    if (Thread.currentThread() == caller) {
                        Gate.awaitUninterruptibly(helping);
                        throw new CancellationException();
                    }
                    helping.countDown();
                    while (!Thread.interrupted()) {
                        Thread.onSpinWait();
                    }
                    LockSupport.parkNanos(50_000_000);
                    return helperStopped.getAndSet(true);
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(helperStopped).isTrue();
    }

    @Test
    void anErrorEndsTheJobWithAMessage() {
        Job<String> job = steps.service.newJob("Test", Pace.LIVE);
        job.run(Scenario.DEFAULT, (progress, partial) -> {
            throw new StackOverflowError();
        });
        steps.finishAll();
        assertThat(job.freshness()).isEqualTo(Freshness.OUTDATED);
        assertThat(job.failureProperty().get()).isEqualTo("Internal error: StackOverflowError");
    }

    @Test
    void anInternalErrorIsNotShownAsBadInputAndKeepsItsDetails() {
        Job<String> job = steps.service.newJob("Test", Pace.LIVE);
        job.run(Scenario.DEFAULT, (progress, partial) -> {
            throw new InputException("too much");
        });
        steps.finishAll();
        assertThat(steps.service.internalErrorProperty().get()).isEmpty();
        job.run(Scenario.DEFAULT, (progress, partial) -> List.of("only one").get(7));
        steps.finishAll();
        assertThat(job.failureProperty().get()).startsWith("Internal error: ");
        assertThat(steps.service.internalErrorProperty().get())
                .contains("VesiLink", "IndexOutOfBounds", "SessionTest.java");
    }

    @Test
    void cancelStopsTheWorkOfEveryTabAndResumeStartsItAgain() {
        Workbench bench = Workbench.of(Scenario.DEFAULT, steps.service);
        LinkViewModel link = new LinkViewModel(bench);
        MessageViewModel message = new MessageViewModel(bench);
        Supplier<List<Part<?>>> parts = () -> List.of(
                bench.results().summary().sent().own(),
                bench.results().summary().reception().own(),
                bench.results().summary().study().own());
        Stream.of(Page.LINK, Page.MESSAGE, Page.OVERVIEW).forEach(bench.display().page::set);
        steps.service.activity().cancel();
        steps.finishAll();
        assertThat(parts.get()).allMatch(part -> part.value().isEmpty() && part.work() == Freshness.OUTDATED);
        Stream.of(Page.LINK, Page.MESSAGE).forEach(bench.display().page::set);
        assertThat(List.of(link.figure.freshness(0), message.figure.freshness(0)))
                .containsOnly(Freshness.OUTDATED);
        assertThat(steps.service.activity().stoppedProperty().get()).contains("BER study", "Link", "Message");
        steps.service.activity().resume();
        steps.finishAll();
        assertThat(parts.get()).allMatch(Part::isFinal);
        Stream.of(Page.LINK, Page.MESSAGE).forEach(bench.display().page::set);
        assertThat(List.of(link.figure.freshness(0), message.figure.freshness(0)))
                .containsOnly(Freshness.CURRENT);
        assertThat(steps.service.activity().stoppedProperty().get()).isEmpty();
    }

    @Test
    void aDragIsOneStepOfTheHistory() {
        Session session = new Session(Scenario.DEFAULT);
        session.beginGesture();
        DoubleStream.of(10, 5, 1)
                .forEach(buffer -> session.edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, buffer)));
        session.endGesture();
        session.undo();
        assertThat(session.scenario()).isEqualTo(Scenario.DEFAULT);
        assertThat(session.canUndoProperty().get()).isFalse();
        session.redo();
        assertThat(session.scenario()).isEqualTo(Samples.scenario("bufferMolarity=1"));
    }

    @Test
    void theQuickChartsDoNotWaitForTheBerWhichShowsThatItIsBehind() {
        Workbench bench = Workbench.of(Scenario.DEFAULT, steps.service);
        FigureViewModel figure = new OverviewViewModel(bench).figure;
        steps.finishAll();
        Figure before = figure.figure();
        bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 5));
        steps.work.removeFirst().run();
        steps.deliver();
        assertThat(figure.figure().panels().get(0)).isNotEqualTo(before.panels().get(0));
        assertThat(figure.figure().panels().get(5)).isEqualTo(before.panels().get(5));
        assertThat(List.of(figure.freshness(0), figure.freshness(5)))
                .containsExactly(Freshness.CURRENT, Freshness.UPDATING);
        assertThatThrownBy(() -> figure.snapshot(-1)).hasMessageContaining("still being computed");
        steps.finishAll();
        assertThat(figure.snapshot(5).figure().legend())
                .extracting(Key::label)
                .contains("0 mM", "5 mM")
                .doesNotContain("20 mM");
    }
}
