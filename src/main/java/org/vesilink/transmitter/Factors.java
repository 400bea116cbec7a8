package org.vesilink.transmitter;

import java.util.List;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.support.Numbers;

/** How one vesicle differs from the nominal one. The pumps' and the symporters' factors are for each area of membrane. */
public record Factors(double radius, double pump, double symporter, double leak) {
    public static final Factors NOMINAL = new Factors(1, 1, 1, 1);

    public static Factors of(Parameters p) {
        return new Factors(
                p.number(Parameter.RADIUS_FACTOR),
                p.number(Parameter.PUMP_FACTOR),
                p.number(Parameter.SYMPORTER_FACTOR),
                p.number(Parameter.LEAK_FACTOR));
    }

    /** The value of one of {@link Parameter#FACTORS}. */
    public double get(Parameter factor) {
        return List.of(radius, pump, symporter, leak).get(Parameter.FACTORS.indexOf(factor));
    }

    /** The parameters of this one vesicle, without a spread. */
    public Parameters into(Parameters batch) {
        return batch.withoutSpread()
                .with(Parameter.RADIUS_FACTOR, Numbers.round(radius, 4))
                .with(Parameter.PUMP_FACTOR, Numbers.round(pump, 4))
                .with(Parameter.SYMPORTER_FACTOR, Numbers.round(symporter, 4))
                .with(Parameter.LEAK_FACTOR, Numbers.round(leak, 4));
    }

    /** What adds up over a cluster, relative to the nominal vesicle: area, volume, pumps, symporters and leak. */
    public double[] amounts() {
        double area = radius * radius;
        return new double[] {area, area * radius, area * pump, area * symporter, area * leak};
    }

    /** The one vesicle that is like these together: their amounts for each area, and the radius of their volume over their area. */
    public static Factors ofAmounts(double[] amounts) {
        double area = amounts[0];
        return new Factors(amounts[1] / area, amounts[2] / area, amounts[3] / area, amounts[4] / area);
    }
}
