package org.vesilink.study;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.vesilink.support.Curve;
import org.vesilink.transmitter.Release;
import org.vesilink.transmitter.Step;
import org.vesilink.transmitter.Transmitter;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleTransmitter;

/** Records the inside of a vesicle during a transmission: its protons at even samples and at the solver's own points, and its run-out. */
final class VesicleRecorder {
    private final VesicleTransmitter.VesicleRun run;
    private final int samplesPerBit;
    private final double[] protons;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder levels = DoubleStream.builder();
    private double now;
    private int sampled;
    private OptionalInt exhaustedInBit = OptionalInt.empty();

    VesicleRecorder(VesicleTransmitter.VesicleRun run, int bits, int samplesPerBit) {
        this.run = run;
        this.samplesPerBit = samplesPerBit;
        protons = new double[bits * samplesPerBit + 1];
        protons[0] = run.state().protons();
        times.add(0);
        levels.add(protons[0]);
    }

    /** Takes the next even sample, so many seconds into one of the vesicle's steps. */
    void sample(Release step, double time) {
        protons[++sampled] = ((Step) step).protons(time);
    }

    /** The steps' ends are so dense that straight lines between them look exact. */
    void extendOutline(Release step) {
        now += step.duration();
        times.add(now);
        levels.add(((Step) step).protons(step.duration()));
    }

    void endBit(int bit) {
        while (sampled < (bit + 1) * samplesPerBit) {
            protons[++sampled] = run.state().protons();
        }
        if (exhaustedInBit.isEmpty()
                && Transmitter.isExhausted(run.state().cargo(), run.vesicle().initialCargo())) {
            exhaustedInBit = OptionalInt.of(bit);
        }
    }

    double[] protons() {
        return protons;
    }

    /** In mol/m³, after so many molecules have been released. */
    double[] cargo(double[] released) {
        Vesicle vesicle = run.vesicle();
        return Arrays.stream(released)
                .map(gone -> (vesicle.initialCargo() - gone) / vesicle.capacity())
                .toArray();
    }

    /** The even samples stand in if it was never extended. This ends the recording. */
    Curve outline(double[] sampleTimes) {
        return now > 0 ? new Curve(times.build().toArray(), levels.build().toArray()) : new Curve(sampleTimes, protons);
    }

    OptionalInt exhaustedInBit() {
        return exhaustedInBit;
    }
}
