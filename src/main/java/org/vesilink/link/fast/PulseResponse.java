package org.vesilink.link.fast;

import java.util.function.Consumer;
import org.vesilink.channel.GateGrid;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Release;
import org.vesilink.transmitter.Step;
import org.vesilink.transmitter.Stepper;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleState;

/** What one pulse does: from the state at the bit's start, the channel signature of its release and the protons at its end. */
interface PulseResponse {
    /** The result's entry for the protons. */
    int PROTONS = GateGrid.SPARE;

    void respond(double protons, double cargo, double[] result);

    /** Runs the solver for every bit. */
    static PulseResponse solved(Stepper solver, GateGrid grid, Pulse pulse) {
        return (protons, cargo, result) -> {
            Cancellation.check();
            VesicleState end = solver.drive(
                    new VesicleState(protons, cargo), pulse, grid.bitDuration(), grid.recorder(result)::accept);
            result[PROTONS] = end.protons();
        };
    }

    /** The signature of what leaks in one bit, for each molecule of cargo. */
    static double[] leak(Vesicle vesicle, GateGrid grid) {
        double[] signature = new double[grid.signatureLength()];
        Consumer<Release> recorder = grid.recorder(signature);
        double rate = vesicle.cargoLeak();
        int pieces = (int) Numbers.clamp(50 * rate * grid.bitDuration(), 1, 1000);
        double piece = grid.bitDuration() / pieces;
        for (int i = 0; i < pieces && rate * piece < 1; i++) {
            double first = rate * Math.exp(-rate * piece * i);
            recorder.accept(new Step(piece, 0, 0, 0, 0, first, -first * rate / 2, first * rate * rate / 6));
        }
        return signature;
    }
}
