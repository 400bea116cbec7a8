package org.vesilink.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.vesilink.channel.CellRecorder;
import org.vesilink.channel.ChannelGrid;
import org.vesilink.coding.SentBits;
import org.vesilink.link.SignalPath;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Release;
import org.vesilink.transmitter.Transmitter;
import org.vesilink.transmitter.VesicleTransmitter;

/** Looks at a {@link SignalPath} at even times. Threads can share it. */
final class TraceSampler {
    private final SignalPath path;
    private final SentBits bits;
    private final int bitsWithRunOn;
    private final int samplesPerBit;
    private final ChannelGrid grid;

    /** @param runOn the dark bits that follow */
    TraceSampler(SignalPath path, SentBits bits, int runOn, int samplesPerBit) {
        this.path = path;
        this.bits = bits;
        this.samplesPerBit = samplesPerBit;
        bitsWithRunOn = bits.length() + runOn;
        grid = new ChannelGrid(
                path.channel(), path.modulator().bitDuration() / samplesPerBit, bitsWithRunOn * samplesPerBit, true);
    }

    /** The trace of a transmitter whose copies all have these factors. {@code outlined} asks for {@link Trace#outline}'s finer points. */
    Trace trace(Scheme scheme, Factors factors, boolean outlined, Runnable afterEachBit) {
        Modulator modulator = path.modulator();
        Transmitter transmitter = path.transmitter(factors);
        Transmitter.Run run = transmitter.start(modulator.isPreloaded(scheme, bits));
        Optional<VesicleRecorder> inside = run instanceof VesicleTransmitter.VesicleRun vesicle
                ? Optional.of(new VesicleRecorder(vesicle, bitsWithRunOn, samplesPerBit))
                : Optional.empty();
        CellRecorder cells = new CellRecorder(
                grid, bitsWithRunOn, samplesPerBit, inside.isPresent() ? inside.get()::sample : (step, time) -> {});
        Consumer<Release> recorder =
                outlined && inside.isPresent() ? cells.andThen(inside.get()::extendOutline) : cells;
        List<Pulse> pulses = modulator.pulses(scheme, bits);
        for (int bit = 0; bit < bitsWithRunOn; bit++) {
            Cancellation.check();
            run.drive(bit < bits.length() ? pulses.get(bit) : Pulse.DARK, modulator.bitDuration(), recorder);
            cells.endBit();
            if (inside.isPresent()) {
                inside.get().endBit(bit);
            }
            afterEachBit.run();
        }
        return assemble(scheme, cells.signatures(), transmitter.supply(), inside);
    }

    private Trace assemble(Scheme scheme, double[][] signatures, double supply, Optional<VesicleRecorder> inside) {
        double[] releasedByOne = accumulate(signatures[ChannelGrid.RELEASED], supply);
        double[] received = accumulate(grid.counts(signatures), supply);
        double[] ratesAtCellEnds = grid.rates(signatures);
        double[] time = new double[received.length];
        double[] released = new double[time.length];
        double[] rate = new double[time.length];
        for (int i = 0; i < time.length; i++) {
            time[i] = (double) i / samplesPerBit * path.modulator().bitDuration();
            released[i] = path.released(releasedByOne[i]);
            received[i] = path.received(received[i], time[i]);
            rate[i] = path.receivedRate(i == 0 ? 0 : ratesAtCellEnds[i - 1]);
        }
        double[] none = {};
        return new Trace(
                scheme,
                path.modulator().flashes(scheme, bits),
                time,
                inside.map(VesicleRecorder::protons).orElse(none),
                inside.map(vesicle -> vesicle.cargo(releasedByOne)).orElse(none),
                released,
                received,
                rate,
                inside.map(vesicle -> vesicle.outline(time)).orElseGet(() -> new Curve(none, none)),
                inside.map(VesicleRecorder::exhaustedInBit).orElse(OptionalInt.empty()));
    }

    /** Running sums from 0. A fall, or a step past the ceiling, is taken back only where it is within the solver's error. */
    private static double[] accumulate(double[] increments, double ceiling) {
        double[] sums = new double[increments.length + 1];
        for (int i = 0; i < increments.length; i++) {
            double error = 1e-5 + 1e-6 * (sums[i] + Math.abs(increments[i]));
            double sum = sums[i] + Numbers.liftRounding(increments[i], error);
            sums[i + 1] = sum > ceiling && sum <= ceiling + 1e-3 + error ? ceiling : sum;
        }
        return sums;
    }
}
