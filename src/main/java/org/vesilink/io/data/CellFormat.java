package org.vesilink.io.data;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vesilink.support.Numbers;

/** What a workbook's cell shows of its number. A date or a time is stored as days, and 40% as 0.4; only the format tells. No digit is rounded away. */
enum CellFormat {
    NUMBER,
    PER_CENT,
    /** With a per cent sign in quotes, which leaves the number as it is. */
    MARKED_PER_CENT,
    DATE,
    TIME;

    /** Quoted and escaped text, padding, and colours, conditions and locales in brackets; but not [h], [m] or [s]. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard|e[-+]");

    /** More days than this are a date, and fewer a duration. */
    private static final int LONGEST_DURATION = 1000;

    private static final int LAST_DAY = 2_958_465;

    /** Those from 27 to 36 and from 50 on are East Asian and Thai. */
    static CellFormat builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> PER_CENT;
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36 -> DATE;
            case 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81 -> DATE;
            case 18, 19, 20, 21, 22, 32, 33, 45, 46, 47, 75, 76, 77, 78, 79, 80 -> TIME;
            default -> NUMBER;
        };
    }

    static CellFormat parse(String pattern) {
        String codes = LITERALS.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("%")) {
            return PER_CENT;
        }
        if (pattern.matches(".*(\\\\%|\" ?%\").*")) {
            return MARKED_PER_CENT;
        }
        // A unit after a number's digits, as in 0.0 s, is sometimes left without quotes.
        if (codes.replaceAll("[.,]0+", "").matches(".*[0#?].*")) {
            return NUMBER;
        }
        if (codes.matches(".*([hs]|\\[m).*")) {
            return TIME;
        }
        return codes.matches(".*[dmy].*") ? DATE : NUMBER;
    }

    /** What is no number, such as NaN, stays as it is stored. */
    String show(String stored, boolean countsFrom1904) {
        BigDecimal number;
        try {
            number = new BigDecimal(stored);
        } catch (NumberFormatException noNumber) {
            return stored;
        }
        if (this == PER_CENT || this == MARKED_PER_CENT) {
            BigDecimal shown = this == PER_CENT ? number.scaleByPowerOfTen(2) : number;
            return Numbers.format(shown.doubleValue(), 15) + "%";
        }
        if (this == NUMBER || number.signum() < 0 || number.doubleValue() > LAST_DAY) {
            return number.scale() == 3 ? number.toPlainString() + Grid.EXACT : number.toString();
        }
        Duration since = Duration.ofMillis(Math.round(number.doubleValue() * 86_400_000));
        if (since.toDays() <= LONGEST_DURATION) {
            return clock(since);
        }
        Duration timeOfDay = since.minusDays(since.toDays());
        LocalDate dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        String date = dayZero.plusDays(since.toDays()).toString();
        return this == DATE && timeOfDay.isZero() ? date : date + " " + clock(timeOfDay);
    }

    /** For a date, a clock time or a duration that is stored as ISO 8601 text. */
    String showIsoTime(String stored) {
        if (stored.startsWith("P")) {
            return clock(Duration.parse(stored));
        }
        return stored.replaceFirst(this == DATE ? "T[0:.]+Z?$" : "^T", "");
    }

    private static String clock(Duration time) {
        String whole =
                String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        return time.toMillisPart() == 0 ? whole : whole + String.format(Locale.ROOT, ".%03d", time.toMillisPart());
    }
}
