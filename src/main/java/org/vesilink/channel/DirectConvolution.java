package org.vesilink.channel;

import org.jspecify.annotations.Nullable;
import org.vesilink.transmitter.Release;

/** The channel at any times at all, summed directly over the stretches of a release. */
public final class DirectConvolution {
    private final double earliest;
    private final ArrivalTable kernel;
    private final @Nullable TableKernel table;

    /** For r(t), or for dr/dt, up to {@code latest} seconds after a release. */
    public DirectConvolution(Channel channel, boolean rate, double latest) {
        earliest = Math.max(channel.earliestArrival(), latest * 1e-14);
        kernel = new ArrivalTable(rate ? channel::absorptionRate : channel::absorbed, earliest, latest);
        table = TableKernel.of(channel, rate);
    }

    /** What one step contributes {@code horizon} seconds after it starts. */
    public double of(Release step, double horizon) {
        if (table != null) {
            return table.convolve(step, 0, step.duration(), horizon);
        }
        double sum = step.burst() > 0 ? step.burst() * kernel.at(horizon) : 0;
        double youngest = Math.max(earliest, horizon - step.duration());
        for (double oldest = horizon; oldest > youngest; ) {
            double half = (oldest - Math.max(youngest, oldest / 2)) / 2;
            for (int i = 0; i < Legendre.NODES.length; i++) {
                double age = oldest - half * (1 + Legendre.NODES[i]);
                sum += half * Legendre.WEIGHTS[i] * step.releaseRate(horizon - age) * kernel.at(age);
            }
            oldest = Math.max(youngest, oldest / 2);
        }
        return sum;
    }
}
