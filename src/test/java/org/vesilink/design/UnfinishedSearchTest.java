package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.link.LinkModel;
import org.vesilink.question.Answer;
import org.vesilink.question.OptimumQuestion;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Results;
import org.vesilink.question.table.Audience;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

class UnfinishedSearchTest {
    private static final Scenario SMALL =
            ScenarioFormat.parse("{parameters: {bitDuration: 4}, ber: {sequenceCount: 2, sequenceLength: 40}}");
    private static final Constraints WITH_PREAMBLE =
            new Constraints(OptionalDouble.empty(), false, Set.of(DesignVariable.RULES, DesignVariable.PREAMBLE));

    private static Results<OptimumQuestion.Tuned> untilCancelled(Progress progress) {
        return new OptimumQuestion(WITH_PREAMBLE).results(SMALL, new DirectSource(Purpose.FIGURE) {
            @Override
            protected <R> R run(Function<Progress, R> computation) {
                return computation.apply(progress);
            }

            @Override
            protected boolean keepsUnfinished() {
                return true;
            }
        });
    }

    private static Progress interruptingAt(double share) {
        Thread caller = Thread.currentThread();
        AtomicBoolean done = new AtomicBoolean();
        return fraction -> {
            if (fraction >= share && !done.getAndSet(true)) {
                caller.interrupt();
            }
        };
    }

    @Test
    void eachDesignSoFarIsBetterAndItsScenarioGivesItsBer() {
        List<Optimum> soFar = new CopyOnWriteArrayList<>();
        Optimum finished = Optimiser.optimise(SMALL, WITH_PREAMBLE, Progress.NONE, soFar::add);

        assertThat(finished.unfinished()).isFalse();
        assertThat(soFar).hasSizeGreaterThan(2).allMatch(Optimum::unfinished);
        assertThat(soFar.get(0).best()).isEqualTo(finished.baseline());
        assertThat(soFar.stream().map(Optimum::ber).toList()).isSortedAccordingTo(Comparator.reverseOrder());
        for (Optimum each : soFar) {
            assertThat(new LinkModel(each.scenario())
                            .performance(each.best().design().scheme())
                            .ber())
                    .isEqualTo(each.ber());
        }
    }

    @Test
    void anInterruptReturnsTheBestSoFarMarkedEverywhere() {
        Results<OptimumQuestion.Tuned> results = untilCancelled(interruptingAt(0.3));
        Optimum stopped = results.value().optimum();
        Answer answer = new OptimumQuestion(WITH_PREAMBLE).answer(results, new DirectSource(Purpose.FIGURE));

        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(stopped.ber()).isLessThan(stopped.baseline().ber());
        assertThat(stopped.headline()).startsWith("The search is unfinished");
        assertThat(stopped.warnings().get(0)).contains("unfinished");
        assertThat(answer.figure().panels().get(0).title()).contains("Unfinished");
        assertThat(answer.figure().panels().get(0).x().title()).contains("unfinished");
        assertThat(answer.table().of(Audience.WINDOW).headings().get(0)).contains("unfinished");
        assertThat(ScenarioFormat.write(stopped.scenario())).contains("Unfinished search");
    }

    @Test
    void anInterruptBeforeAnyDesignSaysSo() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> untilCancelled(Progress.NONE)).hasMessageContaining("before its first result");
    }
}
