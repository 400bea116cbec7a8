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

    static Stream<VesicleTransmitter> vesicles() {
        return Stream.of("solver=adaptive", "solver=euler", "hillCoefficient=inf", "initialCargo=0.1")
                .map(setting ->
                        new Modulator(Samples.parameters(setting, "bufferMolarity=2")).vesicleWith(Factors.NOMINAL));
    }

    static Stream<Transmitter> transmitters() {
        return Stream.concat(
                vesicles(),
                Stream.of("switch", "burst")
                        .map(kind -> new Modulator(Samples.parameters("transmitter=" + kind))
                                .transmitterWith(Factors.NOMINAL)));
    }

    private static List<Release> drive(Transmitter.Run run, Pulse light, double duration) {
        List<Release> steps = new ArrayList<>();
        run.drive(light, duration, steps::add);
        return steps;
    }

    private static double total(List<Release> steps) {
        return steps.stream()
                .mapToDouble(step -> step.released(step.duration()))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("transmitters")
    void itsReleasesFillTheTimeAndStayWithinItsSupply(Transmitter transmitter) {
        List<Release> steps = drive(transmitter.start(false), LIGHT, 1);
        assertThat(steps.stream().mapToDouble(Release::duration).sum()).isCloseTo(1, within(1e-9));
        assertThat(total(steps)).isBetween(10.0, transmitter.supply() + 1e-3);
    }

    @ParameterizedTest
    @MethodSource("transmitters")
    void whatIsReleasedIsTheBurstAndTheIntegralOfTheRate(Transmitter transmitter) {
        assertThat(drive(transmitter.start(false), LIGHT, 1)).allSatisfy(step -> {
            double t = step.duration();
            double simpson = t / 6 * (step.releaseRate(0) + 4 * step.releaseRate(t / 2) + step.releaseRate(t));
            assertThat(step.released(0)).isCloseTo(0, within(0.0));
            assertThat(step.released(t)).isCloseTo(step.burst() + simpson, within(1e-9));
        });
    }

    @ParameterizedTest
    @MethodSource("transmitters")
    void aRunGoesOnWhereItStoppedAndLeavesOtherRunsAlone(Transmitter transmitter) {
        Transmitter.Run inTwo = transmitter.start(false);
        double firstHalf = total(drive(inTwo, LIGHT, 0.5));
        double inOne = total(drive(transmitter.start(false), LIGHT, 1));
        double secondHalf = total(drive(inTwo, new Pulse(List.of(new Pulse.Flash(0.2, 4.5))), 0.5));
        assertThat(firstHalf + secondHalf).isCloseTo(inOne, within(0.01));
    }

    @ParameterizedTest
    @MethodSource("vesicles")
    void aVesiclesStateAccountsForItsCargoAndIsAllThatItRemembers(VesicleTransmitter vesicle) {
        VesicleTransmitter.VesicleRun atOnce = vesicle.start(false);
        assertThat(total(drive(atOnce, LIGHT, 1)))
                .isCloseTo(vesicle.supply() - atOnce.state().cargo(), within(1e-3));
        VesicleTransmitter.VesicleRun half = vesicle.start(false);
        drive(half, LIGHT, 0.5);
        VesicleState inTwo =
                vesicle.solver().drive(half.state(), new Pulse(List.of(new Pulse.Flash(0.2, 5))), 0.5, step -> {});
        assertThat(inTwo.protons()).isCloseTo(atOnce.state().protons(), withinPercentage(0.01));
        assertThat(inTwo.cargo()).isCloseTo(atOnce.state().cargo(), within(0.01));
    }
}
