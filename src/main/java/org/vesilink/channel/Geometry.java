package org.vesilink.channel;

import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;

/**
 * Where molecules start and are counted, and how fast they spread, in SI units.
 *
 * @param sourceRadius the radius of the sphere that molecules start on; 0 for a point
 * @param distance from centre to centre
 */
public record Geometry(double sourceRadius, double receiverRadius, double distance, double diffusion) {
    public static Geometry of(Parameters p) {
        return new Geometry(
                p.is(Parameter.SOURCE, Keyword.POINT) ? 0 : p.number(Parameter.VESICLE_RADIUS),
                p.number(Parameter.RECEIVER_RADIUS),
                p.number(Parameter.DISTANCE),
                p.number(Parameter.DIFFUSION_COEFFICIENT));
    }

    /** Before this age, less than 1e-13 of the molecules have reached the receiver. */
    double earliestArrival() {
        double gap = distance - receiverRadius - sourceRadius;
        return gap * gap / (4 * diffusion * 28);
    }
}
