package org.vesilink.io.methods;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.About;

class MethodsTest {
    private static String methods(String settings) {
        return MethodsFormat.MD.text(new Methods(Samples.scenario(settings.split(" ", -1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            schemes=ook; (OOK)|summed exactly|20 random sequences of 200 bits (seed 1); MAM|Guard|threshold *C*|†|decay|preamble|spread|Membrane
            distance=3um; | 3† | µm |; | 60† |
            schemes=mam loadTime=max deloadTime=0.2; is its upper bound|Deloading time | *T*<sub>d</sub> | 0.2†; lower bound
            hillCoefficient=1; halfway between; grows fastest
            transmitter=switch; ideal switch|164.9/s; Buffer molarity|of buffer|(MAM)|Rosenbrock
            bufferMolarity=0; at 0 mM of buffer; Buffer dissociation|slows
            backgroundRate=2 halfLife=5; Poisson|decay|Background; binomial
            code=conv-3/4 receiver=sequence; rate 3/4|BCJR|3 rounds|is sampled; Viterbi|summed exactly|from a threshold
            radiusSpread=0.2 vesicles=10 method=monte-carlo; log-normal|is 10 of these|median; Monte Carlo
            """)
    void theyStateWhatIsInForceAndNothingElse(String settings, String stated, String absent) {
        String separator = "(?<=\\S)\\|(?=\\S)";
        assertThat(methods(settings)).contains(stated.split(separator, -1)).doesNotContain(absent.split(separator, -1));
    }

    @Test
    void anOwnChannelSchemeAndDesignAreDescribedAndTheirNamesStayText() {
        Scenario scenario = ScenarioFormat.parse("""
                {ownSchemes: [{name: '*a* $x$', rules: [{bits: '[0]1', on: [['-1.3*loadTime', '100%']]}]}], compare: [{name: 'Big', parameters: {pumpRate: 900}}],
                 channel: {name: 'Duct', time: [1, 2, 3], absorbed: [0.1, 0.2, 0.2]}}""");
        assertThat(MethodsFormat.MD.text(new Methods(scenario)))
                .contains(
                        "“\\*a\\* \\$x\\$”",
                        "−1.3 *T*<sub>l</sub> to 100%",
                        "“Duct” is a table",
                        "“Big” has instead: pump rate 900 /s.")
                .doesNotContain("Distance", "diffuse freely");
    }

    @Test
    void inLatexTheBibtexIsInComments() {
        String tex = MethodsFormat.TEX.text(new Methods(Scenario.DEFAULT));
        assertThat(tex)
                .contains("% @misc{vesilink,", "\\cite{tomdieck2025modulation}", "version " + About.version())
                .doesNotContain("\n@", "doi", "url")
                .matches("\\p{ASCII}*");
    }
}
