package org.vesilink.ui;

import java.util.Optional;
import javafx.animation.AnimationTimer;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.TabQuestion;
import org.vesilink.question.source.Freshness;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/**
 * Runs what a drag runs, in the moment between the window's opening and the first touch. Java compiles a method only after many calls, and
 * would otherwise do so during the first drag. The charts are drawn again as they are, and nothing that is computed is kept.
 * Without it, the 95th percentile of the first drag's latency is 2.4 times as long; src/packaging/vesilink.flags has the method.
 */
final class WarmUp extends AnimationTimer {
    private static final int MOVES = 60;
    private static final int FRAMES = 60;

    /** The first picture has these pulses to reach the screen. */
    private static final int LEAD = 6;

    private final Workbench bench;
    private int pulses;
    private Optional<Runnable> cancel = Optional.empty();

    /** It ends early when the user changes the scenario or the tab. */
    WarmUp(Workbench bench) {
        this.bench = bench;
        Watch.later(this::stop, bench.session().scenarioProperty(), bench.display().page);
    }

    @Override
    public void handle(long now) {
        if (++pulses > LEAD + FRAMES) {
            stop();
        } else if (pulses > LEAD && bench.results().summary().study().own().work() != Freshness.UPDATING) {
            cancel = cancel.or(() -> Optional.of(bench.service().start(WarmUp::compute)));
            bench.display().redraws.set(bench.display().redraws.get() + 1);
        }
    }

    @Override
    public void stop() {
        super.stop();
        cancel.ifPresent(Runnable::run);
    }

    private static void compute() {
        for (int move = 0; move < MOVES; move++) {
            TabQuestion.warmUp(Scenario.DEFAULT
                    .with(Parameter.BUFFER_MOLARITY, move)
                    .with(Parameter.HILL_COEFFICIENT, 3 + move % 2));
        }
    }
}
