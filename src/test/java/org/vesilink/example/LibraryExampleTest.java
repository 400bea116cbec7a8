package org.vesilink.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.api.ErrorRate;
import org.vesilink.api.Link;
import org.vesilink.api.Optimised;
import org.vesilink.api.Result;
import org.vesilink.api.Signal;
import org.vesilink.api.SweepValue;

/** Uses only the public package, as another program would. */
class LibraryExampleTest {
    @Test
    void theExampleRuns() {
        // begin example
        Link link = Link.defaults().with("bufferMolarity", "5 mM").with("bits", "0110");

        Signal ook = link.transmit(10).values().get(0);
        double received = ook.received()[40];

        Result<ErrorRate> study = link.berStudy();
        ErrorRate best = Collections.min(study.values(), Comparator.comparingDouble(ErrorRate::ber));

        List<SweepValue> sweep = link.sweep("ber", "distance=1um:4um:4").values();
        // end example

        assertThat(received).isBetween(50.0, 70.0);
        assertThat(study.values()).hasSize(80);
        assertThat(best.bufferMolarity()).isZero();
        assertThat(best.rate()).isEqualTo(0.2);
        assertThat(sweep.stream().filter(point -> point.scheme().equals("mam")).map(SweepValue::value))
                .hasSize(4)
                .isSorted();
    }

    @Test
    void aScenarioSurvivesItsText() {
        Link link = Link.parse("{\"schemes\": [\"ook\"]}").with("distance", "3 µm");
        assertThat(Link.parse(link.toJson()).toJson()).isEqualTo(link.toJson()).contains("3e-6");
        assertThat(link.sweepMaxRate(1e-2, "bufferMolarity=0:20:2").values())
                .extracting(SweepValue::value)
                .hasSize(2)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void badInputIsAnIllegalArgument() {
        assertThatThrownBy(() -> Link.defaults().with("distance", "-1"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("distance");
    }

    @Test
    void theChainCanBeSetAndSearched() {
        Link link = Link.defaults()
                .withJson(
                        "{ownSchemes: [{name: 'half', rules: [{bits: '[1]', on: [['0%', '50%']]}]}], ber: {sequenceCount: 2, sequenceLength: 60}}")
                .with("preamble", "10");
        List<Signal> signals = link.transmit(1).values();
        assertThat(signals.get(4).received())
                .hasSize(19)
                .isEqualTo(signals.get(1).received());
        Optimised best = link.optimize(1e-2, "rules").values().get(0);
        assertThat(best.link().berStudy().values())
                .singleElement()
                .matches(point -> point.ber() == best.ber()
                        && point.rate() == best.rate()
                        && point.scheme().equals("tuned"));
    }
}
