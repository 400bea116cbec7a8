package org.vesilink.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Limits;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The key "figures". A damaged figure gets a warning, and stays in the list as it is. */
final class KeptFormat {
    static final String SCENARIO = "scenario";
    static final String VIEW = "view";
    static final String TABLE = "table";
    private static final List<String> TEXTS = List.of("name", "caption", "release");

    static final Format<List<KeptFigure>> FIGURES = Formats.of(
            Schema.array(itemSchema(), 0, Limits.KEPT_FIGURES),
            KeptFormat::read,
            figures -> figures.stream().map(KeptFormat::write).toList());

    private KeptFormat() {}

    private static Schema itemSchema() {
        Map<String, Schema> members = new LinkedHashMap<>();
        TEXTS.forEach(key -> members.put(key, Schema.ofType("string")));
        members.put(SCENARIO, Schema.EMPTY.with("$ref", "#"));
        members.put(VIEW, Schema.ofType("object"));
        members.put(TABLE, Schema.ofType("object"));
        return Schema.object(members);
    }

    private static List<KeptFigure> read(JsonValue json, Reading reading) {
        Limits.require("the number of kept figures", json.items().size(), Limits.KEPT_FIGURES);
        List<KeptFigure> figures = new ArrayList<>();
        for (JsonValue item : json.items()) {
            Map<String, String> texts = new HashMap<>();
            Map<String, Object> content = new LinkedHashMap<>(item.isObject() ? Map.of() : Map.of(SCENARIO, item));
            for (JsonValue member : item.isObject() ? item.members() : List.<JsonValue>of()) {
                if (!TEXTS.contains(Keyed.fold(member.key()))) {
                    content.put(member.key(), member);
                } else if (!member.isNull()) {
                    texts.put(
                            Keyed.fold(member.key()),
                            member.isObject() || member.isList() ? Json.line(member) : member.text());
                }
            }
            String name = texts.getOrDefault("name", "").isBlank()
                    ? "Figure " + (figures.size() + 1)
                    : texts.getOrDefault("name", "");
            figures.add(new KeptFigure(
                    name, texts.getOrDefault("caption", ""), texts.getOrDefault("release", ""), Json.line(content)));
            try {
                KeptFigures.read(item);
            } catch (InputException damage) {
                reading.warn(KeptFigures.damaged(name, damage.getMessage()));
            }
        }
        return figures;
    }

    private static Object write(KeptFigure figure) {
        Map<String, Object> members =
                Json.object("name", figure.name(), "caption", figure.caption(), "release", figure.release());
        JsonValue.parse(figure.content()).members().forEach(member -> members.put(member.key(), member));
        return members;
    }
}
