package org.vesilink.link.fast;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vesilink.transmitter.Vesicle;

/**
 * The fast path of a BER study. A pulse's effect depends only on the protons and cargo at its start, so
 * a few dozen solver runs, interpolated, answer thousands of bits.
 *
 * <p>The plane of states is cut into tiles of one octave of protons by two of cargo, each fitted when first visited. The octaves count from K, where a hard threshold has its kink. A
 * tile that misses the tolerance is halved; where halving does not pay, as when the cargo runs out within
 * a few bits, the solver takes over. Mean counts stay within 1e-4 of the largest that the solver alone gives, and
 * typically within 1e-5. Where the cargo runs out, the errors of all earlier bits move that moment, which adds up to
 * 1e-5 of the sequence's total count. A tile depends only on its place, so results do not depend on the order of the questions.
 *
 * <p>Not thread-safe.
 */
final class PulseTable implements PulseResponse {
    private static final int MOST_HALVINGS = 7;
    /** Protons outside 2^±48 times K go to the solver. */
    private static final int OCTAVES = 96;

    private static final int MOST_BANDS = 32;

    /** A band of cargo that holds fewer of the pulse's releases than this is crossed too soon to repay its fit. */
    private static final double FEWEST_BITS = 4;

    private final PulseResponse solver;
    private final PulseResponse samples;
    private final double[] leak;
    private final Vesicle vesicle;
    private final double tolerance;
    private final @Nullable Tile[][] tiles = new Tile[MOST_BANDS][0];
    private final int bands;

    /** {@code solver} answers where no tile does, and {@code samples} at the tiles' nodes. */
    PulseTable(
            PulseResponse solver,
            PulseResponse samples,
            double[] leak,
            Vesicle vesicle,
            double tolerance,
            double releasePerBit) {
        bands = (int) IntStream.range(0, MOST_BANDS)
                .filter(band ->
                        0.75 * Math.scalb(vesicle.initialCargo(), -2 * band) > Math.max(1, FEWEST_BITS * releasePerBit))
                .count();
        this.tolerance = tolerance;
        this.leak = leak;
        this.solver = solver;
        this.samples = samples;
        this.vesicle = vesicle;
    }

    @Override
    public void respond(double protons, double cargo, double[] result) {
        double edge = vesicle.hill().halfActivation();
        int exponent = Math.getExponent(protons / edge);
        int band = Math.getExponent(vesicle.initialCargo() / cargo) / 2;
        if (Math.abs(exponent) >= OCTAVES / 2 || band >= bands) {
            solver.respond(protons, cargo, result);
            return;
        }

        if (tiles[band].length == 0) {
            tiles[band] = new Tile[OCTAVES];
        }
        Tile tile = tiles[band][exponent + OCTAVES / 2];
        if (tile == null) {
            double top = Math.scalb(vesicle.initialCargo(), -2 * band);
            tile = new Tile(
                    new PulseFit.Region(Math.scalb(edge, exponent), Math.scalb(2 * edge, exponent), top / 4, top), 0);
            tiles[band][exponent + OCTAVES / 2] = tile;
        }
        tile.respond(protons, cargo, result);
    }

    private final class Tile {

        private final PulseFit.Region region;
        private final int halvings;
        private final PulseFit fit;
        private final @Nullable Tile[] halves = new Tile[2];

        Tile(PulseFit.Region region, int halvings) {

            this.region = region;
            this.halvings = halvings;
            this.fit = new PulseFit(samples, leak, region, vesicle.halfSaturation(), tolerance);
        }

        void respond(double protons, double cargo, double[] result) {
            PulseFit.Outcome outcome = fit.outcome();
            if (outcome == PulseFit.Outcome.FITTED) {
                fit.evaluate(protons, cargo, result);
            } else if (halvings == MOST_HALVINGS) {
                solver.respond(protons, cargo, result);
            } else {
                boolean byProtons = outcome == PulseFit.Outcome.ROUGH_IN_PROTONS;
                int side = (byProtons ? protons < region.midProtons() : cargo < region.midCargo()) ? 0 : 1;
                Tile half = halves[side];
                if (half == null) {
                    half = new Tile(region.half(byProtons, side == 0), halvings + 1);
                    halves[side] = half;
                }
                half.respond(protons, cargo, result);
            }
        }
    }
}
