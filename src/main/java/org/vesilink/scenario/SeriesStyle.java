package org.vesilink.scenario;

import java.util.HexFormat;
import java.util.Optional;
import org.vesilink.support.InputException;
import org.vesilink.support.KeyedEnum;

/**
 * How the user wants one series drawn. What is left out stays as the chart has it.
 *
 * @param colour as RGB
 */
public record SeriesStyle(Optional<Integer> colour, Optional<Line> line, Optional<Marker> marker) {
    public static final SeriesStyle NONE = new SeriesStyle(Optional.empty(), Optional.empty(), Optional.empty());

    /** A dash pattern. */
    public enum Line implements KeyedEnum {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT
    }

    /** The shape on a curve's points. */
    public enum Marker implements KeyedEnum {
        NONE,
        CIRCLE,
        DOT,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        PENTAGON,
        CROSS,
        PLUS,
        STAR,
        OPEN_SQUARE,
        OPEN_TRIANGLE,
        OPEN_DIAMOND
    }

    /** Reads "#0072b2" or "#07b". */
    public static int parseColour(String field, String text) {
        String digits = text.strip().replaceFirst("^#", "");
        if (!digits.matches("\\p{XDigit}{3}|\\p{XDigit}{6}")) {
            throw InputException.notAllowed(field, InputException.quote(text), "a colour such as \"#0072b2\"");
        }
        return Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16);
    }

    public static String showColour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    /** With all that the other one sets. */
    public SeriesStyle and(SeriesStyle other) {
        return new SeriesStyle(other.colour.or(() -> colour), other.line.or(() -> line), other.marker.or(() -> marker));
    }

    public SeriesStyle withColour(Optional<Integer> value) {
        return new SeriesStyle(value, line, marker);
    }

    public SeriesStyle withLine(Optional<Line> value) {
        return new SeriesStyle(colour, value, marker);
    }

    public SeriesStyle withMarker(Optional<Marker> value) {
        return new SeriesStyle(colour, line, value);
    }
}
