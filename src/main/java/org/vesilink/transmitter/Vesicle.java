package org.vesilink.transmitter;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;

/**
 * The transmitter's constants and fluxes. Protons are a concentration in mol/m³; cargo is a number of molecules.
 *
 * @param capacity V·N_A: the molecules inside for each mol/m³
 * @param protonLeak P_H·A·N_A: protons a second for each mol/m³ of difference across the membrane
 * @param cargoLeak P_S·A/V: the share of the cargo that leaks each second
 * @param halfSaturation K_m, in molecules
 */
public record Vesicle(
        Hill hill,
        double capacity,
        double initialCargo,
        double ambientProtons,
        double bufferMolarity,
        double bufferDissociation,
        double pumpRate,
        double symporterRate,
        double stoichiometry,
        double halfSaturation,
        double protonLeak,
        double cargoLeak) {

    /** The nominal vesicle, for which the LED is timed. */
    public static Vesicle of(Parameters p) {
        return of(p, Factors.NOMINAL);
    }

    public static Vesicle of(Parameters p, Factors factors) {
        double radius = p.number(Parameter.VESICLE_RADIUS) * factors.radius();
        double areaFactor = factors.radius() * factors.radius();
        double inner =
                p.is(Parameter.RADIUS_MEANS, Keyword.OUTER) ? radius - p.number(Parameter.MEMBRANE_THICKNESS) : radius;
        double volume = 4 * Math.PI / 3 * inner * inner * inner;
        double area = 4 * Math.PI * radius * radius;
        double capacity = volume * Unit.AVOGADRO;
        return new Vesicle(
                new Hill(p.number(Parameter.HILL_COEFFICIENT), p.number(Parameter.PROTON_HALF_ACTIVATION)),
                capacity,
                capacity * p.number(Parameter.INITIAL_CARGO),
                p.number(Parameter.AMBIENT_PROTONS),
                p.number(Parameter.BUFFER_MOLARITY),
                p.number(Parameter.BUFFER_DISSOCIATION),
                p.number(Parameter.PUMP_RATE) * areaFactor * factors.pump(),
                p.number(Parameter.SYMPORTER_RATE) * areaFactor * factors.symporter(),
                p.number(Parameter.STOICHIOMETRY),
                capacity * p.number(Parameter.CARGO_MICHAELIS),
                p.number(Parameter.PROTON_PERMEABILITY) * factors.leak() * area * Unit.AVOGADRO,
                p.number(Parameter.CARGO_PERMEABILITY) * area / volume);
    }

    /** θ(C): the protons that the buffer binds for each one that stays free. */
    public double attenuation(double protons) {
        double sum = protons + bufferDissociation;
        return bufferDissociation * bufferMolarity / (sum * sum);
    }

    /** 1 / (V·N_A·(1 + θ)): the rise of C for each proton that enters. */
    double response(double protons) {
        double square = (protons + bufferDissociation) * (protons + bufferDissociation);
        return square / (capacity * (square + bufferDissociation * bufferMolarity));
    }

    /** Pump less leak, in protons a second. */
    double inflow(double protons, boolean lit) {
        return (lit ? pumpRate : 0) - protonLeak * (protons - ambientProtons);
    }

    /** Molecules a second at full activation. Odd in the cargo, so that a solver's overshoot below 0 meets no pole. */
    double fullSymport(double cargo) {
        return symporterRate * cargo / (Math.abs(cargo) + halfSaturation);
    }

    /** The level at which the full vesicle's net proton flux vanishes: C_eq in light, the dark rest without. */
    public double restingProtons(boolean lit) {
        double withoutSymport = ambientProtons + (lit ? pumpRate : 0) / protonLeak;
        double drain = stoichiometry * fullSymport(initialCargo);
        if (hill.isStep()) {
            return Numbers.clamp(hill.halfActivation(), withoutSymport - drain / protonLeak, withoutSymport);
        }
        // The net flux falls as C rises, so this bracket holds its only root.
        return new BrentSolver(1e-15, 0, 0)
                .findRoot(c -> inflow(c, lit) - drain * hill.activation(c), 0, 2 * withoutSymport);
    }

    /** The full vesicle's symport at a resting level, in molecules a second: what balances the pump and the leak there. */
    public double symport(double restingProtons, boolean lit) {
        return Math.max(0, inflow(restingProtons, lit) / stoichiometry);
    }
}
