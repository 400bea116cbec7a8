package org.vesilink.figure.chart;

import java.util.Arrays;
import org.vesilink.figure.Axis;
import org.vesilink.parameter.Unit;

/** Proton levels are charted in µM. */
final class Micromolar {
    static final String UNIT = Unit.MICROMOLAR.symbol();
    private static final double PER_SI = Unit.MICROMOLAR.fromSi(1);

    private Micromolar() {}

    static double of(double si) {
        return si * PER_SI;
    }

    static double[] of(double[] si) {
        double[] levels = new double[si.length];
        Arrays.setAll(levels, i -> of(si[i]));
        return levels;
    }

    static Axis axis(double mostSi) {
        return Axis.upTo("Protons", "C_{in}", UNIT, of(mostSi));
    }
}
