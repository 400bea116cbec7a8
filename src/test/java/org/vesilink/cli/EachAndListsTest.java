package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Modulator;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

class EachAndListsTest {
    private static final String SMALL =
            " --set schemes=mam --set rates=0.3,0.6 --set sequenceCount=2 --set sequenceLength=30";

    @TempDir
    Path folder;

    private static Run run(String line) {
        return Run.of((Object[]) line.split(" "));
    }

    private static List<String> csv(String line) {
        Run run = run(line + " --format csv");
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().lines().skip(1).toList();
    }

    @Test
    void eachValueIsNamedByItselfAndStudiedAtItsOwnBufferAlone() {
        List<String> expected = Stream.of("5", "0", "20")
                .flatMap(buffer -> csv("ber --set bufferMolarities=" + buffer + SMALL).stream()
                        .map(row -> buffer + " mM," + row))
                .toList();
        assertThat(csv("ber --each bufferMolarity=5,0,20" + SMALL)).hasSize(6).isEqualTo(expected);
        assertThat(run("ber --each bufferMolarity=5,0,20" + SMALL).err()).isEmpty();
        assertThat(csv("describe --each hillCoefficient=3,inf"))
                .extracting(row -> row.split(",", -1)[0])
                .containsExactly("n = 3", "n = ∞");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            describe --each bitDuration=1,2,3,4,5,6,7,8        | 1 to 7
            describe --each bitDuration=1,1000ms               | twice
            describe --each bitDuration                        | KEY=V1,V2
            describe --each distance=2um --each pumpRate=5     | one parameter
            ber --set rates=                                   | empty list
            ber --set seed=x                                   | seed
            sweep --x distance=                                | a list of 0
            """)
    void badInputNamesItsCause(String line, String cause) {
        Run run = run(line);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theStudysKeysGiveWhatAFileGives() {
        Run file = Run.fed(
                "{schemes: ['mam'], ber: {rates: [0.3, 0.6], sequenceCount: 2, sequenceLength: 30, seed: 4, noise: 'poisson'}}",
                "ber",
                "-");
        assertThat(run("ber --set seed=4 --set noise=poisson" + SMALL).out())
                .isEqualTo(file.out())
                .isNotEqualTo(run("ber" + SMALL).out());
        assertThat(run("simulate --set bits=1 --set seed=4").err()).contains("Setting seed has no effect");
    }

    @Test
    void aListedAxisGivesItsValuesAndIsDrawnAgain() {
        String sweep = "sweep --metric moleculesPerBit --x distance=4um,1um,2um --y bitDuration=1,3" + SMALL;
        assertThat(csv(sweep))
                .extracting(row -> row.substring(0, row.lastIndexOf(',')))
                .startsWith("mam,1e-6,1", "mam,2e-6,1", "mam,4e-6,1", "mam,1e-6,3");
        run(sweep + " -o " + folder.resolve("a.svg"));
        Run.of("figure", folder.resolve("a.svg"), "-o", folder.resolve("b.svg"));
        assertThat(folder.resolve("b.svg")).hasSameBinaryContentAs(folder.resolve("a.svg"));
    }

    @Test
    void aRulesTimeMayBeAMultipleAndThenNeedsVersionFour() {
        Function<String, Scenario> early = from -> ScenarioFormat.parse(
                "{ownSchemes: [{name: 'a', rules: [{bits: '[0]', on: [['" + from + "', '100%']]}]}]}");
        Scenario scenario = early.apply("-1.3*loadTime");
        Modulator modulator = new Modulator(scenario.parameters());
        assertThat(modulator.seconds(scenario.chain()
                        .ownSchemes()
                        .get(0)
                        .rules()
                        .get(0)
                        .on()
                        .get(0)
                        .from()))
                .isCloseTo(2 - 1.3 * modulator.loadTime(), within(1e-12));
        assertThat(ScenarioFormat.write(scenario)).contains("\"formatVersion\": 4", "-1.3*loadTime");
        assertThat(early.apply("- loadTime × 1,3")).isEqualTo(scenario);
        assertThat(ScenarioFormat.write(early.apply("-1*loadTime"))).contains("\"formatVersion\": 2", "\"-loadTime\"");
        assertThatThrownBy(() -> early.apply("loadTime*loadTime")).isInstanceOf(InputException.class);
    }

    @Test
    void aHintSuggestsOnlyWhatIsNear() {
        assertThat(run("describe --set distnce=2um").err()).contains("nearest known one is \"distance\"");
        assertThat(run("describe --set speed=2").err()).contains("\"seed\"");
        assertThat(run("describe --set colour=2").err())
                .contains("unknown parameter")
                .doesNotContain("nearest");
    }
}
