package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import org.vesilink.support.TimeLeft;

class WorkloadTest {
    private long nanos;

    /** The forecast, if the timed runs take these milliseconds. The last one repeats. */
    private double seconds(Set<DesignVariable> freedoms, long... millis) {
        TimeLeft time = new TimeLeft(() -> 0);
        AtomicInteger run = new AtomicInteger();
        new Workload(Scenario.DEFAULT, new Constraints(OptionalDouble.of(1e-3), false, freedoms), time)
                .forecast(
                        () -> nanos += 1_000_000 * millis[Math.min(run.getAndIncrement(), millis.length - 1)],
                        () -> nanos);
        return time.seconds();
    }

    @Test
    void theForecastGoesByTheMeasuredPaceAndNotByASlowFirstRun() {
        Set<DesignVariable> all = Set.copyOf(DesignVariable.ALL);
        assertThat(seconds(all, 200)).isCloseTo(10 * seconds(all, 20), withinPercentage(0.1));
        assertThat(seconds(all, 900, 20)).isEqualTo(seconds(all, 20));
        assertThat(seconds(all, 20)).isGreaterThan(10 * seconds(Set.of(), 20));
    }

    @Test
    void aSearchAnnouncesItsLengthFirstAndThenReportsOften() {
        List<Double> reports = new CopyOnWriteArrayList<>();
        List<Integer> reportsBeforeForecast = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void report(double fraction) {
                reports.add(fraction);
            }

            @Override
            public void expect(Duration whole) {
                reportsBeforeForecast.add(reports.size());
            }
        };
        Scenario small = ScenarioFormat.parse("{ber: {sequenceCount: 2, sequenceLength: 40}}");
        Optimiser.optimise(small, new Constraints(OptionalDouble.empty(), false, Set.of()), progress);
        assertThat(reportsBeforeForecast).containsExactly(0);
        assertThat(reports)
                .hasSizeGreaterThan(50)
                .allMatch(share -> share > 0 && share <= 1)
                .endsWith(1.0);
    }
}
