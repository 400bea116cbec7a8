package org.vesilink.transmitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vesilink.Samples;
import org.vesilink.parameter.Parameters;

class FastPathsTest {
    @Property(tries = 2000, seed = "16")
    void theTabledActivationIsTheFormulas(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Hill hill =
                new Hill(random.nextInt(10) == 0 ? 3 : random.nextDouble(1, 40), Math.exp(random.nextDouble(-12, 0)));
        double protons = hill.halfActivation() * Math.exp(random.nextDouble(-10, 7));
        double odds = Math.pow(protons / hill.halfActivation(), hill.coefficient());
        assertThat(new HillOdds(hill).activation(protons))
                .isCloseTo(odds / (1 + odds), within(1e-12 * odds / (1 + odds)));
    }

    @Property(tries = 200, seed = "17")
    void aTrajectoryCutShortIsTheShorterStretch(@ForAll long seed) {
        Parameters parameters = Samples.onSliders(seed);
        Vesicle vesicle = Vesicle.of(parameters);
        Solver solver = Solver.of(parameters, vesicle);
        VesicleState start = new VesicleState(vesicle.ambientProtons(), vesicle.initialCargo());
        double time = new SplittableRandom(seed).nextDouble(0.01, 2);
        List<Step> steps = new ArrayList<>();
        VesicleState cut = Trajectory.of(solver, start, true, 2).until(time, steps::add);
        VesicleState direct = solver.advance(start, true, time, step -> {});
        assertThat(steps.stream().mapToDouble(Step::duration).sum()).isCloseTo(time, within(1e-12));
        assertThat(cut.protons())
                .as(parameters.toString())
                .isCloseTo(direct.protons(), within(1e-5 * direct.protons()));
        assertThat(cut.cargo())
                .as(parameters.toString())
                .isCloseTo(direct.cargo(), within(1e-5 * (start.cargo() - direct.cargo() + 1)));
    }
}
