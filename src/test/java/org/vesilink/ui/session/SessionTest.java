package org.vesilink.ui.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.parameter.Parameter;
import org.vesilink.study.BerMethod;
import org.vesilink.study.BerSettings;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.results.OverviewViewModel;

class SessionTest {
    private final SteppedService steps = new SteppedService();

    @Test
    void aNewRequestCancelsTheOneBefore() {
        Job<String> job = steps.service.newJob();
        List<String> ran = new ArrayList<>();
        for (String name : List.of("old", "new")) {
            job.run((progress, partial) -> {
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
    void anOvertakenResultIsNeverCalledCurrentAndOneAfterCancelIsDropped() {
        Job<String> job = steps.service.newJob();
        job.run((progress, partial) -> "old");
        steps.work.remove().run();
        job.run((progress, partial) -> "new");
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
        Job<Integer> job = steps.service.newPatientJob();
        List<Integer> shown = new ArrayList<>();
        Watch.later(() -> shown.add(job.result().orElseThrow()), job.resultProperty());
        IntStream.rangeClosed(1, 5).forEach(request -> job.run((progress, partial) -> request));
        steps.work.remove().run();
        steps.finishAll();
        assertThat(shown).containsExactly(1, 5);
    }

    @Test
    void afterAFailureTheLastGoodResultStays() {
        Job<String> job = steps.service.newJob();
        job.run((progress, partial) -> "good");
        steps.finishAll();
        job.run((progress, partial) -> {
            throw new InputException("too much");
        });
        steps.finishAll();
        assertThat(job.result()).hasValue("good");
        assertThat(job.failureProperty().get()).isEqualTo("too much");
        assertThat(job.freshness()).isEqualTo(Freshness.OUTDATED);
    }

    @Test
    void closingTheServiceInterruptsRunningWork() throws InterruptedException {
        SimulationService service = SimulationService.threaded(update -> {});
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch ended = new CountDownLatch(1);
        service.newJob().run((progress, partial) -> {
            try {
                started.countDown();
                // Left alone, this study would run for half an hour.
                return BerStudy.of(Scenario.DEFAULT.withBer(
                        BerSettings.STANDARD.withMethod(BerMethod.MONTE_CARLO).withTrials(3_000_000)));
            } finally {
                ended.countDown();
            }
        });
        started.await();
        service.close();
        assertThat(ended.await(1, TimeUnit.MINUTES)).isTrue();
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
        steps.work.removeLast().run();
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
