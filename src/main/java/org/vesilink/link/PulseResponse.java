package org.vesilink.link;

import org.vesilink.channel.CellRecorder;
import org.vesilink.channel.ChannelGrid;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Pulse;
import org.vesilink.support.Cancellation;
import org.vesilink.transmitter.VesicleState;

/** What one pulse does: from the state at its start, the channel signature of its release and the protons at its end. */
interface PulseResponse {
    /** The result's entry for the protons. It takes the place of the signature's last, which only rates need. */
    int PROTONS = ChannelGrid.SIGNATURE_LENGTH - 1;

    int LENGTH = ChannelGrid.SIGNATURE_LENGTH;

    void respond(double protons, double cargo, double[] result);

    /** Runs the solver for every bit. */
    static PulseResponse solved(Modulator modulator, ChannelGrid grid, Pulse pulse) {
        return (protons, cargo, result) -> {
            Cancellation.check();
            CellRecorder recorder = new CellRecorder(grid, 1, (signature, level) -> {
                System.arraycopy(signature, 0, result, 0, PROTONS);
                result[PROTONS] = level;
            });
            recorder.endBit(modulator
                    .send(new VesicleState(protons, cargo), pulse, recorder)
                    .protons());
        };
    }
}
