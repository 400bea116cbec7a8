package org.vesilink.channel;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;

/**
 * The geometry and the medium, in SI units.
 *
 * @param sourceRadius the radius of the sphere that molecules start on; 0 for a point
 * @param distance from centre to centre
 */
public record Channel(double sourceRadius, double receiverRadius, double distance, double diffusion) {
    private static final double SQRT_PI = Math.sqrt(Math.PI);
    /** Below this ratio of r_TX to √(4Dt) the closed form cancels, and Gauss's rule is exact to rounding. */
    private static final double NEARLY_POINT = 0.01;

    public static Channel of(Parameters p) {
        return new Channel(
                p.is(Parameter.SOURCE, Keyword.POINT) ? 0 : p.number(Parameter.VESICLE_RADIUS),
                p.number(Parameter.RECEIVER_RADIUS),
                p.number(Parameter.DISTANCE),
                p.number(Parameter.DIFFUSION_COEFFICIENT));
    }

    /** The share of molecules that is ever absorbed: r_RX/d. */
    public double reach() {
        return receiverRadius / distance;
    }

    /** F(t): the share of the molecules released at time 0 that is absorbed by t. */
    public double absorbed(double t) {
        return overSource(t, Erfc::value, x -> -ierfc(x));
    }

    /** F′(t), per second. */
    public double absorptionRate(double t) {
        return t <= 0 ? 0 : overSource(t, x -> x * Math.exp(-x * x), x -> -Math.exp(-x * x) / 2) / (SQRT_PI * t);
    }

    /** Averages a point source's formula over the source: its argument is spread evenly over (d − r_RX ± r_TX)/w. */
    private double overSource(double t, DoubleUnaryOperator formula, DoubleUnaryOperator antiderivative) {
        if (t <= 0) {
            return 0;
        }
        double width = Math.sqrt(4 * diffusion * t);
        double centre = (distance - receiverRadius) / width;
        double spread = sourceRadius / width;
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

    /** Before this age, less than 1e-13 of the molecules have arrived. */
    double earliestArrival() {
        double gap = distance - receiverRadius - sourceRadius;
        return gap * gap / (4 * diffusion * 28);
    }
}
