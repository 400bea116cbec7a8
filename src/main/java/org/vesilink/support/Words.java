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

    private static String list(List<String> items, String lastSeparator) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        int last = items.size() - 1;
        return String.join(", ", items.subList(0, last)) + lastSeparator + items.get(last);
    }
}
