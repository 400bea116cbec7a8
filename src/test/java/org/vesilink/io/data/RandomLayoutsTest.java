package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vesilink.support.InputException;

/** Random traces in random layouts. Each is read exactly, or a message names a line; and every line is accounted for. */
class RandomLayoutsTest {
    private static final int FILES = 1500;
    private static final List<String> PREAMBLES = List.of(
            "Run seven", "# exported by hand", "Gain|60", "Slits|5|5", "Date:|14.10.2016", "470|530", "600", "");
    private static final List<String> REMARKS =
            List.of("", "", "LED off", "# stirrer restarted", "added 5 mM at once", "note|see lab book");
    private static final List<String> FOOTERS = List.of("End", "Mean|6.2", "", "End Time:|15.10.2016 00:11:32");

    /** One trace, and the text that it is written as. */
    private static final class Written {
        final Random random;
        final List<String> lines = new ArrayList<>();
        final double[] x;
        final double[] y;
        final String separator;
        final boolean decimalComma;

        Written(long seed) {
            random = new Random(seed * 7919);
            separator = pick(List.of(",", ";", "\t", "|", "  "));
            decimalComma = !separator.equals(",") && random.nextBoolean();
            int step = pick(List.of(30, 60, 900));
            x = IntStream.range(0, 6 + random.nextInt(20))
                    .mapToDouble(i -> i * step)
                    .toArray();
            y = Arrays.stream(x)
                    .map(time -> random.nextInt(8) == 0 ? Double.NaN : (500 + random.nextInt(300)) / 100.0)
                    .toArray();
            y[3] = 6.25;
            y[4] = 6.15;
            addSome(PREAMBLES, random.nextInt(4));
            addTable();
            addSome(FOOTERS, random.nextInt(3));
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        private void addSome(List<String> choices, int count) {
            for (int i = 0; i < count; i++) {
                lines.add(pick(choices).replace("|", separator));
            }
        }

        private String number(double value) {
            return Double.isNaN(value)
                    ? pick(List.of("OVER", "NaN"))
                    : Double.toString(value).replace('.', decimalComma ? ',' : '.');
        }

        private String time(String heading, double seconds) {
            LocalDateTime moment = LocalDateTime.of(2026, 2, 28, 23, 58, 1).plusSeconds((long) seconds);
            return switch (heading) {
                case "Time (min)" -> number(seconds / 60);
                case "millis" -> Long.toString(1000 * (long) seconds);
                case "Clock" -> moment.toLocalTime().toString();
                case "Timestamp" -> moment.toString();
                default -> Long.toString((long) seconds);
            };
        }

        private void addTable() {
            String heading = pick(List.of("Time (s)", "Time (min)", "millis", "Clock", "Timestamp"));
            List<List<String>> columns = new ArrayList<>();
            columns.add(column(heading, i -> time(heading, x[i])));
            columns.add(column("pH", i -> number(y[i])));
            if (random.nextBoolean()) {
                columns.add(1 + random.nextInt(2), column("Temperature", i -> number(25 + random.nextInt(9) / 4.0)));
            }
            if (random.nextInt(3) == 0) {
                columns.add(0, column("Cycle", i -> Integer.toString(i + 1)));
            }
            boolean across = random.nextInt(4) == 0;
            List<List<String>> rows = across
                    ? columns
                    : IntStream.rangeClosed(0, x.length)
                            .mapToObj(i -> columns.stream()
                                    .map(column -> column.get(i))
                                    .toList())
                            .toList();
            boolean doubleSpaced = random.nextInt(6) == 0;
            for (List<String> row : rows) {
                lines.add(String.join(separator, row));
                addSome(List.of(""), doubleSpaced ? 1 : 0);
                addSome(REMARKS, random.nextInt(12) == 0 ? 1 + random.nextInt(3) : 0);
            }
        }

        private List<String> column(String heading, IntFunction<String> cell) {
            return Stream.concat(
                            Stream.of(heading), IntStream.range(0, x.length).mapToObj(cell))
                    .toList();
        }

        String text() {
            return String.join("\n", lines);
        }

        DataFile read() {
            return DataFile.read(
                    "test",
                    text().replace("\n", pick(List.of("\n", "\r\n")))
                            .getBytes(pick(List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16))));
        }
    }

    @Test
    void aTraceIsReadExactlyOrAMessageNamesThePlace() {
        List<Integer> notExact = new ArrayList<>();
        for (int seed = 0; seed < FILES; seed++) {
            Written written = new Written(seed);
            DataFile file = written.read();
            assertAllLinesAccountedFor(written, file);
            List<String> messages = new ArrayList<>();
            try {
                MeasuredTrace trace = file.trace(TraceChoices.NONE.withY("pH"));
                if (Arrays.equals(points(trace.x(), trace.y()), points(written.x, written.y))) {
                    continue;
                }
                // A note about a gap or about the origin of the time does not excuse wrong points.
                trace.warnings().stream()
                        .filter(text -> !text.endsWith("are gaps.") && !text.startsWith("The time counts"))
                        .forEach(messages::add);
            } catch (InputException e) {
                messages.add(e.getMessage());
            }
            assertThat(messages).as(written.text()).anyMatch(text -> text.matches(".*\\blines? \\d+.*"));
            notExact.add(seed);
        }
        assertThat(notExact).as("the seeds of files that need an option").hasSizeLessThan(FILES / 40);
    }

    private static double[] points(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i]))
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(new double[] {Math.rint(1e6 * x[i]), y[i]}))
                .toArray();
    }

    private static void assertAllLinesAccountedFor(Written written, DataFile file) {
        Set<Integer> inTables = new HashSet<>();
        for (DataTable table : file.tables()) {
            inTables.addAll(table.headerLines());
            table.columns()
                    .forEach(column -> IntStream.range(0, table.rows())
                            .map(column.cells()::line)
                            .forEach(inTables::add));
        }
        int[] notOnce = IntStream.rangeClosed(1, written.lines.size())
                .filter(line -> !written.lines.get(line - 1).isEmpty())
                .filter(line -> inTables.contains(line)
                        == file.passedOver().stream()
                                .anyMatch(range -> range.lines().contains(line)))
                .toArray();
        assertThat(notOnce).as(written.text()).isEmpty();
    }
}
