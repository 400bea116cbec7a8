package org.vesilink.transmitter;

import java.util.function.Consumer;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.vesilink.support.InputException;

/**
 * The everyday solver: {@link Rodas} steps under error control, some tens for each switch of the LED however stiff the
 * vesicle is. A step ends exactly where a hard threshold changes the equations.
 */
final class RosenbrockSolver implements Solver {
    private static final double TOLERANCE = 2e-7;

    private static final int MOST_ATTEMPTS = 200_000;
    private static final BrentSolver CROSSING = new BrentSolver(1e-14, 0, 0);

    private final Vesicle vesicle;
    private final HillOdds odds;
    private final double usual;
    /** Below this many molecules the cargo needs no relative accuracy. It grows with the tolerance, to spare a table the last traces. */
    private final double fewest;
    /** H magnifies a relative error in C by n, but only on its rise, which is this many 1/n wide. */
    private static final double RISE = 30;

    RosenbrockSolver(Vesicle vesicle) {
        this(vesicle, new HillOdds(vesicle.hill()), TOLERANCE);
    }

    private RosenbrockSolver(Vesicle vesicle, HillOdds odds, double tolerance) {
        this.odds = odds;
        this.vesicle = vesicle;
        usual = tolerance;
        fewest = Math.min(1, 1e-3 * Math.pow(tolerance / TOLERANCE, 2));
    }

    @Override
    public Solver loosened(double factor) {
        return new RosenbrockSolver(vesicle, odds, factor * usual);
    }

    @Override
    public VesicleState advance(VesicleState from, boolean lit, double duration, Consumer<Step> steps) {
        Course course = new Course(from.protons(), from.cargo(), new Kinetics(vesicle, odds, lit, false), usual);
        course.run(duration, Double.NaN, steps);
        return new VesicleState(course.protons, course.cargo);
    }

    @Override
    public double protonsAfter(double from, boolean lit, double duration) {
        Course course = withFullCargo(from, lit);
        course.run(duration, Double.NaN, step -> {});
        return course.protons;
    }

    @Override
    public double timeToReach(double from, boolean lit, double target) {
        return (lit ? from >= target : from <= target)
                ? 0
                : withFullCargo(from, lit).run(Double.POSITIVE_INFINITY, target, step -> {});
    }

    /** A time read off a flat curve is less sure than the curve, hence the tighter tolerance. */
    private Course withFullCargo(double protons, boolean lit) {
        return new Course(protons, vesicle.initialCargo(), new Kinetics(vesicle, odds, lit, true), usual / 10);
    }

    /** One integration under way. */
    private final class Course {
        private final Kinetics kinetics;
        private final Rodas rodas;
        private final double tolerance;
        private double protons;
        private double cargo;

        Course(double protons, double cargo, Kinetics kinetics, double tolerance) {
            this.protons = protons;
            this.cargo = cargo;
            this.kinetics = kinetics;
            this.rodas = new Rodas(kinetics);
            this.tolerance = tolerance;
        }

        /** Runs for {@code duration} or until the protons reach {@code target}, and returns the time taken. */
        double run(double duration, double target, Consumer<Step> steps) {
            double elapsed = 0;
            double h = firstStep();
            double growth = 5;
            for (int i = 0; i < MOST_ATTEMPTS; i++) {
                double left = duration - elapsed;
                if (left <= 0 || protons == target) {
                    return elapsed;
                }
                Kinetics.Regime regime = kinetics.enter(protons, cargo);
                Step step = rodas.attempt(protons, cargo, Math.min(h, left));
                double error = error(step);
                h = step.duration() * (error < 1e4 ? Math.min(growth, 0.9 / Math.sqrt(Math.sqrt(error))) : 0.1);
                growth = error <= 1 ? 5 : 1;
                if (error <= 1) {
                    Step taken = take(step, regime, target);
                    steps.accept(taken);
                    elapsed = taken.duration() == left ? duration : elapsed + taken.duration();
                }
            }
            throw new InputException(
                    "The transmitter's equations cannot be solved for these parameters; move the most extreme one toward its default.");
        }

        private double firstStep() {
            kinetics.enter(protons, cargo);
            kinetics.linearise(protons, cargo);
            return 0.05 / (Math.abs(kinetics.protonRate) / protons + Math.abs(kinetics.protonsByProtons));
        }

        /** In units of the tolerance. The cargo is judged by what leaves, which is far less than what stays. */
        private double error(Step step) {
            double end = step.protons(step.duration());
            double moved = Math.min(cargo, 10 * Math.abs(step.released(step.duration())) + 1);
            Hill hill = vesicle.hill();
            boolean onRise = !hill.isStep()
                    && Math.abs(end - hill.halfActivation()) * hill.coefficient() < RISE * hill.halfActivation();
            double allowed = onRise ? Math.min(tolerance, 1e-3 / hill.coefficient()) : tolerance;
            double error = Math.max(
                    Math.abs(rodas.stageC) / (allowed * Math.max(protons, end)),
                    // The estimate can miss a step that runs straight through the last of the cargo.
                    Math.max(Math.abs(rodas.stageX), step.released(step.duration()) - cargo)
                            / (usual * (moved + fewest)));
            return end > 0 ? error : Double.POSITIVE_INFINITY;
        }

        /** Moves to the step's end, or to the first event inside it. */
        private Step take(Step step, Kinetics.Regime regime, double target) {
            double end = step.duration();
            if (regime == Kinetics.Regime.PINNED) {
                double least = kinetics.leastPinningCargo();
                double spare = cargo - least;
                if (step.released(end) >= spare) {
                    cargo = least;
                    return step.cutAt(CROSSING.findRoot(t -> step.released(t) - spare, 0, end));
                }
            }
            double reached = step.protons(end);
            if (regime != Kinetics.Regime.SMOOTH && crosses(vesicle.hill().halfActivation(), reached)) {
                reached = vesicle.hill().halfActivation();
            }
            if (crosses(target, reached)) {
                reached = target;
            }
            double level = reached;
            Step taken = level == step.protons(end)
                    ? step
                    : step.cutAt(CROSSING.findRoot(t -> step.protons(t) - level, 0, end));
            protons = level;
            cargo = Math.max(0, cargo - taken.released(taken.duration()));
            return taken;
        }

        private boolean crosses(double level, double end) {
            return (protons - level) * (end - level) < 0;
        }
    }
}
