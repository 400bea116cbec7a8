package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

class AdoptionTest {
    private static final String SMALL = "parameters: {bitDuration: 4}, ber: {sequenceCount: 2, sequenceLength: 40}";
    private static final String OWN =
            "ownSchemes: [{name: 'late', rules: [{bits: '[1]', on: [['loadTime', '100%']]}]}]";

    private static Scenario scenario(String keys) {
        return ScenarioFormat.parse("{" + SMALL + ", " + keys + "}");
    }

    private static Optimum optimise(Scenario scenario, boolean allowPreload, DesignVariable... freedoms) {
        return Optimiser.optimise(
                scenario, new Constraints(OptionalDouble.empty(), allowPreload, Set.of(freedoms)), Progress.NONE);
    }

    private static double ber(Scenario scenario, Scheme scheme) {
        return new LinkModel(scenario).performance(scheme).ber();
    }

    private static void assertKeepsItsSchemes(Scenario before, Scenario after) {
        assertThat(after.schemes()).containsAll(before.schemes());
        for (Scheme scheme : before.schemes()) {
            assertThat(ber(after.atRate(1.2), scheme)).as(scheme.label()).isEqualTo(ber(before.atRate(1.2), scheme));
        }
    }

    @Test
    void theWinnerBecomesAnOwnSchemeAndTheOthersStay() {
        Scenario before = scenario(OWN).with(Parameter.GUARD_FRACTION, 0.2);
        Optimum optimum = optimise(before, false);
        Adoption adoption = Adoption.of(optimum, before);
        Scenario after = adoption.scenario();

        assertKeepsItsSchemes(before, after);
        Scheme tuned = after.schemes().get(after.schemes().size() - 1);
        assertThat(tuned.label()).isEqualTo(optimum.best().design().scheme().label() + " tuned");
        assertThat(ber(after, tuned)).isCloseTo(optimum.ber(), withinPercentage(1e-6));
        assertThat(adoption.message()).contains(tuned.label()).doesNotContain("now have");
        assertThat(Adoption.of(optimum, after).scenario()).isEqualTo(after);
    }

    @Test
    void aPreloadedWinnerBecomesAComparedDesign() {
        Scenario before = scenario(OWN);
        Optimum optimum = optimise(before, true);
        Scenario after = Adoption.of(optimum, before).scenario();

        assertThat(after.link()).isEqualTo(before.link());
        Scenario tuned = after.designs().get(0).applyTo(after);
        assertThat(ber(tuned, tuned.schemes().get(0))).isEqualTo(optimum.ber());
        assertThat(Adoption.of(optimum, after).scenario()).isEqualTo(after);
    }

    @Test
    void theSlidersMoveOnlyIfNeitherASchemeNorADesignFollowsThem() {
        Scenario alone = scenario("schemes: ['ook-gi']").with(Parameter.GUARD_FRACTION, 0.2);
        Optimum optimum = optimise(alone, false);
        Scenario after = Adoption.of(optimum, alone).scenario();
        assertKeepsItsSchemes(alone, after);
        assertThat(ber(after, optimum.best().design().scheme())).isEqualTo(optimum.ber());
        assertThat(after.chain().ownSchemes()).isEmpty();

        Scenario compared = alone.withDesigns(
                scenario("compare: [{name: 'weak', schemes: ['mam', 'mem'], parameters: {bufferMolarity: 5}}]")
                        .designs());
        ComparedDesign weak = compared.designs().get(0);
        assertKeepsItsSchemes(
                weak.applyTo(compared),
                weak.applyTo(Adoption.of(optimum, compared).scenario()));
    }

    @Test
    void whatChangesForAllSchemesIsNamed() {
        Scenario before = scenario("schemes: ['mam', 'mem']");
        Adoption adoption = Adoption.of(optimise(before, false, DesignVariable.PREAMBLE), before);
        assertThat(adoption.message())
                .endsWith("All schemes now have preamble "
                        + adoption.scenario().chain().preamble().digits() + ".");
    }
}
