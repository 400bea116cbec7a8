package org.vesilink.io;

import java.util.List;
import java.util.function.BiFunction;
import org.vesilink.coding.Bits;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Noise;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.Keys;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Range;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.InputException;

/** The section "ber". */
final class BerFormat {
    static final Schema BITS = Schema.matching("^\\s*[01][01\\s]*$");

    static final ObjectFormat<BerSettings> SECTION = new ObjectFormat<>(BerSettings.STANDARD, BerFormat::declare);

    private BerFormat() {}

    private static BerSettings declare(Keys<BerSettings> keys) {
        List<Double> rates = keys.optional("rates", rates(), BerSettings::rates);
        List<Double> buffers = keys.optional("bufferMolarities", buffers(), BerSettings::bufferMolarities);
        int length = keys.optional(
                "sequenceLength",
                Formats.whole(1, Limits.SEQUENCE_LENGTH),
                ber -> ber.sequences().length());
        int count = keys.optional(
                "sequenceCount",
                Formats.whole(1, Limits.SEQUENCES),
                ber -> ber.sequences().count());
        long seed =
                keys.optional("seed", Formats.anyWhole(), ber -> ber.sequences().seed());
        List<DataBits> given =
                keys.onlyIfSet("sequences", sequences(), ber -> ber.sequences().given());
        Noise noise = keys.optional("noise", Formats.choice(List.of(Noise.values())), BerSettings::noise);
        BerMethod method = keys.optional("method", Formats.choice(List.of(BerMethod.values())), BerSettings::method);
        int trials = keys.optional("trials", Formats.whole(1, Limits.TRIALS), BerSettings::trials);
        return new BerSettings(rates, buffers, new Sequences(count, length, seed, given), noise, method, trials);
    }

    private static Format<List<Double>> rates() {
        Range durations = Parameter.BIT_DURATION.range();
        Schema rate = Schema.anyOf(Schema.quantity(1 / durations.max(), 1 / durations.min()));
        return Formats.of(
                Schema.array(rate, 1, Limits.RATES),
                (json, reading) ->
                        numberTexts(json, reading).stream().map(BerField::rate).toList(),
                rates -> rates);
    }

    private static Format<List<Double>> buffers() {
        Range range = Parameter.BUFFER_MOLARITY.range();
        Schema list = Schema.array(Schema.anyOf(Schema.quantity(range.min(), range.max())), 1, Limits.BUFFERS);
        return Formats.of(
                Schema.anyOf(List.of(list, Schema.EMPTY.with("const", BerField.AUTO))),
                (json, reading) -> BerField.buffers(numberTexts(json, reading)),
                buffers -> buffers.isEmpty() ? BerField.AUTO : buffers);
    }

    /** A list of numbers may be one text, as the window shows it: "0; 5; 20". */
    private static List<String> numberTexts(JsonValue json, Reading reading) {
        if (!json.isList() && json.text().matches("(?s).*(;|,\\s).*")) {
            return Quantities.split(reading.field(), json.text());
        }
        List<String> items =
                ListFormat.of(Formats.text(Schema.EMPTY), 1, Limits.RATES).read(json, reading);
        String first = items.get(0);
        if (items.size() == 1 && first.matches("(?s).*\\d,\\d.*")) {
            reading.warn(reading.field() + ": " + InputException.quote(first) + " is read as the one value "
                    + first.replace(',', '.') + ". For a list, write [" + first.replace(",", ", ") + "].");
        }
        return items;
    }

    private static Format<List<DataBits>> sequences() {
        Format<DataBits> sequence = Formats.of(
                BITS,
                (json, reading) -> DataBits.parse(reading.field(), json.text(), Limits.SEQUENCE_LENGTH),
                Bits::digits);
        ListFormat<DataBits> list = ListFormat.of(sequence, 1, Limits.SEQUENCES);
        BiFunction<JsonValue, Reading, List<DataBits>> reader = (json, reading) -> {
            if (json.items().size() == 1 && json.texts().get(0).contains(",")) {
                reading.warn(reading.field() + ": "
                        + InputException.quote(json.texts().get(0))
                        + " is read as one sequence. For a list, write [\"…\", \"…\"].");
            }
            return list.read(json, reading);
        };
        return Formats.of(list.schema(), reader, given -> list.write(given, 1));
    }
}
