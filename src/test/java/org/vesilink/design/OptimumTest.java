package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Progress;

/** What the optimiser reports, on sequences so short that a search is quick. */
class OptimumTest {
    private static Optimum optimise(
            OptionalDouble target, boolean allowPreload, Set<DesignVariable> freedoms, String... settings) {
        Scenario scenario = Samples.scenario(settings)
                .withBer(BerSettings.STANDARD.withSequences(new Sequences(3, 12, 1, List.of())));
        return Optimiser.optimise(scenario, new Constraints(target, allowPreload, freedoms), Progress.NONE);
    }

    private static double studiedBer(Scenario result) {
        return BerStudy.of(result).points().get(0).ber();
    }

    @Test
    void preloadingsShareIsThatOfTheFallInLogBer() {
        Optimum optimum = optimise(OptionalDouble.empty(), true, Set.of(), "bitDuration=3");
        double paper = optimum.baseline().ber();
        double without = optimum.withoutPreload().orElseThrow().ber();
        double with = optimum.best().ber();
        assertThat(with).isLessThan(without / 2);
        assertThat(without).isLessThan(paper);
        assertThat(optimum.preloadShare()).isCloseTo(Math.log(without / with) / Math.log(paper / with), within(1e-9));
        assertThat(optimum.stages().values()).extracting(DesignResult::ber).containsExactly(paper, without, with);
        assertThat(optimum.describe(optimum.withoutPreload().orElseThrow())).doesNotContain("preloaded");
        assertThat(optimum.design())
                .contains("preloaded to " + optimum.scenario().parameters().show(Parameter.THRESHOLD));
        assertThat(optimum.warnings()).isEmpty();
    }

    @Test
    void theRateJustMeetsTheTargetAndTheCurvePassesThroughIt() {
        Optimum optimum = optimise(OptionalDouble.of(1e-3), false, Set.of(), "bufferMolarity=5");
        DesignResult best = optimum.best();
        List<Measurement> curve = optimum.curve(best.design(), new double[] {best.rate(), 1.02 * best.rate()});
        assertThat(best.rateOrNaN()).isGreaterThan(1.02 * optimum.baseline().rateOrNaN());
        assertThat(curve.get(0).value())
                .isBetween(0.98e-3, 1e-3)
                .isCloseTo(studiedBer(optimum.scenario()), withinPercentage(1e-6));
        assertThat(curve.get(1).value()).isGreaterThan(1e-3);
        assertThat(optimum.withoutPreload()).isEmpty();
        assertThat(optimum.warnings()).isEmpty();
    }

    @Test
    void aTargetOutOfReachIsNotReportedAsMet() {
        Optimum optimum = optimise(OptionalDouble.of(1e-6), false, Set.of(), "pumpRate=0");
        assertThat(optimum.best().rateOrNaN()).isNaN();
        assertThat(optimum.best().ber()).isGreaterThan(0.1);
        assertThat(optimum.shortfall()).singleElement().asString().contains("No design reaches");
    }

    @Test
    void withATargetEachFreedomBuysRateAndIsDescribed() {
        Optimum optimum = optimise(OptionalDouble.of(1e-3), false, Set.of(DesignVariable.PREAMBLE));
        Scenario result = optimum.scenario();
        assertThat(optimum.best().rateOrNaN())
                .isGreaterThan(1.2 * optimum.tuned().rateOrNaN());
        assertThat(studiedBer(result)).isBetween(0.98e-3, 1e-3);
        assertThat(optimum.stages().values()).endsWith(optimum.tuned(), optimum.best());
        assertThat(optimum.design())
                .contains(
                        "preamble " + result.chain().preamble().digits(),
                        result.parameters().show(Parameter.LOAD_TIME))
                .doesNotContain("receiver", "window", "none", "rules", "preloaded");
    }
}
