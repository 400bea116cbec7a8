package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.vesilink.question.source.Pace;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.SimulationService;

/** Work that runs until a test lets it end, even if it is cancelled. */
public final class Gate {
    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);
    private final CountDownLatch opened = new CountDownLatch(1);

    public Gate() {}

    /** Starts as a job, and returns once it runs. */
    public Gate(SimulationService service, String name) {
        service.newJob(name, Pace.LONG).run(Scenario.DEFAULT, (progress, partial) -> pass());
        awaitUninterruptibly(started);
    }

    public boolean pass() {
        started.countDown();
        try {
            opened.await();
        } catch (InterruptedException e) {
            interrupted.countDown();
            awaitUninterruptibly(opened);
        }
        return true;
    }

    public void open() {
        opened.countDown();
    }

    public void awaitInterrupt() {
        awaitUninterruptibly(interrupted);
    }

    public static void awaitUninterruptibly(CountDownLatch latch) {
        try {
            assertThat(latch.await(2, TimeUnit.MINUTES)).as("the latch opens").isTrue();
        } catch (InterruptedException e) {
            awaitUninterruptibly(latch);
        }
    }
}
