package org.vesilink.study.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.channel.BrownianWalk;
import org.vesilink.channel.Channel;
import org.vesilink.channel.Fate;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Detection;
import org.vesilink.link.LinkModel;
import org.vesilink.link.MemoryBudget;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Curve;
import org.vesilink.support.Parallel;

/**
 * A trace's molecules, each followed through the channel.
 *
 * @param arrivals the times of all absorptions, the background's too, in order
 * @param paths the paths of one molecule in every {@code stride}, in order of release
 */
public record Particles(Trace trace, double[] arrivals, List<Path> paths, int stride) {
    private static final int MOST_PATHS = 6000;
    private static final int BATCH = 500;

    /**
     * One molecule's way, seen from the side, in metres from the receiver's centre.
     *
     * @param absorbed the time of its absorption, or infinity
     * @param gone the time of its absorption or its decay, or infinity
     */
    public record Path(double released, double absorbed, double gone, Curve x, Curve y) {}

    private record Batch(double[] arrivals, List<Path> paths) {}

    /** Each molecule has its own generator, so the result does not depend on the number of cores. */
    public static Particles of(Transmission sent, Trace trace, long seed, boolean withPaths) {
        Limits.require(
                "molecules in a particle simulation (send fewer or shorter bits)",
                Math.floor(trace.totalReleased()),
                Limits.PARTICLES);
        int count = (int) Math.round(trace.totalReleased());
        int stride = count / MOST_PATHS + 1;
        Channel channel = sent.scenario().channel();
        // A table knows no places.
        boolean drawn = withPaths && sent.scenario().chain().channel().isEmpty();
        double radius = sent.scenario().parameters().number(Parameter.RECEIVER_RADIUS);
        Curve releaseTime = new Curve(trace.released(), trace.time());
        long base =
                new SplitMix64(seed).nextLong() + ((long) trace.scheme().key().hashCode() << 32);
        List<Batch> batches = Parallel.map((count + BATCH - 1) / BATCH, batch -> {
            DoubleStream.Builder arrivals = DoubleStream.builder();
            List<Path> paths = new ArrayList<>();
            for (int i = batch * BATCH; i < Math.min(count, (batch + 1) * BATCH); i++) {
                // Molecule i leaves when the released total passes i + ½.
                double released = releaseTime.at(i + 0.5);
                UniformRandomProvider random = new SplitMix64(new SplitMix64(base + i).nextLong());
                if (drawn && i % stride == 0) {
                    paths.add(follow(channel, radius, released, trace.time()[trace.time().length - 1], random));
                    arrivals.add(paths.get(paths.size() - 1).absorbed);
                } else {
                    arrivals.add(released
                            + channel.follow(
                                            trace.time()[trace.time().length - 1] - released,
                                            random,
                                            BrownianWalk.Track.NONE)
                                    .absorptionAge());
                }
            }
            return new Batch(arrivals.build().filter(Double::isFinite).toArray(), paths);
        });
        DoubleStream own = batches.stream().flatMapToDouble(batch -> Arrays.stream(batch.arrivals));
        double[] arrivals = DoubleStream.concat(own, background(sent, trace, new SplitMix64(~base)))
                .sorted()
                .toArray();

        return new Particles(
                trace,
                arrivals,
                batches.stream().flatMap(batch -> batch.paths.stream()).toList(),
                stride);
    }

    /** The arrivals of foreign molecules: a Poisson process. */
    private static DoubleStream background(Transmission sent, Trace trace, UniformRandomProvider random) {
        double rate = sent.scenario().parameters().number(Parameter.BACKGROUND_RATE);
        double end = trace.time()[trace.time().length - 1];
        Limits.require("background molecules in a particle simulation", Math.floor(rate * end), Limits.PARTICLES);
        DoubleUnaryOperator next = time -> time - Math.log1p(-random.nextDouble()) / rate;
        return DoubleStream.iterate(next.applyAsDouble(0), time -> time < end, next);
    }

    private static Path follow(
            Channel channel, double radius, double released, double end, UniformRandomProvider random) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        double[] lastKept = {-1};

        Fate fate = channel.follow(end - released, random, (at, x, y, z) -> {
            // Places closer in time than 4% of the age would not show, but the place of absorption is always kept.
            if (at > 1.04 * lastKept[0] || x * x + y * y + z * z < 1.0001 * radius * radius) {
                lastKept[0] = at;
                times.add(released + at);
                xs.add(x);
                ys.add(y);
            }
        });
        double[] kept = times.build().toArray();
        return new Path(
                released,
                released + fate.absorptionAge(),
                released + fate.age(),
                new Curve(kept, xs.build().toArray()),
                new Curve(kept, ys.build().toArray()));
    }

    /** What the scenario's receiver makes of these molecules. The trace must have {@link Transmission#runningOn run on}. */
    public Detection detected(Transmission sent) {
        return MemoryBudget.run(sent.scenario(), () -> detect(sent));
    }

    private Detection detect(Transmission sent) {
        Scenario scenario = sent.scenario();
        LinkModel link = new LinkModel(
                scenario, scenario.ber().sequences().list(), sent.sent().length());
        Counts expected = link.send(trace.scheme(), sent.sent());
        double[] edges = scenario.receiver().edges();
        int gates = expected.gates();
        IntBinaryOperator by = (slot, edge) -> absorbedBy((Math.floorDiv(slot, gates) + edges[slot % gates + edge])
                * sent.modulator().bitDuration());
        return Detection.of(
                expected,
                link.receiver(trace.scheme()).apply(expected),
                IntStream.range(0, expected.means().length)
                        .map(slot -> by.applyAsInt(slot, 1) - by.applyAsInt(slot, 0))
                        .toArray());
    }

    /** The molecules absorbed up to a time. */
    public int absorbedBy(double time) {
        int found = Arrays.binarySearch(arrivals, time);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
