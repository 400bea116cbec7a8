package org.vesilink.link;

import java.util.Arrays;
import org.vesilink.channel.GateGrid;
import org.vesilink.support.Chebyshev;

/**
 * One tile of a {@link PulseTable}: a pulse's response, interpolated over a rectangle of protons C and cargo X.
 *
 * <p>In C it is a Chebyshev series, doubled in degree until its last terms are within the tolerance. In X it passes
 * through three levels with the functions 1, X and 1/(X + K_m), which is how the leak and the symporters depend on the
 * cargo; a fourth level checks that.
 */
final class PulseFit {
    /** Relative to the protons for the protons, and to the tile's least release for the signature. */
    static final double TOLERANCE = 3e-6;

    private static final int HIGHEST_DEGREE = 16;
private static final int BLOCK = GateGrid.SPARE + 1;
    /** Releases below this many molecules need no relative accuracy. */
    private static final double FEW = 0.01;

    enum Outcome {
        FITTED,
        ROUGH_IN_PROTONS,
        ROUGH_IN_CARGO,
        NOT_WORTH_IT
    }

    record Region(double lowProtons, double highProtons, double lowCargo, double highCargo) {
        double midProtons() {
            return (lowProtons + highProtons) / 2;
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
    /** The three cargo levels, and the solver's results at them by level and Chebyshev node. */
    private final double[] levels;

    private final double[][][] samples = new double[3][HIGHEST_DEGREE + 1][0];
    private final double[] tolerances;
    /** By block of entries and level; then by power of C and entry. The two lower levels hold their difference from the top, which is nearly flat. */
private final double[][] powers;

    private final double[] levelScales = new double[3];
    private final Outcome outcome;

    PulseFit(PulseResponse solver, int entries, Region region, double halfSaturation) {
tolerances = new double[entries];
powers = new double[entries / BLOCK * 3][];
        this.solver = solver;

        this.region = region;
        this.halfSaturation = halfSaturation;
        levels = new double[] {region.highCargo, region.midCargo(), region.lowCargo};
        for (int level = 1; level < 3; level++) {
            levelScales[level] = (levels[level] + halfSaturation)
                    / ((levels[level] - levels[0]) * (levels[level] - levels[3 - level]));
        }
        outcome = fit();
    }

    Outcome outcome() {
        return outcome;
    }

    private Outcome fit() {
        double[] high = sample(0, 0);
        // A sequence crosses such a tile in a few bits.
        if (region.highCargo - region.lowCargo < 4 * high[GateGrid.RELEASED] || region.highCargo < FEW) {
            return Outcome.NOT_WORTH_IT;
        }
        double[] low = sample(2, HIGHEST_DEGREE);
        Arrays.fill(tolerances, TOLERANCE * (Math.min(low[GateGrid.RELEASED], high[GateGrid.RELEASED]) + FEW));
        tolerances[PulseResponse.PROTONS] =
                TOLERANCE * Math.min(low[PulseResponse.PROTONS], high[PulseResponse.PROTONS]);
        if (!followsCargo(0) || !followsCargo(HIGHEST_DEGREE)) {
            return Outcome.ROUGH_IN_CARGO;
        }
        return fitLevel(0) && fitLevel(1) && fitLevel(2) ? Outcome.FITTED : Outcome.ROUGH_IN_PROTONS;
    }

    private boolean followsCargo(int node) {
        double cargo = Math.sqrt(levels[1] * levels[2]);
        double[] truth = solve(node, cargo);
        for (int entry = 0; entry < truth.length; entry++) {
            double top = sample(0, node)[entry];
            double estimate = top
                    + share(1, cargo) * (sample(1, node)[entry] - top)
                    + share(2, cargo) * (sample(2, node)[entry] - top);
            if (Math.abs(estimate - truth[entry]) > tolerances[entry]) {
                return false;
            }
        }
        return true;
    }

    /** The weight of a lower level's difference: 1 at that level and 0 at the other two. */
    private double share(int level, double cargo) {
        return levelScales[level] * (cargo - levels[0]) * (cargo - levels[3 - level]) / (cargo + halfSaturation);
    }

    private boolean fitLevel(int level) {
        for (int degree = level == 0 ? 4 : 2; degree <= HIGHEST_DEGREE; degree *= 2) {
            double[][] series = new double[tolerances.length][];
            for (int entry = 0; entry < series.length; entry++) {
                series[entry] = Chebyshev.fit(values(level, entry, degree));
            }
            if (isNegligible(series, degree, 1) && isNegligible(series, degree - 1, 4)) {
                keep(level, series);
                return true;
            }
        }
        return false;
    }

    private double[] values(int level, int entry, int degree) {
        double[] values = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            int node = i * (HIGHEST_DEGREE / degree);
            values[i] = sample(level, node)[entry] - (level == 0 ? 0 : sample(0, node)[entry]);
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

    /** Drops the terms that do not matter, and lays the rest out as powers with the entries side by side. */
private void keep(int level, double[][] series) {
    int terms = series[0].length;
    while (terms > 1 && isNegligible(series, terms - 1, 0.02)) { terms--; }
    for (int entry = 0; entry < series.length; entry++) {
        if (entry % BLOCK == 0) { powers[entry / BLOCK * 3 + level] = new double[terms * BLOCK]; }
        double[] byPower = Chebyshev.toPowers(Arrays.copyOf(series[entry], terms));
        for (int power = 0; power < terms; power++) { powers[entry / BLOCK * 3 + level][power * BLOCK + entry % BLOCK] = byPower[power]; }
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
        double half = region.highProtons - region.midProtons();
        solver.respond(region.midProtons() + half * Chebyshev.node(node, HIGHEST_DEGREE), cargo, result);
        return result;
    }

    void evaluate(double protons, double cargo, double[] result) {
    double x = (protons - region.midProtons()) / (region.highProtons - region.midProtons());
    for (int first = 0; first < result.length; first += BLOCK) { evaluate(x, cargo, first, result); }
}

/** A block's eight sums stay in registers: this runs for every bit of a study. */
private void evaluate(double x, double cargo, int first, double[] result) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        for (int level = 0; level < 3; level++) {
            double[] terms = powers[first / BLOCK * 3 + level];
            double weight = level == 0 ? 1 : share(level, cargo);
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
        result[first] = s0; result[first + 1] = s1; result[first + 2] = s2; result[first + 3] = s3; result[first + 4] = s4; result[first + 5] = s5; result[first + 6] = s6; result[first + 7] = s7;
    }
}
