package org.vesilink.io.data;

import java.util.List;
import org.vesilink.support.Keyed;

/** What stands between the cells of a line, in the order in which they are tried. */
public enum Separator implements Keyed {
    TAB("tab", '\t'),
    SEMICOLON("semicolon", ';'),
    BAR("bar", '|'),
    COMMA("comma", ','),
    /** Any run of spaces and tabs. */
    SPACE("space", ' ');

    public static final List<Separator> ALL = List.of(values());

    private final String key;
    final char character;

    Separator(String key, char character) {
        this.key = key;
        this.character = character;
    }

    @Override
    public String key() {
        return key;
    }

    /** From its name, or from the character itself. */
    public static Separator parse(String field, String text) {
        String written = switch (text) {
            case "\\t" -> "\t";
            case "pipe" -> "|";
            default -> text;
        };
        return ALL.stream()
                .filter(each -> written.equals(String.valueOf(each.character)))
                .findFirst()
                .orElseGet(() -> Keyed.parse(field, ALL, text));
    }
}
