package org.vesilink.io;

import java.util.List;
import java.util.Optional;
import org.vesilink.channel.ChannelTable;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.scenario.Chain;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The key "channel": a table, or the word for the built-in one. */
final class ChannelFormat {
    private static final String BUILT_IN = "built-in";
    private static final String UNNAMED = "Own channel";
    private static final Format<double[]> COLUMN = Formats.numbers(ChannelTable.MOST_POINTS);

    private static final ObjectFormat<Columns> TABLE = new ObjectFormat<>(
            new Columns(UNNAMED, new Curve(new double[0], new double[0])),
            keys -> new Columns(
                    keys.optional("name", Formats.text(ChainFormat.NAME), Columns::name),
                    new Curve(
                            keys.required("time", COLUMN, columns -> columns.points.x()),
                            keys.required("absorbed", COLUMN, columns -> columns.points.y()))));

    static final Format<Optional<ChannelTable>> CHANNEL = Formats.of(
            Schema.anyOf(List.of(TABLE.schema(), Schema.oneOf(List.of(BUILT_IN)))),
            ChannelFormat::read,
            ChannelFormat::write);

    private record Columns(String name, Curve points) {}

    private ChannelFormat() {}

    private static Optional<ChannelTable> read(JsonValue json, Reading reading) {
        if (!json.isObject()) {
            if (!Keyed.fold(json.text()).equals(Keyed.fold(BUILT_IN))) {
                throw InputException.notAllowed(
                        reading.field(),
                        InputException.quote(json.text()),
                        "\"built-in\", or an object with the lists \"time\" and \"absorbed\"");
            }
            return Optional.empty();
        }
        Columns columns = TABLE.read(json, reading);
        List<JsonValue> shares = json.required("absorbed").items();
        ChannelTable table = new ChannelTable(
                columns.name.strip(),
                columns.points,
                point -> "line " + shares.get(point).line() + ": " + reading.field() + ", point " + (point + 1));
        // A chain checks the name.
        return Chain.PAPER.withChannel(Optional.of(table)).channel();
    }

    private static Object write(Optional<ChannelTable> channel) {
        return channel.<Object>map(table -> TABLE.write(new Columns(table.name(), table.points()), 1))
                .orElse(BUILT_IN);
    }
}
