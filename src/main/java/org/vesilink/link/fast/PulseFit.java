package org.vesilink.link.fast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesilink.channel.GateGrid;
import org.vesilink.support.Chebyshev;

/**
 * One tile of a {@link PulseTable}: a pulse's response, interpolated over a rectangle of protons C and cargo X.
 *
 * <p>In C it is a Chebyshev series, doubled in degree until its last terms are within the tolerance. The leak is proportional to X, and known.
 * The rest depends on X through the symporters' 1/(X + K_m): it is a line in that through two levels of cargo, or a parabola through three, and one level more checks it.
 */
final class PulseFit {

    private static final int HIGHEST_DEGREE = 16;
    private static final int BLOCK = GateGrid.SPARE + 1;
    /** Releases below this many molecules need no relative accuracy. */
    private static final double FEW = 1;

    private static final int LEVELS = 3;

    enum Outcome {
        FITTED,
        ROUGH_IN_PROTONS,
        ROUGH_IN_CARGO
    }

    record Region(double lowProtons, double highProtons, double lowCargo, double highCargo) {
        double midProtons() {
            return (lowProtons + highProtons) / 2;
        }

        /** Exact at the ends and in the middle, which are nodes of other tiles too. */
        double protonsAt(int node) {
            return switch (node) {
                case 0 -> highProtons;
                case HIGHEST_DEGREE / 2 -> midProtons();
                case HIGHEST_DEGREE -> lowProtons;
                default -> midProtons() + (highProtons - midProtons()) * Chebyshev.node(node, HIGHEST_DEGREE);
            };
        }

        double midCargo() {
            return Math.sqrt(lowCargo * highCargo);
        }

        Region half(boolean byProtons, boolean lower) {
            if (byProtons) {
                return new Region(
                        lower ? lowProtons : midProtons(), lower ? midProtons() : highProtons, lowCargo, highCargo);
            }
            return new Region(lowProtons, highProtons, lower ? lowCargo : midCargo(), lower ? midCargo() : highCargo);
        }
    }

    private final PulseResponse solver;

    private final Region region;
    private final double halfSaturation;
    private final double[] leak;

    /** The cargo levels (highest, lowest, middle), and the solver's results less the leak, by level and Chebyshev node. */
    private final double[] levels;

    private final double[][][] samples = new double[LEVELS][HIGHEST_DEGREE + 1][0];
    private final double[] tolerances;
    /** By block of entries and level; then by power of C and entry. Each later level holds the earlier ones' residual there, which is nearly flat. */
    private final double[][] powers;

    private final double[] levelScales = new double[LEVELS];
    private final double midProtons;
    private final double inverseHalfWidth;
    private int depth = 2;
    private final Outcome outcome;

    /** {@code leak} is the signature of what leaks in a bit, for each molecule of cargo. */
    PulseFit(PulseResponse solver, double[] leak, Region region, double halfSaturation, double tolerance) {
        tolerances = new double[leak.length];
        powers = new double[leak.length / BLOCK * LEVELS][];
        this.solver = solver;
        this.leak = leak;
        this.region = region;
        midProtons = region.midProtons();
        inverseHalfWidth = 1 / (region.highProtons - midProtons);
        this.halfSaturation = halfSaturation;
        levels = new double[] {region.highCargo, region.lowCargo, region.midCargo()};
        Arrays.fill(levelScales, 1);
        for (int level = 1; level < LEVELS; level++) {
            levelScales[level] = 1 / share(level, levels[level]);
        }
        outcome = fit(tolerance);
    }

    Outcome outcome() {
        return outcome;
    }

    private Outcome fit(double tolerance) {
        double high = released(0, 0);
        double low = released(1, HIGHEST_DEGREE);
        Arrays.fill(tolerances, tolerance * (Math.min(low, high) + 0.1 * Math.max(low, high) + FEW));
        tolerances[PulseResponse.PROTONS] = tolerance
                * Math.min(sample(1, HIGHEST_DEGREE)[PulseResponse.PROTONS], sample(0, 0)[PulseResponse.PROTONS]);
        if (!follows(0, levels[2], sample(2, 0)) || !follows(HIGHEST_DEGREE, levels[2], sample(2, HIGHEST_DEGREE))) {
            depth = LEVELS;
            double cargo = Math.sqrt(levels[1] * levels[2]);
            if (!follows(0, cargo, solve(0, cargo)) || !follows(HIGHEST_DEGREE, cargo, solve(HIGHEST_DEGREE, cargo))) {
                return Outcome.ROUGH_IN_CARGO;
            }
        }
        return IntStream.range(0, depth).allMatch(this::fitLevel) ? Outcome.FITTED : Outcome.ROUGH_IN_PROTONS;
    }

    private double released(int level, int node) {
        return sample(level, node)[GateGrid.RELEASED] + levels[level] * leak[GateGrid.RELEASED];
    }

