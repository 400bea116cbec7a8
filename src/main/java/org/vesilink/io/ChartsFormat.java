package org.vesilink.io;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.scenario.AxisEdits;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.SeriesStyle;
import org.vesilink.support.Keyed;

/** The section "charts". */
final class ChartsFormat {

    private static final Format<String> TEXT =
            Formats.text(Schema.ofType("string").with("maxLength", Limits.LABEL_LENGTH));

    private static final Format<AxisEdits> AXIS = new ObjectFormat<>(
            AxisEdits.NONE,
            keys -> new AxisEdits(
                    keys.onlyIfSet("label", TEXT.optional(), AxisEdits::label),
                    keys.onlyIfSet("from", Formats.NUMBER.optional(), AxisEdits::from),
                    keys.onlyIfSet("to", Formats.NUMBER.optional(), AxisEdits::to),
                    keys.onlyIfSet("log", Formats.TRUTH.optional(), AxisEdits::log)));

    private static final Format<Integer> COLOUR =
            Formats.parsed(Schema.matching("^#[0-9a-fA-F]{6}$"), SeriesStyle::parseColour, SeriesStyle::showColour);

    private static final Format<SeriesStyle> STYLE = new ObjectFormat<>(
            SeriesStyle.NONE,
            keys -> new SeriesStyle(
                    keys.onlyIfSet("colour", COLOUR.optional(), SeriesStyle::colour),
                    keys.onlyIfSet(
                            "line",
                            Formats.choice(List.of(SeriesStyle.Line.values())).optional(),
                            SeriesStyle::line),
                    keys.onlyIfSet(
                            "marker",
                            Formats.choice(List.of(SeriesStyle.Marker.values())).optional(),
                            SeriesStyle::marker)));

    private static final Format<ChartEdits> CHART = new ObjectFormat<>(
            ChartEdits.NONE,
            keys -> new ChartEdits(
                    keys.onlyIfSet("title", TEXT.optional(), ChartEdits::title),
                    keys.onlyIfSet("x", AXIS, ChartEdits::x),
                    keys.onlyIfSet("y", AXIS, ChartEdits::y),
                    keys.onlyIfSet("legend", Formats.choice(LegendPlace.ALL), ChartEdits::legend),
                    keys.onlyIfSet("rename", Formats.byName(TEXT), ChartEdits::rename),
                    keys.onlyIfSet("hide", ListFormat.of(TEXT, 0, Limits.EDITED_NAMES), ChartEdits::hide),
                    keys.since(4).onlyIfSet("style", Formats.byName(STYLE), ChartEdits::style),
                    keys.since(4).onlyIfSet("labels", Formats.TRUTH, ChartEdits::labels)));

    static final Format<Map<ChartName, ChartEdits>> SECTION = Formats.of(
            Schema.ofType("object")
                    .with("propertyNames", Schema.oneOf(ChartName.ALL).keywords())
                    .with("additionalProperties", CHART.schema().keywords()),
            ChartsFormat::read,
            ChartsFormat::write,
            charts -> charts.values().stream().mapToInt(CHART::version).max().orElse(1));

    private ChartsFormat() {}

    private static Map<ChartName, ChartEdits> read(JsonValue json, Reading reading) {
        Map<ChartName, ChartEdits> charts = new EnumMap<>(ChartName.class);
        for (JsonValue member : json.members()) {
            ChartName chart = member.read(() -> Keyed.parse("charts", ChartName.ALL, member.key()));
            Reading inChart = new Reading(chart.place(), chart.key(), reading.warnings());
            charts.put(chart, member.read(() -> CHART.read(member, inChart).require(chart)));
        }
        return charts;
    }

    private static Object write(Map<ChartName, ChartEdits> charts) {
        Map<String, Object> members = new LinkedHashMap<>();
        new TreeMap<>(charts)
                .forEach((chart, edits) -> members.put(chart.key(), CHART.write(edits, ScenarioFormat.VERSION)));
        return members;
    }
}
