package org.vesilink.transmitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;

/** What every solver must do, each to its own accuracy. */
@ParameterizedClass
@CsvSource({"adaptive, 1e-6", "euler, 1e-2"})
record SolverContractTest(String solverName, double accuracy) {
    private Parameters parameters(String... settings) {
        return Samples.parameters(settings).with(Parameter.SOLVER, Parameter.SOLVER.parse(solverName));
    }

    @ParameterizedTest
    @CsvSource({"20, 3, 300, 2.5", "0, 3, 300, 0.002", "5, 1.5, 300, 0.4", "5, 8, 0.1, 1.5"})
    void agreesWithAnIndependentIntegrator(String buffer, String n, String cargo, double duration) {
        Parameters p = parameters("bufferMolarity=" + buffer, "hillCoefficient=" + n, "initialCargo=" + cargo);
        Vesicle vesicle = Vesicle.of(p);
        double[] expected = new DormandPrince853Integrator(1e-12, 1e-3, 1e-14, 1e-11)
                .integrate(new LitVesicle(p), new ODEState(0, new double[] {3.98e-4, 0}), duration)
                .getPrimaryState();
        List<Step> steps = new ArrayList<>();
        VesicleState end = Solver.of(p, vesicle)
                .advance(new VesicleState(3.98e-4, vesicle.initialCargo()), true, duration, steps::add);
        double released = steps.stream()
                .mapToDouble(step -> step.released(step.duration()))
                .sum();
        assertThat(end.protons()).isCloseTo(expected[0], within(accuracy * expected[0]));
        assertThat(released).isCloseTo(expected[1], within(accuracy * expected[1]));
        assertThat(steps.stream().mapToDouble(Step::duration).sum()).isCloseTo(duration, within(1e-9));
        assertThat(released + end.cargo()).isCloseTo(vesicle.initialCargo(), within(1e-6));
    }

    @Test
    void settlesAtTheEquilibriumAndAtTheDarkRest() {
        Parameters p = parameters("bufferMolarity=0");
        Solver solver = Solver.of(p, Vesicle.of(p));
        assertThat(solver.protonsAfter(1e-3, true, 0.5)).isCloseTo(2.91136481e-3, within(1e-10));
        assertThat(solver.protonsAfter(1e-3, false, 0.5)).isCloseTo(3.81680239e-4, within(1e-11));
    }

    @Test
    void findsTheLoadingBounds() {
        Modulator modulator = new Modulator(parameters("bufferMolarity=5", "bitDuration=1"));
        assertThat(modulator.loading().orElseThrow().min()).isCloseTo(0.168483084, within(accuracy * 0.17));
        assertThat(modulator.loading().orElseThrow().max()).isCloseTo(0.45415701, within(accuracy * 0.45));
        assertThat(modulator.deloading().orElseThrow().min()).isCloseTo(0.0560523695, within(accuracy * 0.056));
        assertThat(modulator.notices(Scheme.PAPER)).isEmpty();
    }

    @Test
    void findsALowerBoundWhereTheIterationFails() {
        LoadingBounds deloading =
                new Modulator(parameters("bitDuration=0.1")).deloading().orElseThrow();
        assertThat(deloading.min()).isCloseTo(0.0521048074, within(accuracy * 0.052));
        assertThat(deloading.iterationFailed()).isEqualTo(solverName.equals("euler"));
    }

    @Test
    void holdsAHardThresholdAndReleasesTheSurplus() {
        Parameters p = parameters("hillCoefficient=inf");
        Vesicle vesicle = Vesicle.of(p);
        VesicleState end =
                Solver.of(p, vesicle).advance(new VesicleState(5e-3, vesicle.initialCargo()), true, 1, step -> {});
        double surplus = (700 - vesicle.protonLeak() * (5e-3 - 3.98e-4)) / 3;
        assertThat(end.protons()).isCloseTo(5e-3, within(accuracy * 5e-3));
        assertThat(vesicle.initialCargo() - end.cargo())
                .isCloseTo(surplus + 5e-5 * vesicle.initialCargo(), withinPercentage(0.1));
    }

    /** The model's equations written out afresh, with the state (C, N). */
    private record LitVesicle(Parameters p) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 2;
        }

        @Override
        public double[] computeDerivatives(double t, double[] y) {
            double volume = 4 * Math.PI / 3 * Math.pow(60e-9, 3) * 6.02214076e23;
            double area = 4 * Math.PI * 60e-9 * 60e-9 * 6.02214076e23;
            double n = p.number(Parameter.HILL_COEFFICIENT);
            double cargo = p.number(Parameter.INITIAL_CARGO) - y[1] / volume;
            double symport =
                    1000 * cargo / (cargo + 1.3e-2) * Math.pow(y[0], n) / (Math.pow(y[0], n) + Math.pow(5e-3, n));
            double theta = 6.2e-5 * p.number(Parameter.BUFFER_MOLARITY) / Math.pow(y[0] + 6.2e-5, 2);
            return new double[] {
                (700 - 3e-6 * area * (y[0] - 3.98e-4) - 3 * symport) / (volume * (1 + theta)),
                symport + 1e-12 * area * cargo
            };
        }
    }
}
