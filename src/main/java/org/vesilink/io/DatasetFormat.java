package org.vesilink.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The measured data in a scenario file, a key of format version 2. */
final class DatasetFormat {
    static final String KEY = "data";

    private DatasetFormat() {}

    static List<Dataset> read(JsonValue list) {
        return list.items().stream().map(set -> set.read(() -> dataset(set))).toList();
    }

    private static Dataset dataset(JsonValue set) {
        set.allowOnly(List.of("name", "signal", "unit", "scale", "offset", "delay", "x", "y"));
        Calibration calibration = Calibration.NONE;
        for (Calibration.Term term : Calibration.Term.ALL) {
            calibration = calibration.with(
                    term, set.member(term.key()).map(DatasetFormat::number).orElse(calibration.get(term)));
        }
        Function<String, double[]> column = key -> set.required(key).items().stream()
                .mapToDouble(DatasetFormat::number)
                .toArray();
        double[] x = column.apply("x");
        if (IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])) {
            throw new InputException("data: x must rise from each point to the next.");
        }
        return new Dataset(
                set.required("name").text(),
                Keyed.parse("signal", Observed.ALL, set.required("signal").text()),
                set.member("unit").map(JsonValue::text).orElse(""),
                new Curve(x, column.apply("y")),
                calibration);
    }

    private static double number(JsonValue value) {
        try {
            double number = new BigDecimal(value.text()).doubleValue();
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            // It is refused below.
        }
        throw value.located(InputException.notAllowed(value.key(), InputException.quote(value.text()), "a number"));
    }

    static List<Map<String, Object>> toJson(List<Dataset> data) {
        return data.stream()
                .map(set -> Json.object(
                        "name",
                        set.name(),
                        "signal",
                        set.shows(),
                        "unit",
                        set.unit(),
                        "scale",
                        set.calibration().scale(),
                        "offset",
                        set.calibration().offset(),
                        "delay",
                        set.calibration().delay(),
                        "x",
                        set.points().x(),
                        "y",
                        set.points().y()))
                .toList();
    }
}
