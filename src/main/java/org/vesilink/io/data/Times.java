package org.vesilink.io.data;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.InputException;

/** Reads one column's clock times and durations, from top to bottom, as seconds. */
final class Times {
    private static final double DAY = 86_400;
    private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d+)?)";
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(?<date>\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4})(?:T|,? +)|(?<days>\\d{1,3})(?:\\.| ?d(?:ays?)?,? ))?(?<first>\\d{1,5}):(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d))?(?<fraction>[.,]\\d+)? ?(?<half>[ap]m)?(?:Z|[-+]\\d\\d:?\\d\\d)?");
    private static final Pattern DURATION =
            Pattern.compile("(?=\\d)(?:" + AMOUNT + " ?d ?)?(?:" + AMOUNT + " ?h(?:rs?)? ?)?(?:" + AMOUNT
                    + " ?m(?:in|(?= ?\\d)) ?)?(?:" + AMOUNT + " ?s(?:ec)? ?)?(?:" + AMOUNT + " ?ms)?");
    private static final double[] SECONDS = {DAY, 3600, 60, 1, 1e-3};

    private final String header;
    private double last = Double.NaN;
    private String lastDate = "";
    private double shift;

    /** The header may say whether 1:30 is minutes or hours. */
    Times(String header) {
        this.header = header.toLowerCase(Locale.ROOT);
    }

    static boolean isOne(String text) {
        return Character.isDigit(text.charAt(0))
                && (CLOCK.matcher(text).matches() || DURATION.matcher(text).matches());
    }

    /** A clock runs on past midnight. With a date, it counts from the first row. */
    double next(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return duration(text);
        }
        double seconds = timeOfDay(clock, text);
        String date = Objects.requireNonNullElse(clock.group("date"), "");
        if (!date.equals(lastDate) && !date.isEmpty()) {
            shift = lastDate.isEmpty() ? -seconds : shift + DAY * daysBetween(lastDate, date);
            lastDate = date;
        } else if (last > 0.75 * DAY && last < DAY && seconds < 0.25 * DAY) {
            shift += DAY;
        }
        last = seconds;
        return seconds + shift;
    }

    private double timeOfDay(Matcher clock, String text) {
        double first = amount(clock.group("first"));
        double rest = amount(clock.group("second"));
        double fraction = clock.group("fraction") == null ? 0 : amount("0" + clock.group("fraction"));
        boolean hours = clock.group("third") != null
                || clock.group("date") != null
                || clock.group("half") != null
                || header.matches(".*\\bh+ ?: ?m.*");
        if (!hours && clock.group("fraction") == null && !header.matches(".*\\b(m+|min) ?: ?s.*")) {
            throw new InputException(InputException.quote(text)
                    + " is ambiguous: it may be minutes or hours. Put (mm:ss) or (hh:mm) in the header.");
        }
        first = clock.group("half") == null
                ? first
                : first % 12 + (clock.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        return DAY * amount(clock.group("days"))
                + (hours ? 60 : 1) * (60 * first + rest)
                + amount(clock.group("third"))
                + fraction;
    }

    /** Where the day and the month could be swapped, the dates are taken to be as close as they can. */
    private static long daysBetween(String from, String to) {
        return Stream.of("uuuu/M/d", "d/M/uuuu", "M/d/uuuu", "d/M/uu", "M/d/uu")
                .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
                .flatMap(format -> {
                    try {
                        return Stream.of(ChronoUnit.DAYS.between(
                                LocalDate.parse(from.replaceAll("[-.]", "/"), format),
                                LocalDate.parse(to.replaceAll("[-.]", "/"), format)));
                    } catch (DateTimeParseException otherOrder) {
                        return Stream.empty();
                    }
                })
                .min(Comparator.comparingLong(Math::abs))
                .orElseThrow(() -> new InputException(
                        InputException.quote(to) + " is no date that can follow " + InputException.quote(from) + "."));
    }

    private static double duration(String text) {
        Matcher parts = DURATION.matcher(text);
        return parts.matches()
                ? IntStream.range(0, SECONDS.length)
                        .mapToDouble(i -> SECONDS[i] * amount(parts.group(i + 1)))
                        .sum()
                : Double.NaN;
    }

    private static double amount(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
