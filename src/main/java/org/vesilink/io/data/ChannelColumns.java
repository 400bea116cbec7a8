package org.vesilink.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesilink.channel.ChannelTable;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;

/**
 * What the values of an imported channel mean.
 *
 * @param molecules how many were released, if the values are counts; 1 if they are shares already
 */
public record ChannelColumns(ChannelColumns.Meaning meaning, double molecules) {
    public static final ChannelColumns SHARES = new ChannelColumns(Meaning.TOTAL, 1);

    /** How a value relates to F(t). */
    public enum Meaning implements KeyedEnum {
        TOTAL("Arrived so far"),
        RATE("Arrival rate"),
        STEP("Arrived since the last row");

        public static final List<Meaning> ALL = List.of(values());

        private final String label;

        Meaning(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static double parseMolecules(String field, String text) {
        return Quantities.parse(field, text, Unit.NONE, 1, 1e24);
    }

    /** The first two columns, where the user has chosen none. */
    public static TraceChoices withUsualColumns(TraceChoices choices) {
        if (choices.step().isPresent() || choices.x().isPresent() || choices.y().isPresent()) {
            return choices;
        }
        return choices.withX("1").withY("2");
    }

    /** The channel, named after its file. {@code warnings} is told of all that is assumed or skipped. */
    public ChannelTable toChannel(MeasuredTrace trace, Consumer<String> warnings) {
        trace.warnings().forEach(warnings);
        int[] rows = IntStream.range(0, trace.x().length)
                .filter(row -> Double.isFinite(trace.x()[row]) && Double.isFinite(trace.y()[row]))
                .toArray();
        if (rows.length < trace.x().length) {
            warnings.accept((trace.x().length - rows.length) + " of the " + trace.x().length
                    + " rows have a gap, and are left out.");
        }
        if (trace.table().columns().size() > 2) {
            warnings.accept("The channel's values are those of "
                    + InputException.quote(trace.yColumn().name()) + "; the other columns are not used.");
        }
        try {
            double second = timeUnit(trace, warnings);
            double[] times = Arrays.stream(rows)
                    .mapToDouble(row -> trace.x()[row] * second)
                    .toArray();
            double size = valueUnit(trace.yUnit(), warnings) / molecules;
            double[] values = Arrays.stream(rows)
                    .mapToDouble(row -> trace.y()[row] * size)
                    .toArray();
            return new ChannelTable(
                    name(trace.file()),
                    new Curve(times, shares(times, values)),
                    point -> trace.yColumn().cells().place(rows[point]));
        } catch (InputException refused) {
            throw refused.at(trace.file().name());
        }
    }

    private static String name(DataFile file) {
        String stem = file.name().replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
        String name = Dataset.oneLine(stem);
        return Keyed.fold(name).isEmpty() || name.length() > Limits.NAME_LENGTH ? "Own channel" : name;
    }

    private static double timeUnit(MeasuredTrace trace, Consumer<String> warnings) {
        if (trace.inSeconds()) {
            return 1;
        }
        if (!trace.xUnit().isEmpty()) {
            throw InputException.notAllowed(
                    "the unit of the time",
                    InputException.quote(trace.xUnit()),
                    "one such as s or ms, or another column");
        }
        warnings.accept("The channel's time has no unit, and is taken to be in s.");
        return 1;
    }

    private double valueUnit(String unit, Consumer<String> warnings) {
        OptionalDouble size = unit.isEmpty()
                ? OptionalDouble.empty()
                : Quantities.size(unit, meaning == Meaning.RATE ? Unit.PER_SECOND : Unit.NONE);
        if (size.isEmpty() && meaning == Meaning.RATE) {
            warnings.accept("The channel's arrival rate is taken to be per second.");
        } else if (size.isEmpty() && !unit.isEmpty()) {
            warnings.accept("The channel's unit " + InputException.quote(unit)
                    + " is ignored, and its values are taken as written.");
        }
        return size.orElse(1);
    }

    /** A rate is integrated by the trapezoidal rule, from a rate of 0 at time 0 if that row is missing. */
    private double[] shares(double[] times, double[] values) {
        if (meaning == Meaning.TOTAL) {
            return values;
        }
        double[] sums = new double[values.length];
        double sum = 0;
        for (int i = 0; i < sums.length; i++) {
            double trapezoid =
                    i == 0 ? values[0] / 2 * times[0] : (values[i - 1] + values[i]) / 2 * (times[i] - times[i - 1]);
            sum += meaning == Meaning.RATE ? trapezoid : values[i];
            // Where every molecule arrives, rounding must not carry the sum past 1.
            sums[i] = sum > 1 && sum < 1 + 1e-9 ? 1 : sum;
        }
        return sums;
    }
}
