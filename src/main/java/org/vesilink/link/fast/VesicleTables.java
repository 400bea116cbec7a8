package org.vesilink.link.fast;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.channel.GateGrid;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Solver;
import org.vesilink.transmitter.Stepper;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleTransmitter;

/** One vesicle's response to each pulse, from a {@link PulseTable} for each. Not thread-safe. */
public final class VesicleTables {
    private final Modulator modulator;
    private final VesicleTransmitter transmitter;
    private final Vesicle vesicle;
    private final GateGrid grid;
    private final Accuracy accuracy;
    private final double[] leak;
    private final Stepper direct;
    private final TileSamples samples;
    private final Map<Pulse, PulseResponse> byPulse = new HashMap<>();
    private final IdentityHashMap<Scheme, PulseResponse[]> byContext = new IdentityHashMap<>();
    private long solverRuns;

    public VesicleTables(Modulator modulator, VesicleTransmitter transmitter, GateGrid grid, Accuracy accuracy) {
        this.modulator = modulator;
        this.transmitter = transmitter;
        this.grid = grid;
        this.accuracy = accuracy;
        vesicle = transmitter.vesicle();
        leak = PulseResponse.leak(vesicle, grid);
        // The crossing of a hard threshold is read off the inside of a step, which is less sure than its end.
        double directSlack = vesicle.hill().isStep() ? accuracy.slack : accuracy.directSlack;
        direct = counted(transmitter.solver().loosened(directSlack));
        samples = new TileSamples(counted(transmitter.solver().loosened(accuracy.slack)), grid);
    }

    private Stepper counted(Solver solver) {
        return (from, lit, duration, steps) -> {
            solverRuns++;
            return solver.advance(from, lit, duration, steps);
        };
    }

    /** The stretches of light or dark that the solver has been run for, which the tables keep few. */
    public long solverRuns() {
        return solverRuns;
    }

    /** See {@link Transmitter#start}. */
    public BitResponse start(Scheme scheme, boolean preloaded) {
        PulseResponse[] pulses = byContext.computeIfAbsent(
                scheme,
                key -> Stream.concat(modulator.pulses(scheme).stream(), Stream.of(Pulse.DARK))
                        .map(this::response)
                        .toArray(PulseResponse[]::new));
        return new BitResponse() {
            private double protons = transmitter.start(preloaded).state().protons();

            @Override
            public void respond(int context, double left, double[] signature) {
                pulses[context].respond(protons, left, signature);
                protons = signature[PulseResponse.PROTONS];
            }
        };
    }

    /** Schemes that have a pulse in common share its table. */
    private PulseResponse response(Pulse pulse) {
        return byPulse.computeIfAbsent(pulse, key -> {
            PulseResponse solved = PulseResponse.solved(direct, grid, pulse);
            if (accuracy == Accuracy.PLAIN) {
                return solved;
            }
            return new PulseTable(solved, samples.of(pulse), leak, vesicle, accuracy.tolerance, roughRelease(pulse));
        });
    }

    /** From the full vesicle at rest in light, for as long as the pulse is lit; a buffer keeps a dark bit releasing for about a quarter. */
    private double roughRelease(Pulse pulse) {
        double perSecond =
                vesicle.symport(vesicle.restingProtons(true), true) + vesicle.cargoLeak() * vesicle.initialCargo();
        return Math.max(pulse.litTime(), grid.bitDuration() / 4) * perSecond;
    }
}
