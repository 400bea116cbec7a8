package org.vesilink.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.vesilink.fitting.FitRequest;
import org.vesilink.fitting.Fitter;
import org.vesilink.fitting.Prediction;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;
import org.vesilink.support.Progress;

/** Times a fit of three parameters to one set of 500 points and to four sets, by turns in one warm process. */
public final class FitRatio {
    private static final Scenario TRUTH = Scenario.DEFAULT.withBits("10").with(Parameter.BIT_DURATION, 10);
    private static final int RUNS = 7;

    private FitRatio() {}

    public static void main(String[] args) {
        List<Dataset> sets =
                Stream.of(20.0, 2.0, 5.0, 10.0).map(FitRatio::simulated).toList();
        for (List<Calibration.Term> free : List.of(List.<Calibration.Term>of(), Calibration.Term.ALL)) {
            double[] one = new double[RUNS];
            double[] four = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                one[run] = seconds(sets.subList(0, 1), free);
                four[run] = seconds(sets, free);
            }
            Arrays.sort(one);
            Arrays.sort(four);
            System.out.printf(
                    Locale.ROOT,
                    "Free terms %s: one set %.2f s, four sets %.2f s, ratio %.1f%n",
                    free,
                    one[RUNS / 2],
                    four[RUNS / 2],
                    four[RUNS / 2] / one[RUNS / 2]);
        }
    }

    private static Dataset simulated(double buffer) {
        double[] times = Numbers.spaced(0, 20, 500, false);
        Conditions conditions =
                Conditions.NONE.withParameters(Map.of(Parameter.BUFFER_MOLARITY, new Value.Amount(buffer)));
        Dataset empty = new Dataset(buffer + " mM", Observed.PH, "", new Curve(times, times), Calibration.NONE)
                .with(conditions);
        Random random = new Random((long) buffer);
        double[] values = Arrays.stream(Prediction.of(TRUTH, Scheme.OOK, empty, times))
                .map(ph -> ph + 0.015 * random.nextGaussian())
                .toArray();
        return new Dataset(empty.name(), Observed.PH, "", new Curve(times, values), Calibration.NONE).with(conditions);
    }

    private static double seconds(List<Dataset> sets, List<Calibration.Term> free) {
        List<Parameter> varied = List.of(Parameter.PUMP_RATE, Parameter.SYMPORTER_RATE, Parameter.PROTON_PERMEABILITY);
        long start = System.nanoTime();
        Fitter.fit(TRUTH.with(Parameter.PUMP_RATE, 500), new FitRequest(sets, Scheme.OOK, varied, free), Progress.NONE);
        return (System.nanoTime() - start) / 1e9;
    }
}
