package org.vesilink.support;

import java.util.List;

/** Lists in sentences. */
public final class Words {
    private Words() {}

    /** "a, b and c". */
    public static String and(List<String> items) {
        return list(items, " and ");
    }

    /** "a, b or c". */
    public static String or(List<String> items) {
        return list(items, " or ");
    }

    /** "rate (bit/s)", or only the name if there is no unit. */
    public static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    private static String list(List<String> items, String lastSeparator) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        int last = items.size() - 1;
        return String.join(", ", items.subList(0, last)) + lastSeparator + items.get(last);
    }
}
