package org.vesilink.modulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;

/** A stretch of light that comes to nothing is never passed over in silence. */
class EmptyStretchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80% to 20%          | does not end after it starts
            -10% to 50%         | does not end after it starts
            -0.2 s to -0.5 s    | does not end after it starts
            100% to loadTime    | does not end after it starts
            3 s to 4 s          | too short
            -0.5 s to 1 s       | too long
            0% to -2.5 s        | too short
            20% to 80%          |
            -loadTime to 100%   |
            """)
    void theTimeChartsAndTheStudySaySo(String light, String cause) {
        Scenario scenario = ScenarioFormat.parse("{'ownSchemes': [{'name': 'x', 'rules': [{'bits': '[1]', 'on': '"
                + light + "'}]}], 'schemes': ['x'], 'ber': {'rates': [0.5], 'sequenceCount': 1}}");
        for (List<String> warnings : List.of(
                Transmission.of(scenario).warnings(), BerStudy.of(scenario).warnings())) {
            if (cause == null) {
                assertThat(warnings).isEmpty();
            } else {
                assertThat(warnings)
                        .singleElement()
                        .asString()
                        .contains("Rule 1 of \"x\" gives no light from " + light, cause);
            }
        }
    }
}
