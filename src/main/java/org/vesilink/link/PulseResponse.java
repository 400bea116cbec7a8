package org.vesilink.link;

import org.vesilink.channel.GateGrid;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Pulse;
import org.vesilink.support.Cancellation;
import org.vesilink.transmitter.VesicleState;

/** What one pulse does: from the state at the bit's start, the channel signature of its release and the protons at its end. */
interface PulseResponse {
    /** The result's entry for the protons. */
    int PROTONS = GateGrid.SPARE;

    void respond(double protons, double cargo, double[] result);

    /** Runs the solver for every bit. */
    static PulseResponse solved(Modulator modulator, GateGrid grid, Pulse pulse) {
        return (protons, cargo, result) -> {
            Cancellation.check();
            result[PROTONS] = modulator.send(new VesicleState(protons, cargo), pulse, grid.recorder(result)).protons();
        };
    }
}
