package org.vesilink.io;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.coding.DataBits;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.Keys;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Schema;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Conditions;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Observed;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;

/** One set of measured data. */
final class DatasetFormat {
    private static final Format<String> TEXT =
            Formats.text(Schema.ofType("string").with("maxLength", Limits.NAME_LENGTH));
    private static final Format<double[]> COLUMN = Formats.numbers(Limits.DATA_POINTS);
    private static final Dataset DEFAULTS =
            new Dataset("data", Observed.PROTONS, "", new Curve(new double[1], new double[1]), Calibration.NONE);

    private static final Format<Conditions> CONDITIONS = new ObjectFormat<>(
            Conditions.NONE,
            keys -> new Conditions(
                    keys.onlyIfSet("parameters", ParametersFormat.partial(), Conditions::parameters),
                    keys.onlyIfSet(
                            "bits",
                            Formats.parsed(
                                            BerFormat.BITS,
                                            (field, text) -> DataBits.parse(field, text, Limits.BITS),
                                            DataBits::digits)
                                    .optional(),
                            Conditions::bits),
                    keys.onlyIfSet("scheme", TEXT.optional(), Conditions::scheme)));

    private static final Format<List<Double>> ERRORS = ListFormat.of(Formats.NUMBER, 0, Limits.DATA_POINTS);

    /** A file counts its points from 1. */
    private static final Format<Set<Integer>> LEFT_OUT = ListFormat.of(
                    Formats.whole(1, Limits.DATA_POINTS), 0, Limits.DATA_POINTS)
            .as(
                    numbers -> numbers.stream().map(number -> number - 1).collect(Collectors.toSet()),
                    indices -> indices.stream().sorted().map(index -> index + 1).toList());

    static final Format<Dataset> SET = new ObjectFormat<>(DEFAULTS, DatasetFormat::declare);

    private DatasetFormat() {}

    private static Dataset declare(Keys<Dataset> keys) {
        String name = keys.required("name", TEXT, Dataset::name);
        Observed signal = keys.required("signal", Formats.choice(Observed.ALL), Dataset::shows);
        String unit = keys.optional("unit", TEXT, Dataset::unit);
        double scale =
                keys.optional("scale", Formats.NUMBER, set -> set.calibration().scale());
        double offset =
                keys.optional("offset", Formats.NUMBER, set -> set.calibration().offset());
        double delay =
                keys.optional("delay", Formats.NUMBER, set -> set.calibration().delay());
        double[] x = keys.required("x", COLUMN, set -> set.points().x());
        double[] y = keys.required("y", COLUMN, set -> set.points().y());
        List<Double> errors = keys.since(3).onlyIfSet("error", ERRORS, Dataset::errors);
        Conditions conditions = keys.since(3).onlyIfSet("conditions", CONDITIONS, Dataset::conditions);
        Set<Integer> leftOut = keys.since(3).onlyIfSet("leftOut", LEFT_OUT, Dataset::leftOut);
        if (IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])) {
            throw new InputException("data: x must rise from each point to the next.");
        }
        return new Dataset(
                name,
                signal,
                unit,
                new Curve(x, y),
                new Calibration(scale, offset, delay),
                errors,
                conditions,
                leftOut);
    }
}
