package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vesilink.channel.Channel;
import org.vesilink.channel.DirectConvolution;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Step;

/** The model's signal at the times of a measurement. The LED is off before the bits and after them. */
public final class Prediction {
    /** With more points than this, the channel is summed at some and interpolated between. */
    private static final int MOST_SUMS = 1500;

    private Prediction() {}

    /** What the scenario gives at rising times, as the data would show it: in their unit, and with their calibration. */
    public static double[] of(Scenario scenario, Scheme scheme, Dataset data, double[] times) {
        Calibration calibration = data.calibration();
        double scale = calibration.scale() / data.unitSize();
        return Arrays.stream(signal(scenario, scheme, data.shows(), times, calibration.delay()))
                .map(value -> scale * value + calibration.offset())
                .toArray();
    }

    /** In SI units, and always by the adaptive solver. */
    static double[] signal(Scenario scenario, Scheme scheme, Observed shows, double[] clock, double delay) {
        Cancellation.check();
        double[] times = Arrays.stream(clock).map(time -> time - delay).toArray();
        double end = Math.max(1e-9, times[times.length - 1]);
        Modulator modulator = new Modulator(scenario.parameters().with(Parameter.SOLVER, Keyword.ADAPTIVE));
        modulator.whyUnavailable(List.of(scheme)).ifPresent(reason -> {
            throw new InputException(reason);
        });
        List<Step> steps = new ArrayList<>();
        Pulse light = new Pulse(modulator.flashes(scheme, scenario.sent()));
        modulator.transmitter().drive(modulator.start(scheme, scenario.sent()), light, end, steps::add);
        return shows == Observed.RECEIVED || shows == Observed.RECEIVED_RATE
                ? received(
                        new DirectConvolution(Channel.of(scenario.parameters()), shows == Observed.RECEIVED_RATE, end),
                        steps,
                        times)
                : inside(shows, steps, times);
    }

    private static double[] inside(Observed shows, List<Step> steps, double[] times) {
        double[] values = new double[times.length];
        int at = 0;
        double start = 0;
        double released = 0;
        for (int i = 0; i < times.length; i++) {
            for (; at + 1 < steps.size() && times[i] > start + steps.get(at).duration(); at++) {
                start += steps.get(at).duration();
                released += steps.get(at).released(steps.get(at).duration());
            }
            double since = Math.max(0, times[i] - start);
            double protons = steps.get(at).protons(since);
            values[i] = shows == Observed.RELEASED
                    ? released + steps.get(at).released(since)
                    : shows == Observed.PH ? Unit.PH.fromSi(protons) : protons;
        }
        return values;
    }

    private static double[] received(DirectConvolution arrivals, List<Step> steps, double[] times) {
        int count = Math.min(times.length, MOST_SUMS);
        double[] summed = IntStream.range(0, count)
                .mapToDouble(i -> times[(int) ((times.length - 1L) * i / Math.max(1, count - 1))])
                .toArray();
        Curve curve = new Curve(
                summed,
                Arrays.stream(summed)
                        .map(time -> {
                            double sum = 0;
                            double horizon = time;
                            for (int i = 0;
                                    i < steps.size() && horizon > 0;
                                    horizon -= steps.get(i++).duration()) {
                                sum += arrivals.of(steps.get(i), horizon);
                            }
                            return sum;
                        })
                        .toArray());
        return Arrays.stream(times).map(curve::at).toArray();
    }
}
