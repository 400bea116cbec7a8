package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;

class CeilingTest {
    private static final Scenario SCENARIO =
            Scenario.DEFAULT.withBer(BerSettings.STANDARD.withSequences(new Sequences(4, 100, 1, List.of())));
    private static final Evaluator EVALUATOR = Evaluator.of(SCENARIO);
    private static final Design DESIGN = Design.paper(Scheme.MAM, Chain.PAPER);

    private static double informationRateAt(double rate) {
        return EVALUATOR
                .measureIfValid(new Goal(Metric.INFORMATION_RATE, 0), () -> DESIGN.applyTo(SCENARIO, rate), Scheme.MAM)
                .value();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.3, 0.45, 1.5})
    void itIsTheInformationRateAtTheBestBitDurationFromEitherSide(double designsRate) {
        double peak = IntStream.rangeClosed(4, 30)
                .mapToDouble(step -> informationRateAt(0.05 * step))
                .max()
                .orElseThrow();
        DesignResult design = new DesignResult(DESIGN, designsRate, 1e-3, Optional.empty(), TargetStatus.REACHED);
        assertThat(Ceiling.of(EVALUATOR, SCENARIO, design).value()).isCloseTo(peak, withinPercentage(2));
    }
}
