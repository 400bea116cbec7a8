package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vesilink.cli.Run;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Chain;
import org.vesilink.support.Progress;

/** A sample that is too small never reads as a target that is not reached, nor makes a design worse. */
@Tag("slow")
class SmallSampleTest {
    private static final String TINY =
            "{'schemes':['ook','mam'],'ber':{'sequenceCount':4,'sequenceLength':16,'trials':300}}";

    private static Run sweep(String target, String... more) {
        String line =
                "sweep --set code=bch-7-4 --scheme ook --metric maxRate --x bufferMolarity=0:0:1 --format json --target-ber ";
        return Run.of(Stream.concat(Arrays.stream((line + target).split(" ")), Arrays.stream(more))
                .toArray());
    }

    private static Optimum optimise(String scenario, DesignVariable... freedoms) {
        return Optimiser.optimise(
                ScenarioFormat.parse(scenario),
                new Constraints(OptionalDouble.of(1e-3), false, Set.of(freedoms)),
                Progress.NONE);
    }

    @Test
    void aSweepTakesTheTrialsThatItsTargetNeeds() {
        assertThat(sweep("1e-5").json().required("points").items())
                .singleElement()
                .satisfies(point -> assertThat(Run.number(point, "value")).isBetween(0.25, 0.45));
    }

    @Test
    void beyondTheScenariosTrialsItSaysWhatWouldSettleIt() {
        assertThat(sweep("1e-9").err()).contains("too few", "To settle it").doesNotContain("does not reach");
    }

    @Test
    void aTargetThatIsTrulyOutOfReachIsStillSaidToBe() {
        assertThat(sweep("1e-5", "--set", "distance=40um").err())
                .contains("does not reach")
                .doesNotContain("too few");
    }

    @Test
    void moreFreedomNeverGivesAWorseDesign() {
        Optimum code = optimise(TINY, DesignVariable.CODE);
        Optimum both = optimise(TINY, DesignVariable.PREAMBLE, DesignVariable.CODE);
        assertThat(code.best().rate())
                .isGreaterThanOrEqualTo(code.tuned().rate())
                .isCloseTo(0.251, within(1e-3));
        assertThat(code.warnings())
                .anyMatch(warning -> warning.contains("too few") && warning.contains("To settle it"));
        assertThat(both.stages().values()).extracting(DesignResult::rate).isSorted();
        assertThat(both.best().rate()).isGreaterThanOrEqualTo(code.best().rate());
    }

    @Test
    void theHeadlineMarksASampledRateAndABaselineThatIsNotThePapers() {
        Optimum optimum = optimise("{'code':'bch-7-4','preamble':'1','ber':{'sequenceCount':2,'sequenceLength':32}}");
        assertThat(optimum.headline()).contains("95%").doesNotContain("The paper's best");
        assertThat(optimum.score(optimum.best())).matches("about 0\\.\\d\\d? bit/s");
        assertThat(optimum.warnings()).anyMatch(warning -> warning.contains("preamble 1 and code bch-7-4"));
    }

    @Test
    void theOptimiserWritesNoEmptyPulseAndNoRuleThatChangesNothing() {
        double[] times = {0, 0.5, 0.5, 0.5, 0, 0, 0.3};
        Scheme scheme = new Timing.OwnRules(times).design(Map.of(), Chain.PAPER).scheme();
        assertThat(scheme.rules())
                .extracting(rule -> rule.bits().text() + " " + rule.line())
                .containsExactly(
                        "000[0]1 off", "[0]1 -25% to 100%", "1[1]0 0% to 100%", "[1]0 0% to -9%", "[1] 0% to 100%");
    }
}
