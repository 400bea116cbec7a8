package org.vesilink.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Curve;
import org.vesilink.transmitter.Pulse;

/**
 * One scheme's transmission, sampled evenly from t = 0, in SI units. Only a vesicle has protons, cargo and an outline; for another
 * transmitter they are empty.
 *
 * @param cargo S, in mol/m³
 * @param outline the protons at the solver's own points, which keep the edges that even samples miss
 * @param exhaustedInBit the index of the bit in which the cargo runs out, if it does
 */
public record Trace(
        Scheme scheme,
        List<Pulse.Flash> flashes,
        double[] time,
        double[] protons,
        double[] cargo,
        double[] released,
        double[] received,
        double[] receivedRate,
        Curve outline,
        OptionalInt exhaustedInBit) {

    /** The LED from each sample's time on; the last sample has the state that the transmission ended in. */
    public int[] led() {
        int[] led = new int[time.length];
        double nudge = 1e-6 * time[1];
        Arrays.setAll(led, i -> isLit(time[i] + (i == time.length - 1 ? -nudge : nudge)) ? 1 : 0);
        return led;
    }

    public boolean hasVesicle() {
        return protons.length > 0;
    }

    public boolean isLit(double t) {
        int found =
                Collections.binarySearch(flashes, new Pulse.Flash(t, t), Comparator.comparingDouble(Pulse.Flash::from));
        int latest = found >= 0 ? found : -found - 2;
        return latest >= 0 && t < flashes.get(latest).to();
    }

    public double totalReleased() {
        return released[released.length - 1];
    }
}
