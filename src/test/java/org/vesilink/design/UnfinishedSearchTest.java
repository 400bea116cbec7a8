package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.io.DesignTables;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.link.LinkModel;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

class UnfinishedSearchTest {
    private static final Scenario SMALL =
            ScenarioFormat.parse("{parameters: {bitDuration: 4}, ber: {sequenceCount: 2, sequenceLength: 40}}");
    private static final Constraints WITH_PREAMBLE =
            new Constraints(OptionalDouble.empty(), false, Set.of(DesignVariable.RULES, DesignVariable.PREAMBLE));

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
        Optimum stopped = Optimiser.untilCancelled(SMALL, WITH_PREAMBLE, interruptingAt(0.3));

        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(stopped.ber()).isLessThan(stopped.baseline().ber());
        assertThat(stopped.headline()).startsWith("The search is unfinished");
        assertThat(stopped.warnings().get(0)).contains("unfinished");
        assertThat(DesignCharts.optimum(stopped).title()).contains("Unfinished");
        assertThat(DesignCharts.optimum(stopped).x().title()).contains("unfinished");
        assertThat(DesignTables.of(stopped).headings().get(0)).contains("unfinished");
        assertThat(ScenarioFormat.write(stopped.scenario())).contains("Unfinished search");
    }

    @Test
    void anInterruptBeforeAnyDesignSaysSo() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Optimiser.untilCancelled(SMALL, WITH_PREAMBLE, Progress.NONE))
                .hasMessageContaining("before it had measured any design");
    }
}
