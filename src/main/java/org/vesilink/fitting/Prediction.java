package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.vesilink.batch.Cluster;
import org.vesilink.batch.WeightedSample;
import org.vesilink.channel.DirectConvolution;
import org.vesilink.coding.SentBits;
import org.vesilink.link.SignalPath;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Release;
import org.vesilink.transmitter.Step;

/** The model's signal at the times of a measurement. The LED is off before the bits and after them. */
public final class Prediction {
    /** With more points than this, the convolution is computed at some of them and interpolated in between. */
    private static final int MAX_CONVOLUTIONS = 1500;

    /** With a spread the signal is the batch's mean, as a cuvette shows it, over so many vesicles. */
    private static final int BATCH_VESICLES = 64;

    private Prediction() {}

    /** What the scenario gives at rising times, as the data would show it: under their conditions, in their unit, and with their calibration. */
    public static double[] of(Scenario scenario, Scheme scheme, Dataset data, double[] times) {
        Calibration calibration = data.calibration();
        double scale = calibration.scale() / data.unitSize();
        Conditions conditions = data.conditions();
        try {
            double[] signal = signal(
                    conditions.applyTo(scenario),
                    conditions.schemeOr(scheme, scenario),
                    data.shows(),
                    times,
                    calibration.delay());
            return Arrays.stream(signal)
                    .map(value -> scale * value + calibration.offset())
                    .toArray();
        } catch (InputException refused) {
            throw conditions.equals(Conditions.NONE)
                    ? refused
                    : new InputException("Under the conditions of " + InputException.quote(data.name()) + ": "
                            + refused.getMessage());
        }
    }

    /** In SI units, and always by the adaptive solver. */
    static double[] signal(Scenario scenario, Scheme scheme, Observed shows, double[] clock, double delay) {
        Cancellation.check();
        SignalPath path =
                SignalPath.of(scenario.withParameters(scenario.parameters().with(Parameter.SOLVER, Keyword.ADAPTIVE)));
        path.modulator().whyUnavailable(List.of(scheme)).ifPresent(reason -> {
            throw new InputException(reason);
        });
        double[] times = Arrays.stream(clock).map(time -> time - delay).toArray();
        return signal(path, WeightedSample.of(scenario, BATCH_VESICLES), scheme, scenario.sent(), shows, times);
    }

    static double[] signal(
            SignalPath path, WeightedSample sample, Scheme scheme, SentBits bits, Observed shows, double[] times) {
        double end = Math.max(1e-9, times[times.length - 1]);
        Pulse light = path.modulator().light(scheme, bits);
        boolean preloaded = path.modulator().isPreloaded(scheme, bits);
        IntFunction<List<Release>> releaseOf = vesicle -> {
            List<Release> steps = new ArrayList<>();
            path.transmitter(sample.vesicles().get(vesicle)).start(preloaded).drive(light, end, steps::add);
            return steps;
        };
        if (shows == Observed.PROTONS || shows == Observed.PH) {
            double[] protons =
                    sample.byVolume(sample.mean()).mean(i -> atTransmitter(shows, releaseOf.apply(i), times));
            return shows == Observed.PH
                    ? Arrays.stream(protons).map(Unit.PH::fromSi).toArray()
                    : protons;
        }
        double total = Arrays.stream(sample.weights()).sum();
        Cluster cuvette = new Cluster(
                Arrays.stream(sample.weights()).map(weight -> weight / total).toArray());
        if (shows == Observed.RELEASED) {
            double[] released = cuvette.mean(i -> atTransmitter(shows, releaseOf.apply(i), times));
            return Arrays.stream(released).map(path::released).toArray();
        }
        boolean isRate = shows == Observed.RECEIVED_RATE;
        DirectConvolution channel = new DirectConvolution(path.channel(), isRate, end);
        double[] received = cuvette.mean(i -> atReceiver(channel, releaseOf.apply(i), times));
        Arrays.setAll(
                received,
                i -> isRate ? path.receivedRate(received[i]) : path.received(received[i], Math.max(0, times[i])));
        return received;
    }

    private static double protons(Release release, double time) {
        if (release instanceof Step step) {
            return step.protons(time);
        }
        throw new InputException(
                "An ideal transmitter has no protons to compare with measured ones; set transmitter to vesicle.");
    }

    /** The protons, or what has been released. */
    private static double[] atTransmitter(Observed shows, List<Release> steps, double[] times) {
        double[] values = new double[times.length];
        int index = 0;
        Release step = steps.get(index);
        double stepStart = 0;
        double releasedBefore = 0;
        for (int i = 0; i < times.length; i++) {
            while (index + 1 < steps.size() && times[i] > stepStart + step.duration()) {
                stepStart += step.duration();
                releasedBefore += step.released(step.duration());
                index++;
                step = steps.get(index);
            }
            double elapsed = Math.max(0, times[i] - stepStart);
            values[i] = shows == Observed.RELEASED ? releasedBefore + step.released(elapsed) : protons(step, elapsed);
        }
        return values;
    }

    private static double[] atReceiver(DirectConvolution convolution, List<Release> steps, double[] times) {
        int count = Math.min(times.length, MAX_CONVOLUTIONS);
        double[] nodes = new double[count];
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            int evenlySpacedIndex = (int) ((times.length - 1L) * i / Math.max(1, count - 1));
            nodes[i] = times[evenlySpacedIndex];
            values[i] = convolve(convolution, steps, nodes[i]);
        }
        Curve curve = new Curve(nodes, values);
        return Arrays.stream(times).map(curve::at).toArray();
    }

    /** Adds the contributions of all steps that began before a time. */
    private static double convolve(DirectConvolution convolution, List<Release> steps, double time) {
        double sum = 0;
        double sinceStepStart = time;
        for (int i = 0; i < steps.size() && sinceStepStart > 0; i++) {
            sum += convolution.of(steps.get(i), sinceStepStart);
            sinceStepStart -= steps.get(i).duration();
        }
        return sum;
    }
}
