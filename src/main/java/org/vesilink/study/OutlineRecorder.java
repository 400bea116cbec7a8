package org.vesilink.study;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.vesilink.support.Curve;
import org.vesilink.transmitter.Step;

/** Collects the proton level from a solver's steps, densely enough that straight lines between the points look exact. */
public final class OutlineRecorder implements Consumer<Step> {
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder levels = DoubleStream.builder();
    private double now;

    public OutlineRecorder(double protons) {
        times.add(0);
        levels.add(protons);
    }

    @Override
    public void accept(Step step) {
        now += step.duration();
        times.add(now);
        levels.add(step.protons(step.duration()));
    }

    /** Ends the recording. */
    public Curve curve() {
        return new Curve(times.build().toArray(), levels.build().toArray());
    }
}
