package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vesilink.channel.Channel;
import org.vesilink.channel.DirectConvolution;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.transmitter.Batch;
import org.vesilink.transmitter.Cluster;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Step;
import org.vesilink.transmitter.Transmitter;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleState;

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
        double[] times = Arrays.stream(clock).map(time -> time - delay).toArray();
        double end = Math.max(1e-9, times[times.length - 1]);
        Modulator modulator = new Modulator(scenario.parameters().with(Parameter.SOLVER, Keyword.ADAPTIVE));
        modulator.whyUnavailable(List.of(scheme)).ifPresent(reason -> {
            throw new InputException(reason);
        });
        Parameters parameters = scenario.parameters();
        Batch batch = new Batch(parameters);
        List<Factors> sample =
                parameters.hasSpread() ? batch.sample(BATCH_VESICLES, 0) : List.of(Factors.of(parameters));
        double[] weights = parameters.hasSpread() ? batch.weights(sample) : new double[] {1};
        boolean isConcentration = shows == Observed.PROTONS || shows == Observed.PH;
        if (isConcentration) {
            Arrays.setAll(
                    weights,
                    i -> weights[i] * Vesicle.of(parameters, sample.get(i)).capacity());
        }
        double total = Arrays.stream(weights).sum() / (isConcentration ? 1 : parameters.vesicles());
        Arrays.setAll(weights, i -> weights[i] / total);

        Pulse light = new Pulse(modulator.flashes(scheme, scenario.sent()));
        boolean isRate = shows == Observed.RECEIVED_RATE;
        Optional<DirectConvolution> channel = isRate || shows == Observed.RECEIVED
                ? Optional.of(new DirectConvolution(Channel.of(parameters), isRate, end))
                : Optional.empty();
        double[] mean = new Cluster(weights).mean(i -> {
            Transmitter transmitter = modulator.transmitter(sample.get(i));
            List<Step> steps = new ArrayList<>();
            transmitter.drive(
                    new VesicleState(
                            modulator.startProtons(scheme, scenario.sent()),
                            transmitter.vesicle().initialCargo()),
                    light,
                    end,
                    steps::add);
            return channel.isPresent() ? atReceiver(channel.get(), steps, times) : atTransmitter(shows, steps, times);
        });
        double background = channel.isPresent() ? parameters.number(Parameter.BACKGROUND_RATE) : 0;
        Arrays.setAll(
                mean,
                i -> shows == Observed.PH
                        ? Unit.PH.fromSi(mean[i])
                        : mean[i] + background * (isRate ? 1 : Math.max(0, times[i])));
        return mean;
    }

    /** The protons, or what has been released. */
    private static double[] atTransmitter(Observed shows, List<Step> steps, double[] times) {
        double[] values = new double[times.length];
        int index = 0;
        Step step = steps.get(index);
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
            values[i] = shows == Observed.RELEASED ? releasedBefore + step.released(elapsed) : step.protons(elapsed);
        }
        return values;
    }

    private static double[] atReceiver(DirectConvolution convolution, List<Step> steps, double[] times) {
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
    private static double convolve(DirectConvolution convolution, List<Step> steps, double time) {
        double sum = 0;
        double sinceStepStart = time;
        for (int i = 0; i < steps.size() && sinceStepStart > 0; i++) {
            sum += convolution.of(steps.get(i), sinceStepStart);
            sinceStepStart -= steps.get(i).duration();
        }
        return sum;
    }
}
