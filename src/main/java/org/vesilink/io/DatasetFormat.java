package org.vesilink.io;

import java.util.stream.IntStream;
import org.vesilink.io.format.Format;
import org.vesilink.io.format.Formats;
import org.vesilink.io.format.Keys;
import org.vesilink.io.format.ObjectFormat;
import org.vesilink.io.format.Schema;
import org.vesilink.scenario.Calibration;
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
        if (IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])) {
            throw new InputException("data: x must rise from each point to the next.");
        }
        return new Dataset(name, signal, unit, new Curve(x, y), new Calibration(scale, offset, delay));
    }
}
