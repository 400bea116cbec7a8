package org.vesilink.io.data;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.InputException;

/** Reads one column's dates, clock times and durations, from top to bottom, as seconds. */
final class Times {
    static final double DAY = 86_400;

    private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d+)?)";
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private static final String DAY_OF_YEAR =
            "\\d{4}[-./]\\d\\d?[-./]\\d\\d?|\\d\\d?[-./]\\d\\d?[-./](?:\\d{4}|\\d\\d)|\\d\\d?[- ]" + MONTH
                    + "[- ]\\d{2,4}|" + MONTH + " \\d\\d?,? \\d{4}";
    private static final Pattern DATE = Pattern.compile("(?i)" + DAY_OF_YEAR);
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:(?<date>" + DAY_OF_YEAR + ")(?:T|_|,? +)|(?<days>\\d{1,3})(?:\\.| ?d(?:ays?)?,? ))?"
                    + "(?<first>\\d{1,5}):(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d))?(?<fraction>[.,]\\d+)? ?(?<half>[ap]m)?"
                    + " ?(?<zone>(?:Z|UTC|GMT)?(?:(?<sign>[-+])(?<zoneHours>\\d\\d?):?(?<zoneMinutes>\\d\\d)?)?)");
    private static final Pattern DURATION = Pattern.compile("(?=\\d)(?:" + AMOUNT + " ?d(?:ays?)? ?)?(?:" + AMOUNT
            + " ?h(?:rs?|ours?)? ?)?(?:" + AMOUNT + " ?m(?:in(?:ute)?s?|(?= ?\\d)) ?)?(?:" + AMOUNT
            + " ?s(?:ec(?:ond)?s?)? ?)?(?:" + AMOUNT + " ?ms)?");
    private static final double[] SECONDS = {DAY, 3600, 60, 1, 1e-3};
    private static final List<DateTimeFormatter> DATE_FORMATS = Stream.of(
                    "uuuu/M/d",
                    "d/M/uuuu",
                    "M/d/uuuu",
                    "d/M/uu",
                    "M/d/uu",
                    "d/MMM/uuuu",
                    "d/MMM/uu",
                    "d/MMMM/uuuu",
                    "MMM/d/uuuu",
                    "MMMM/d/uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH))
            .toList();

    private final Optional<ClockFormat> format;
    private double last = Double.NaN;
    private String lastDate = "";
    private double shift;
    private double zone;
    private boolean swappable;

    Times(Optional<ClockFormat> format) {
        this.format = format;
    }

    static boolean isOne(String text) {
        boolean digit = Character.isDigit(text.charAt(0));
        return (digit || text.length() > 10)
                && (isClock(text)
                        || isDate(text)
                        || (digit && DURATION.matcher(text).matches()));
    }

    /** Whether it is a date alone. */
    static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }

    /** Whether it has a clock time, with or without a date. */
    static boolean isClock(String text) {
        return CLOCK.matcher(text).matches();
    }

    static boolean hasDate(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.matches() ? clock.group("date") != null : isDate(text);
    }

    /** Whether a {@link ClockFormat} decides what it means. */
    static boolean hasTwoParts(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.matches() && !beginsWithHours(clock);
    }

    private static boolean beginsWithHours(Matcher clock) {
        return clock.group("third") != null || clock.group("date") != null || clock.group("half") != null;
    }

    /** Whether a step between two dates would be another with the day and the month swapped. */
    boolean metSwappableDates() {
        return swappable;
    }

    /** A clock runs on past midnight. With a date, it counts from the first row. */
    double next(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return isDate(text) ? next(text + " 0:00") : duration(text);
        }
        double seconds = timeOfDay(clock, text);
        if (!clock.group("zone").isEmpty()) {
            zone = ("-".equals(clock.group("sign")) ? -60 : 60)
                    * (60 * amount(clock.group("zoneHours")) + amount(clock.group("zoneMinutes")));
        }
        String date = clock.group("date");
        if (date != null && !date.equals(lastDate)) {
            shift = lastDate.isEmpty() ? zone - seconds : shift + DAY * daysBetween(lastDate, date);
            lastDate = date;
        } else if (date == null && passesMidnight(seconds)) {
            shift += DAY;
        }
        last = seconds;
        return seconds - (lastDate.isEmpty() ? 0 : zone) + shift;
    }

    private boolean passesMidnight(double seconds) {
        return last > 0.75 * DAY && last < DAY && seconds < 0.25 * DAY;
    }

    private double timeOfDay(Matcher clock, String text) {
        double first = amount(clock.group("first"));
        String fraction = clock.group("fraction");
        boolean hours = beginsWithHours(clock) || format.equals(Optional.of(ClockFormat.HOURS_MINUTES));
        if (!hours && fraction == null && format.isEmpty()) {
            throw new InputException(InputException.quote(text)
                    + " is ambiguous: it may be minutes or hours. Give the unit of x (--x-unit) as mm:ss or hh:mm.");
        }
        if (clock.group("half") != null) {
            first = first % 12 + (clock.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        }
        return DAY * amount(clock.group("days"))
                + (hours ? 60 : 1) * (60 * first + amount(clock.group("second")))
                + amount(clock.group("third"))
                + (fraction == null ? 0 : amount("0" + fraction));
    }

    /** Where the day and the month could be swapped, the dates are taken to be as close as they can. */
    private long daysBetween(String from, String to) {
        List<Long> steps = DATE_FORMATS.stream()
                .flatMap(each -> {
                    try {
                        return Stream.of(ChronoUnit.DAYS.between(
                                LocalDate.parse(from.replaceAll("[-., ]+", "/"), each),
                                LocalDate.parse(to.replaceAll("[-., ]+", "/"), each)));
                    } catch (DateTimeParseException otherOrder) {
                        return Stream.empty();
                    }
                })
                .distinct()
                .toList();
        swappable = swappable || steps.size() > 1;
        return steps.stream()
                .min(Comparator.comparingLong(Math::abs))
                .orElseThrow(() -> new InputException(InputException.quote(to) + " is no date that can follow "
                        + InputException.quote(from) + "; correct it, or leave it out (--rows)."));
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
