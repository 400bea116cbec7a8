package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;

/** Each freedom alone, on a link where it is known to gain. With all of them at once, one that is never tried hides behind the others. */
@Tag("slow")
class OptimiserFreedomsTest {
    /** Runs the command on a small study, and returns its result after checking that the freedom beat the tuned timings. */
    private static Scenario gainingWith(String freedom, int length, double factor, String... settings) {
        Scenario scenario = Samples.scenario(settings)
                .withBer(BerSettings.STANDARD
                        .withSequences(new Sequences(3, length, 1, List.of()))
                        .withTrials(300));
        JsonValue result = Run.fed(
                        ScenarioFormat.write(scenario), "optimize", "-", "--allow", freedom, "--format", "json")
                .json();
        double tuned = Run.number(result.required("steps").items().get(0), "ber");
        assertThat(Run.number(result, "ber")).isLessThan(tuned / factor);
        return ScenarioFormat.read(result.required("scenario"), Scenario.DEFAULT);
    }

    @Test
    void aCodeCorrectsTheErrorsOfAnUnbufferedLink() {
        Scenario found = gainingWith("code", 51, 2, "bufferMolarity=0", "bitDuration=1.3");
        assertThat(found.chain().code().key()).matches("(bch|conv)-.*");
    }

    /** The union bound favours conv-1/2 here, which reaches only 0.37 bit/s. Release 1.1.0 found 0.425 with a BCH code. */
    @Test
    void aConvolutionalCodeDoesNotDisplaceABetterBlockCode() {
        JsonValue result = Run.fed("{}", "optimize", "-", "--target-ber", "1e-3", "--allow", "code", "--format", "json")
                .json();
        assertThat(Run.number(result, "rate")).isGreaterThan(0.41);
    }

    @Test
    void softDecisionsBeatHardOnesAndStayUnderTheirCeiling() {
        String scenario =
                "{schemes: ['ook'], preamble: '111', receiver: 'sequence', ber: {sequenceCount: 4, sequenceLength: 100, trials: 100}}";
        JsonValue result = Run.fed(
                        scenario, "optimize", "-", "--target-ber", "1e-2", "--allow", "code", "--format", "json")
                .json();
        assertThat(ScenarioFormat.read(result.required("scenario"), Scenario.DEFAULT)
                        .chain()
                        .isIterative())
                .isTrue();
        JsonValue last = result.required("steps").items().get(1);
        assertThat(Run.number(last, "rate")).isBetween(0.75, Run.number(last, "informationRate"));
        assertThat(Run.number(last, "informationRate")).isBetween(0.9, 1.15);
    }

    @Test
    void aPreambleWarmsABufferedVesicle() {
        Scenario found = gainingWith("preamble", 16, 2, "bitDuration=2.5");
        assertThat(found.chain().preamble().digits()).contains("1");
    }

    @Test
    void anotherReceiverCopesWithTheBuffersDelay() {
        Scenario found = gainingWith("receiver", 16, 2, "bitDuration=2");
        assertThat(found.chain().receiver().kind() != ReceiverKind.THRESHOLD
                        || !found.parameters().hasPapersWindow())
                .isTrue();
    }

    @Test
    void ownRulesBeatThePapersSchemes() {
        Scenario found = gainingWith("rules", 32, 1.05, "bufferMolarity=5", "bitDuration=2");
        assertThat(found.schemes()).singleElement().matches(Scheme::isOwn);
    }
}
