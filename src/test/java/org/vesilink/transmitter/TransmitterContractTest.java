package org.vesilink.transmitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Modulator;

/** What every transmitter must do. */
class TransmitterContractTest {
    private static final Pulse LIGHT = new Pulse(List.of(new Pulse.Flash(0.1, 0.4), new Pulse.Flash(0.7, 5)));

    static Stream<Transmitter> transmitters() {
        return Stream.of("solver=adaptive", "solver=euler", "hillCoefficient=inf", "initialCargo=0.1")
                .map(setting -> new Modulator(Samples.parameters(setting, "bufferMolarity=2")).transmitter());
    }

    private static VesicleState full(Transmitter transmitter) {
        return new VesicleState(
                transmitter.vesicle().ambientProtons(), transmitter.vesicle().initialCargo());
    }

    @ParameterizedTest
    @MethodSource("transmitters")
    void itsStepsFillTheTimeAndAccountForTheCargo(Transmitter transmitter) {
        List<Step> steps = new ArrayList<>();
        VesicleState end = transmitter.drive(full(transmitter), LIGHT, 1, steps::add);

        assertThat(steps.stream().mapToDouble(Step::duration).sum()).isCloseTo(1, within(1e-9));
        assertThat(steps.stream()
                        .mapToDouble(step -> step.released(step.duration()))
                        .sum())
                .isGreaterThan(10)
                .isCloseTo(full(transmitter).cargo() - end.cargo(), within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("transmitters")
    void itsStateIsAllThatItRemembers(Transmitter transmitter) {
        VesicleState atOnce = transmitter.drive(full(transmitter), LIGHT, 1, step -> {});
        VesicleState half = transmitter.drive(full(transmitter), LIGHT, 0.5, step -> {});
        VesicleState inTwo = transmitter.drive(half, new Pulse(List.of(new Pulse.Flash(0.2, 5))), 0.5, step -> {});

        assertThat(inTwo.protons()).isCloseTo(atOnce.protons(), withinPercentage(0.01));
        assertThat(inTwo.cargo()).isCloseTo(atOnce.cargo(), within(0.01));
    }
}
