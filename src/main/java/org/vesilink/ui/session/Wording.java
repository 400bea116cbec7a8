package org.vesilink.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.Keyed;

/** Puts the controls' names in place of the keys by which messages name things for files and commands. */
public final class Wording {
    private static final Map<String, String> NAMES = names();

    /** A quotation, which stays; a key in brackets after its name, which goes; or a word that may be a key. */
    private static final Pattern PARTS = Pattern.compile(
            "(\"[^\"]*\")|( \\((?:" + String.join("|", NAMES.keySet()) + ")\\))|\\b([a-z]+[A-Z]\\w+)\\b|^(\\w+)(?=:)");

    private Wording() {}

    private static Map<String, String> names() {
        Map<String, String> names = new HashMap<>(Map.of("ownSchemes", "own schemes", "window", "Window"));
        Stream.of(Parameter.ALL, TextSetting.ALL, BerField.ALL)
                .<Keyed>flatMap(List::stream)
                .forEach(each -> names.put(each.key(), each.label()));
        return names;
    }

    public static String of(String message) {
        // The place of a chart's edit in a file, such as charts.ber.x.from.
        String placed = message.replaceFirst("^charts\\.[\\w-]+\\.(rename|hide|style): (?=\")", "The name ")
                .replaceFirst("^charts\\.[\\w-]+\\.([xy])\\b[.\\w]*", "The $1 axis")
                .replaceFirst("^charts\\.[\\w-]+\\.title", "The title")
                .replaceFirst("^charts\\.[\\w-]+\\.rename", "The new name");
        return PARTS.matcher(placed)
                .replaceAll(part -> part.group(2) != null
                        ? ""
                        : Matcher.quoteReplacement(NAMES.getOrDefault(part.group(), part.group())));
    }
}
