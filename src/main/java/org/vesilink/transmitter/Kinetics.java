package org.vesilink.transmitter;

/**
 * The right-hand side of the transmitter's two equations for one LED state, and its Jacobian. Results are left in
 * fields, as this is the solver's innermost loop.
 */
final class Kinetics {
    /** A hard threshold is solved as three smooth problems. In {@code PINNED}, C stays at K and the symporters take the surplus. */
    enum Regime {
        SMOOTH,
        BELOW,
        PINNED,
        ABOVE
    }

    private final Vesicle vesicle;
    private final HillOdds odds;
    private final boolean lit;
    /** 1, or 0 to hold the cargo where it is. */
    private final double depletion;

    private Regime regime = Regime.SMOOTH;

    double protonRate;
    double cargoRate;
    double protonsByProtons;
    double protonsByCargo;
    double cargoByProtons;
    double cargoByCargo;

    Kinetics(Vesicle vesicle, HillOdds odds, boolean lit, boolean cargoHeld) {
        this.odds = odds;
        this.vesicle = vesicle;
        this.lit = lit;
        this.depletion = cargoHeld ? 0 : 1;
    }

    /** Chooses the regime that holds from this state on. */
    Regime enter(double protons, double cargo) {
        double edge = vesicle.hill().halfActivation();
        if (!vesicle.hill().isStep()) {
            regime = Regime.SMOOTH;
        } else if (protons != edge) {
            regime = protons < edge ? Regime.BELOW : Regime.ABOVE;
        } else if (surplus() <= 0) {
            regime = Regime.BELOW;
        } else {
            regime = cargo > leastPinningCargo() ? Regime.PINNED : Regime.ABOVE;
        }
        return regime;
    }

    /** The molecules a second that hold C at K. */
    private double surplus() {
        return vesicle.inflow(vesicle.hill().halfActivation(), lit) / vesicle.stoichiometry();
    }

    /** The cargo below which the symporters can no longer take the surplus. */
    double leastPinningCargo() {
        double spare = vesicle.symporterRate() - surplus();
        return spare > 0 ? vesicle.halfSaturation() * surplus() / spare : Double.POSITIVE_INFINITY;
    }

    private double activation(double protons) {
        if (regime == Regime.SMOOTH) {
            return odds.activation(protons);
        }
        return regime == Regime.ABOVE ? 1 : 0;
    }

    void evaluate(double protons, double cargo) {
        evaluate(protons, cargo, activation(protons));
    }

    private void evaluate(double protons, double cargo, double active) {
        boolean pinned = regime == Regime.PINNED;
        double symport = pinned ? surplus() : vesicle.fullSymport(cargo) * active;
        protonRate = pinned
                ? 0
                : vesicle.response(protons) * (vesicle.inflow(protons, lit) - vesicle.stoichiometry() * symport);
        cargoRate = -depletion * (symport + vesicle.cargoLeak() * cargo);
    }

    /** Evaluates the rates and their four partial derivatives. */
    void linearise(double protons, double cargo) {
        double active = activation(protons);
        evaluate(protons, cargo, active);
        double bound = Math.abs(cargo) + vesicle.halfSaturation();
        double symportByCargo = active * vesicle.symporterRate() * vesicle.halfSaturation() / (bound * bound);
        double symportByProtons = regime == Regime.SMOOTH && protons > 0
                ? vesicle.fullSymport(cargo) * vesicle.hill().coefficient() * active * (1 - active) / protons
                : 0;
        double response = vesicle.response(protons);
        double weakeningBuffer = 2 * (1 - response * vesicle.capacity()) / (protons + vesicle.bufferDissociation());
        protonsByProtons = protonRate * weakeningBuffer
                - response * (vesicle.protonLeak() + vesicle.stoichiometry() * symportByProtons);
        protonsByCargo = -response * vesicle.stoichiometry() * symportByCargo;
        cargoByProtons = -depletion * symportByProtons;
        cargoByCargo = -depletion * (symportByCargo + vesicle.cargoLeak());
    }
}
