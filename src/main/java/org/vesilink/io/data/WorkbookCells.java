package org.vesilink.io.data;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** Writes a workbook's cells as text. A workbook keeps a date or a time as a number of days, and only the format tells. */
final class WorkbookCells {
    /** Quoted and escaped text, padding, and colours, conditions and locales in brackets; but not [h], [m] or [s]. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|e[-+]");
    /** More days than this are a date, and fewer a duration. */
    private static final int LONGEST_DURATION = 1000;

    private static final int LAST_DAY = 2_958_465;

    private enum Shows {
        NUMBER,
        DATE,
        TIME
    }

    private final LocalDate dayZero;
    private final Map<String, Shows> formats = new HashMap<>();

    WorkbookCells(boolean countsFrom1904) {
        dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    String text(Row row, int column) {
        return row.getOptionalCell(column)
                .map(cell -> {
                    if (!(cell.getValue() instanceof BigDecimal number)) {
                        return cell.getType() == CellType.ERROR ? "#N/A" : Objects.toString(cell.getValue(), "");
                    }
                    return text(
                            number,
                            shows(
                                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                                    Objects.toString(cell.getDataFormatString(), "")));
                })
                .orElse("");
    }

    private Shows shows(int builtIn, String format) {
        if (builtIn >= 14 && builtIn <= 17) {
            return Shows.DATE;
        }
        if ((builtIn >= 18 && builtIn <= 22) || (builtIn >= 45 && builtIn <= 47)) {
            return Shows.TIME;
        }
        return formats.computeIfAbsent(format, WorkbookCells::shows);
    }

    private static Shows shows(String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        // A unit after a number's digits, as in 0.0 s, is sometimes left without quotes.
        if (codes.replaceAll("[.,]0+", "").matches(".*[0#?].*")) {
            return Shows.NUMBER;
        }
        if (codes.matches(".*([hs]|\\[m).*")) {
            return Shows.TIME;
        }
        return codes.matches(".*[dmy].*") ? Shows.DATE : Shows.NUMBER;
    }

    private String text(BigDecimal number, Shows shows) {
        if (shows == Shows.NUMBER || number.signum() < 0 || number.doubleValue() > LAST_DAY) {
            return number.scale() == 3 ? number.toPlainString() + Grid.EXACT : number.toString();
        }
        Duration since = Duration.ofMillis(Math.round(number.doubleValue() * 86_400_000));
        if (since.toDays() <= LONGEST_DURATION) {
            return clock(since);
        }
        Duration timeOfDay = since.minusDays(since.toDays());
        String date = dayZero.plusDays(since.toDays()).toString();
        return shows == Shows.DATE && timeOfDay.isZero() ? date : date + " " + clock(timeOfDay);
    }

    private static String clock(Duration time) {
        String whole =
                String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        return time.toMillisPart() == 0 ? whole : whole + String.format(Locale.ROOT, ".%03d", time.toMillisPart());
    }
}
