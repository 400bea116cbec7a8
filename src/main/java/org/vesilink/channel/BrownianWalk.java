package org.vesilink.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Single molecules diffusing in three dimensions: a check on the channel formula that shares none of its mathematics.
 *
 * <p>Steps are Gaussian, and shrink near the receiver. A molecule may also touch the receiver between two steps; its
 * distance from the centre is a Bessel bridge there, whose chance of that is known exactly. So no absorption is missed
 * at any step size, and only its time within the step is a guess. As in the formula, the vesicle is no obstacle.
 */
public final class BrownianWalk {
    /** A step's spread along one axis, as a share of the gap to the receiver. */
    private static final double STRIDE = 0.2;
    /** The least gap that a step is sized for, as a share of the starting gap or of the receiver's radius. */
    private static final double CLOSEST = 0.25;

    /** A molecule that bounces off the receiver starts again this far from it, as a share of its radius or of the starting gap. */
    private static final double BOUNCE = 0.05;

    private BrownianWalk() {}

    /** Is told of each place that a molecule reaches, in metres from the receiver's centre. The vesicle lies along −x. */
    @FunctionalInterface
    public interface Track {
        Track NONE = (age, x, y, z) -> {};

        void reach(double age, double x, double y, double z);
    }

    /** Follows one molecule for up to {@code duration} seconds. */
    static Fate follow(Geometry geometry, Losses losses, double duration, UniformRandomProvider random, Track track) {
        double decayAge = losses.decayRate() == 0
                ? Double.POSITIVE_INFINITY
                : -Math.log1p(-random.nextDouble()) / losses.decayRate();
        double lifetime = Math.min(duration, decayAge);
        NormalizedGaussianSampler gauss = ZigguratSampler.NormalizedGaussian.of(random);
        double[] direction = UnitSphereSampler.of(random, 3).sample();
        double x = geometry.sourceRadius() * direction[0] - geometry.distance();
        double y = geometry.sourceRadius() * direction[1];
        double z = geometry.sourceRadius() * direction[2];
        double radius = geometry.receiverRadius();
        double from = Math.sqrt(x * x + y * y + z * z);
        double closest = CLOSEST * Math.min(radius, geometry.distance() - radius);
        double bounce = BOUNCE * Math.min(radius, geometry.distance() - radius);
        // The chance of getting that far from the surface unabsorbed, from the steady diffusion equation.
        double escape = 1
                / (1
                        + losses.reactivity()
                                * radius
                                * radius
                                / geometry.diffusion()
                                * (1 / radius - 1 / (radius + bounce)));
        double closestStep = escape > 0 ? bounce : closest;
        double age = 0;
        track.reach(0, x, y, z);
        while (age < lifetime) {
            double spread = STRIDE * Math.max(from - radius, closestStep);
            double variance = Math.min(spread * spread, 2 * geometry.diffusion() * (lifetime - age));
            double step = variance / (2 * geometry.diffusion());
            spread = Math.sqrt(variance);
            x += spread * gauss.sample();
            y += spread * gauss.sample();
            z += spread * gauss.sample();
            double to = Math.sqrt(x * x + y * y + z * z);
            if (to <= radius || touched(from, to, radius, variance, random)) {
                track.reach(age + step / 2, x * radius / to, y * radius / to, z * radius / to);
                if (escape == 0 || random.nextDouble() >= escape) {
                    return new Fate(age + step / 2, true);
                }
                double outward = (radius + bounce) / to;
                x *= outward;
                y *= outward;
                z *= outward;
                to = radius + bounce;
                // The mean time for that way, less the half of this step that was not needed.
                age += bounce * bounce / (2 * geometry.diffusion()) - step / 2;
            }
            age = Math.max(age + step, Math.nextUp(age));
            from = to;
            track.reach(age, x, y, z);
        }
        return decayAge < duration ? new Fate(decayAge, false) : Fate.ON_ITS_WAY;
    }

    private static boolean touched(
            double from, double to, double radius, double variance, UniformRandomProvider random) {
        double exponent = 2 * (from - radius) * (to - radius) / variance;
        if (exponent > 25) {
            return false;
        }
        double throughCentre = Math.exp(-2 * from * to / variance);
        return random.nextDouble() < (Math.exp(-exponent) - throughCentre) / (1 - throughCentre);
    }
}
