package org.vesilink.link.fast;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.vesilink.channel.GateGrid;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Step;
import org.vesilink.transmitter.Stepper;
import org.vesilink.transmitter.Trajectory;
import org.vesilink.transmitter.VesicleState;

/**
 * The solver's results at the nodes of a link's tiles. Neighbouring tiles have nodes in common, and all pulses have the same nodes. Every pulse
 * starts in light or in the dark, so from each node two trajectories give the first stretch of them all. Not thread-safe.
 */
final class TileSamples {

    private final Stepper solver;
    private final GateGrid grid;
    private final Map<VesicleState, Node> nodes = new HashMap<>();
    private int pulses;

    TileSamples(Stepper solver, GateGrid grid) {
        this.solver = solver;
        this.grid = grid;
    }

    /** A pulse's response, for states that are likely to be asked for again. */
    PulseResponse of(Pulse pulse) {
        int number = pulses++;
        return (protons, cargo, result) -> {
            Node node = nodes.computeIfAbsent(new VesicleState(protons, cargo), Node::new);
            double[] known = node.responses.computeIfAbsent(number, key -> {
                double[] response = new double[result.length];
                PulseResponse.solved(node, grid, pulse).respond(protons, cargo, response);
                return response;
            });
            System.arraycopy(known, 0, result, 0, result.length);
        };
    }

    private final class Node implements Stepper {
        private final VesicleState start;
        private final Map<Boolean, Trajectory> byLight = new HashMap<>();
        private final Map<Integer, double[]> responses = new HashMap<>();

        Node(VesicleState start) {
            this.start = start;
        }

        @Override
        public VesicleState advance(VesicleState from, boolean lit, double duration, Consumer<Step> steps) {
            return from.equals(start)
                    ? byLight.computeIfAbsent(lit, key -> Trajectory.of(solver, start, lit, grid.bitDuration()))
                            .until(duration, steps)
                    : solver.advance(from, lit, duration, steps);
        }
    }
}
