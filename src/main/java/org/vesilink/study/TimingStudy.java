package org.vesilink.study;

import java.util.List;
import java.util.stream.Stream;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Range;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.transmitter.OperatingPoint;
import org.vesilink.transmitter.Vesicle;

/** The four loading bounds against the bit duration, for several buffers. All times are in seconds. */
public record TimingStudy(double[] bitDurations, List<Row> rows, List<String> warnings) {
    /** The buffers that the paper compares, in mM. */
    public static final List<Double> PAPER_BUFFERS = List.of(0.0, 5.0, 20.0);

    private static final int POINTS = 41;

    /** One buffer's bounds, one for each bit duration. */
    public record Row(double bufferMolarity, List<LoadingBounds> loading, List<LoadingBounds> deloading) {}

    /** The paper's buffers, and the scenario's own. */
    private static List<Double> buffers(Parameters parameters) {
        return Stream.concat(PAPER_BUFFERS.stream(), Stream.of(parameters.number(Parameter.BUFFER_MOLARITY)))
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether the usual range of bit durations, which is the slider's, has this one. Otherwise the study is widened to it. */
    public static boolean covers(Parameters parameters) {
        Range range = Parameter.BIT_DURATION.range();
        double own = parameters.number(Parameter.BIT_DURATION);
        return own >= range.sliderMin() && own <= range.sliderMax();
    }

    public static TimingStudy of(Parameters parameters) {
        Range range = Parameter.BIT_DURATION.range();
        double own = parameters.number(Parameter.BIT_DURATION);
        double[] durations =
                Numbers.spaced(Math.min(own, range.sliderMin()), Math.max(own, range.sliderMax()), POINTS, true);
        OperatingPoint point = OperatingPoint.of(Vesicle.of(parameters), parameters.get(Parameter.THRESHOLD));
        if (point.threshold().isEmpty()) {
            return new TimingStudy(durations, List.of(), List.of("No loading times: " + point.remark() + "."));
        }
        return new TimingStudy(
                durations,
                Parallel.map(buffers(parameters), buffer -> {
                    List<Modulator> modulators = Parallel.map(
                            POINTS,
                            i -> new Modulator(parameters
                                    .with(Parameter.BUFFER_MOLARITY, buffer)
                                    .with(Parameter.BIT_DURATION, durations[i])));
                    return new Row(
                            buffer,
                            modulators.stream()
                                    .map(m -> m.loading().orElseThrow())
                                    .toList(),
                            modulators.stream()
                                    .map(m -> m.deloading().orElseThrow())
                                    .toList());
                }),
                List.of());
    }
}
