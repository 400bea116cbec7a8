package org.vesilink.io.data;

import java.util.List;
import org.vesilink.support.Keyed;

/** What stands before a number's decimals. */
public enum DecimalMark implements Keyed {
    POINT("point"),
    COMMA("comma");

    public static final List<DecimalMark> ALL = List.of(values());

    private final String key;

    DecimalMark(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    /** From its name, or from the character itself. */
    public static DecimalMark parse(String field, String text) {
        return switch (text) {
            case ".", "dot" -> POINT;
            case "," -> COMMA;
            default -> Keyed.parse(field, ALL, text);
        };
    }
}
