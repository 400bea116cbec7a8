package org.vesilink.channel;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.rng.UniformRandomProvider;

/** The paper's channel: clean water, and a receiver that absorbs every molecule that touches it. */
record FreeDiffusion(Geometry geometry) implements Channel {
    private static final double SQRT_PI = Math.sqrt(Math.PI);
    /** Below this ratio of r_TX to √(4Dt) the closed form cancels, and Gauss's rule is exact to rounding. */
    private static final double NEARLY_POINT = 0.01;

    @Override
    public double earliestArrival() {
        return geometry.earliestArrival();
    }

    /** r_RX/d. */
    @Override
    public double reach() {
        return geometry.receiverRadius() / geometry.distance();
    }

    @Override
    public double absorbed(double t) {
        return overSource(t, Erfc::value, x -> -ierfc(x));
    }

    @Override
    public double absorptionRate(double t) {
        return t <= 0 ? 0 : overSource(t, x -> x * Math.exp(-x * x), x -> -Math.exp(-x * x) / 2) / (SQRT_PI * t);
    }

    /** Averages a point source's formula over the source: its argument is spread evenly over (d − r_RX ± r_TX)/w. */
    private double overSource(double t, DoubleUnaryOperator formula, DoubleUnaryOperator antiderivative) {
        if (t <= 0) {
            return 0;
        }
        double width = Math.sqrt(4 * geometry.diffusion() * t);
        double centre = (geometry.distance() - geometry.receiverRadius()) / width;
        double spread = geometry.sourceRadius() / width;
        if (spread > NEARLY_POINT) {
            return reach()
                    * (antiderivative.applyAsDouble(centre + spread) - antiderivative.applyAsDouble(centre - spread))
                    / (2 * spread);
        }
        double mean = 0;
        for (int i = 0; i < Legendre.NODES.length; i++) {
            mean += Legendre.WEIGHTS[i] / 2 * formula.applyAsDouble(centre + spread * Legendre.NODES[i]);
        }
        return reach() * mean;
    }

    private static double ierfc(double x) {
        return Math.exp(-x * x) / SQRT_PI - x * Erfc.value(x);
    }

    @Override
    public Fate follow(double duration, UniformRandomProvider random, BrownianWalk.Track track) {
        return BrownianWalk.follow(geometry, Losses.NONE, duration, random, track);
    }
}
