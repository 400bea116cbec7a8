package org.vesilink.channel;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.complex.Complex;

/**
 * Molecules that decay on their way, and a receiver that takes only some of those that touch it. F(t) is found from its Laplace transform
 * on Talbot's contour, with the parameters of Weideman (SIAM J. Numer. Anal. 44, 2006). The formula in time would cancel badly for a large
 * reactivity, and Hipparchus has no inverse Laplace transform.
 */
record LossyDiffusion(Geometry geometry, Losses losses) implements Channel {
    /** With these points on the contour, the error is below 1e-12 of the share that is ever absorbed. */
    private static final int POINTS = 32;

    /** The upper half of the contour for t = 1. The lower half is its complex conjugate. */
    private static final List<Node> CONTOUR = IntStream.range(0, POINTS / 2)
            .mapToObj(k -> Node.at((2 * k + 1) * Math.PI / POINTS))
            .toList();

    /** @param weight e^z · dz/dθ, times the step in θ over π */
    private record Node(Complex z, Complex weight) {
        static Node at(double angle) {
            double cotangent = 1 / Math.tan(0.6407 * angle);
            Complex z = new Complex(0.5017 * angle * cotangent - 0.6122, 0.2645 * angle).multiply(POINTS);
            Complex slope = new Complex(0.5017 * (cotangent - 0.6407 * angle * (1 + cotangent * cotangent)), 0.2645)
                    .multiply(POINTS);
            return new Node(z, z.exp().multiply(slope).multiply(2.0 / POINTS));
        }
    }

    @Override
    public double earliestArrival() {
        return geometry.earliestArrival();
    }

    @Override
    public double reach() {
        return transformOfRate(new Complex(losses.decayRate())).getReal();
    }

    @Override
    public double absorbed(double t) {
        return Math.max(
                0, inverse(s -> transformOfRate(s.add(losses.decayRate())).divide(s), t));
    }

    /** The decay is applied in time, which keeps the digits of a rate that has become tiny. */
    @Override
    public double absorptionRate(double t) {
        return Math.max(0, Math.exp(-losses.decayRate() * t) * inverse(this::transformOfRate, t));
    }

    private double inverse(UnaryOperator<Complex> transform, double t) {
        if (t <= geometry.earliestArrival()) {
            return 0;
        }
        double sum = 0;
        for (Node node : CONTOUR) {
            sum += transform.apply(node.z.divide(t)).multiply(node.weight).getImaginary();
        }
        return sum / t;
    }

    /** The Laplace transform of F′ without decay: (a/d) · e^(−q(d − a)) · sinh(qr)/(qr) / (1 + D(q + 1/a)/w), with q = √(s/D). */
    private Complex transformOfRate(Complex s) {
        double a = geometry.receiverRadius();
        double gap = geometry.distance() - a;
        Complex q = s.divide(geometry.diffusion()).sqrt();
        Complex qr = q.multiply(geometry.sourceRadius());
        Complex travel;
        if (qr.norm() < 0.01) {
            Complex square = qr.multiply(qr);
            travel = q.multiply(-gap)
                    .exp()
                    .multiply(square.divide(120).add(1.0 / 6).multiply(square).add(1));
        } else {
            // The exponents are joined, as sinh alone could overflow.
            Complex nearSide = q.multiply(geometry.sourceRadius() - gap).exp();
            Complex farSide = q.multiply(-geometry.sourceRadius() - gap).exp();
            travel = nearSide.subtract(farSide).divide(qr.multiply(2));
        }
        Complex reflection = q.add(1 / a)
                .multiply(geometry.diffusion() / losses.reactivity())
                .add(1);
        return travel.divide(reflection).multiply(a / geometry.distance());
    }

    @Override
    public Fate follow(double duration, UniformRandomProvider random, BrownianWalk.Track track) {
        return BrownianWalk.follow(geometry, losses, duration, random, track);
    }
}
