package org.vesilink.question.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** One column of a result whose rows have type T, as each audience sees it. */
public record ResultColumn<T>(Map<Audience, Face<T>> faces) {

    /** A cell is a number, a text, a keyed value, or an array that stands for as many rows. */
    public record Face<T>(String heading, Function<T, Object> cell) {}

    public static <T> ResultColumn<T> of(String key, Function<T, Object> cell) {
        return of(key, key, cell);
    }

    /** Programs know it by the key, and people by the heading. */
    public static <T> ResultColumn<T> of(String key, String heading, Function<T, Object> cell) {
        return outsideWindow(key, heading, cell).in(Audience.WINDOW, heading);
    }

    public static <T> ResultColumn<T> outsideWindow(String key, String heading, Function<T, Object> cell) {
        return only(Audience.PROGRAM, key, cell).in(Audience.TERMINAL, heading);
    }

    public static <T> ResultColumn<T> only(Audience audience, String heading, Function<T, Object> cell) {
        return new ResultColumn<>(Map.of(audience, new Face<>(heading, cell)));
    }

    /** With another heading and other cells for one audience. */
    public ResultColumn<T> in(Audience audience, String heading, Function<T, Object> cell) {
        Map<Audience, Face<T>> all = new EnumMap<>(faces);
        all.put(audience, new Face<>(heading, cell));
        return new ResultColumn<>(all);
    }

    /** With another heading for one audience, and the cells that programs get. */
    public ResultColumn<T> in(Audience audience, String heading) {
        return in(audience, heading, Objects.requireNonNull(faces.get(Audience.PROGRAM)).cell);
    }
}
