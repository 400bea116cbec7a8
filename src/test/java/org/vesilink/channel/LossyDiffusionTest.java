package org.vesilink.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.support.Numbers;

class LossyDiffusionTest {
    @ParameterizedTest
    @ValueSource(strings = {"source=surface", "source=point", "distance=0.27um", "distance=40um"})
    void withoutLossesItIsTheClosedForm(String setting) {
        Geometry geometry = Geometry.of(Samples.parameters(setting));
        Channel closed = new FreeDiffusion(geometry);
        Channel inverted = new LossyDiffusion(geometry, Losses.NONE);
        for (double t : Numbers.spaced(geometry.earliestArrival(), 1e5, 60, true)) {
            assertThat(inverted.absorbed(t)).isCloseTo(closed.absorbed(t), within(1e-11 * closed.reach()));
            assertThat(inverted.absorptionRate(t))
                    .isCloseTo(closed.absorptionRate(t), within(1e-10 * closed.reach() / t));
        }
    }
}