    private boolean follows(int node, double cargo, double[] truth) {
        for (int entry = 0; entry < truth.length; entry++) {
            if (Math.abs(through(depth, node, entry, cargo) - truth[entry]) > tolerances[entry]) {
                return false;
            }
        }
        return true;
    }

    /** The interpolation through the first {@code count} levels. */
    private double through(int count, int node, int entry, double cargo) {
        return count == 0
                ? 0
                : through(count - 1, node, entry, cargo) + share(count - 1, cargo) * residual(count - 1, node, entry);
    }

    private double residual(int level, int node, int entry) {
        return sample(level, node)[entry] - through(level, node, entry, levels[level]);
    }

    /** The weight of a level's term: 1 at that level and 0 at the earlier ones. */
    private double share(int level, double cargo) {
        double share = levelScales[level];
        for (int earlier = 0; earlier < level; earlier++) {
            share *= (cargo - levels[earlier]) / (cargo + halfSaturation);
        }
        return share;
    }

    private boolean fitLevel(int level) {
        for (int degree = level == 0 ? 4 : 2; degree <= HIGHEST_DEGREE; degree *= 2) {
            double[][] series = new double[tolerances.length][];
            for (int entry = 0; entry < series.length; entry++) {
                series[entry] = Chebyshev.fit(values(level, entry, degree));
            }
            if (isNegligible(series, degree, 1) && isNegligible(series, degree - 1, degree == 2 ? 20 : 6)) {
                keep(level, series);
                return true;
            }
        }
        return false;
    }

    private double[] values(int level, int entry, int degree) {
        double[] values = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            values[i] = residual(level, i * (HIGHEST_DEGREE / degree), entry);
        }
        return values;
    }

    private boolean isNegligible(double[][] series, int term, double allowance) {
        for (int entry = 0; entry < series.length; entry++) {
            if (Math.abs(series[entry][term]) > allowance * tolerances[entry]) {
                return false;
            }
        }
        return true;
    }

    /** Drops the terms that do not matter, and stores the rest as powers with the entries side by side. */
    private void keep(int level, double[][] series) {
        int terms = series[0].length;
        while (terms > 1 && isNegligible(series, terms - 1, 0.02)) {
            terms--;
        }
        for (int entry = 0; entry < series.length; entry++) {
            if (entry % BLOCK == 0) {
                powers[entry / BLOCK * LEVELS + level] = new double[terms * BLOCK];
            }
            double[] byPower = Chebyshev.toPowers(Arrays.copyOf(series[entry], terms));
            for (int power = 0; power < terms; power++) {
                powers[entry / BLOCK * LEVELS + level][power * BLOCK + entry % BLOCK] = byPower[power];
            }
        }
    }

    private double[] sample(int level, int node) {
        if (samples[level][node].length == 0) {
            samples[level][node] = solve(node, levels[level]);
        }
        return samples[level][node];
    }

    private double[] solve(int node, double cargo) {
        double[] result = new double[tolerances.length];
        solver.respond(region.protonsAt(node), cargo, result);
        for (int entry = 0; entry < result.length; entry++) {
            result[entry] -= cargo * leak[entry];
        }
        return result;
    }

    void evaluate(double protons, double cargo, double[] result) {
        double x = (protons - midProtons) * inverseHalfWidth;
        for (int first = 0; first < result.length; first += BLOCK) {
            evaluate(x, cargo, first, result);
        }
    }

    /** A block's eight sums stay in registers: this runs for every bit of a study. */
    private void evaluate(double x, double cargo, int first, double[] result) {
        double s0 = cargo * leak[first];
        double s1 = cargo * leak[first + 1];
        double s2 = cargo * leak[first + 2];
        double s3 = cargo * leak[first + 3];
        double s4 = cargo * leak[first + 4];
        double s5 = cargo * leak[first + 5];
        double s6 = cargo * leak[first + 6];
        double s7 = cargo * leak[first + 7];
        for (int level = 0; level < depth; level++) {
            double[] terms = powers[first / BLOCK * LEVELS + level];
            double weight = share(level, cargo);
            for (int i = 0; i < terms.length - 7; i += BLOCK) {
                s0 += weight * terms[i];
                s1 += weight * terms[i + 1];
                s2 += weight * terms[i + 2];
                s3 += weight * terms[i + 3];
                s4 += weight * terms[i + 4];
                s5 += weight * terms[i + 5];
                s6 += weight * terms[i + 6];
                s7 += weight * terms[i + 7];
                weight *= x;
            }
        }
        result[first] = s0;
        result[first + 1] = s1;
        result[first + 2] = s2;
        result[first + 3] = s3;
        result[first + 4] = s4;
        result[first + 5] = s5;
        result[first + 6] = s6;
        result[first + 7] = s7;
    }
}
