package org.vesilink.io.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vesilink.support.InputException;

/** Decides whether a comma or a point marks a column's decimals, from all of its table's cells. A wrong choice is a factor of 1000. */
final class DecimalMarks {
    private static final Pattern THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Block block;
    private final Optional<DecimalMark> chosen;
    private final List<Evidence> evidence;
    private final boolean points;
    private final boolean commas;

    /** For a column, the first cell that proves a decimal point, the first that proves a comma, and the first of each that could be thousands; or −1. */
    private record Evidence(int point, int comma, int maybePoint, int maybeComma) {}

    DecimalMarks(Block block, Optional<DecimalMark> chosen) {
        this.block = block;
        this.chosen = chosen;
        evidence =
                block.series().stream().map(series -> evidence(series.cells())).toList();
        points = evidence.stream().anyMatch(each -> each.point >= 0);
        commas = evidence.stream().anyMatch(each -> each.comma >= 0);
    }

    private static Evidence evidence(CellStrip cells) {
        int point = -1;
        int comma = -1;
        int maybePoint = -1;
        int maybeComma = -1;
        for (int i = cells.length() - 1; i >= 0; i--) {
            String text = numberWithMark(cells, i);
            int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
            if (last < 0) {
                continue;
            }
            boolean mayBeThousands = last == text.length() - 4
                    && text.length() < 9
                    && THOUSANDS.matcher(text).matches();
            // A repeated mark groups thousands, so the decimal mark is the other one.
            boolean repeated = text.indexOf(text.charAt(last)) < last;
            boolean decimalComma = (text.charAt(last) == ',') != repeated;
            if (mayBeThousands && decimalComma) {
                maybeComma = i;
            } else if (mayBeThousands) {
                maybePoint = i;
            } else if (decimalComma) {
                comma = i;
            } else {
                point = i;
            }
        }
        return new Evidence(point, comma, maybePoint, maybeComma);
    }

    /** Of a value and its error, the one that tells more. */
    private static String numberWithMark(CellStrip cells, int index) {
        return switch (cells.kind(index)) {
            case NUMBER -> cells.text(index);
            case WITH_ERROR -> {
                Cell.Parts parts = Cell.parts(cells.text(index)).orElseThrow();
                yield parts.error().matches("0[.,].*") || !parts.value().matches(".*[.,].*")
                        ? parts.error()
                        : parts.value();
            }
            default -> "";
        };
    }

    DecimalMark of(int column, Consumer<String> warnings) {
        Evidence own = evidence.get(column);
        CellStrip cells = block.series().get(column).cells();
        if (chosen.isPresent()) {
            return obey(chosen.get(), own, cells);
        }
        if (own.point >= 0 && own.comma >= 0) {
            throw new InputException(cells.quoted(own.comma) + " has a decimal comma, but " + cells.quoted(own.point)
                    + " a point; use one of them throughout, or choose the lines with one mark (--rows).");
        }
        boolean unproven = own.point < 0 && own.comma < 0 && points == commas;
        boolean semicolons = block.grid().origin().separator() == Separator.SEMICOLON;
        if (unproven && own.maybeComma >= 0 && (!semicolons || fitsAsThousands(cells, own.maybeComma))) {
            throw new InputException(
                    cells.quoted(own.maybeComma)
                            + " is ambiguous: its comma may mark decimals or thousands. Give the decimal mark (--decimal) as comma or point.");
        }
        boolean comma = own.comma >= 0 || (own.point < 0 && !points && (commas || own.maybeComma >= 0));
        int grouped = comma ? own.maybePoint : own.maybeComma;
        int decimal = comma ? own.maybeComma : own.maybePoint;
        if (grouped >= 0) {
            warnings.accept(cells.quoted(grouped) + " is read as thousands, since other numbers have a decimal "
                    + (comma ? "comma." : "point."));
        } else if (decimal >= 0 && own.point < 0 && own.comma < 0 && fitsAsThousands(cells, decimal)) {
            warnings.accept(
                    cells.quoted(decimal)
                            + " is read with decimals, but would fit its column as thousands; --decimal says which mark is the decimal one.");
        }
        return comma ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private DecimalMark obey(DecimalMark mark, Evidence own, CellStrip cells) {
        int other = mark == DecimalMark.COMMA ? own.point : own.comma;
        if (other < 0) {
            return mark;
        }
        // The choice is about a workbook's texts. Its true numbers always come with a point.
        if (block.grid().isSheet() && own.comma < 0) {
            return DecimalMark.POINT;
        }
        throw new InputException(cells.quoted(other) + " is no number with a decimal " + mark.key()
                + "; choose the other mark (--decimal), or another separator (--separator).");
    }

    /** Whether the nearest whole number in the column is closer to the cell as thousands, as 990 is to 1,020. */
    private static boolean fitsAsThousands(CellStrip cells, int index) {
        double asDecimals = Math.abs(NumberText.roughly(cells.text(index)));
        return IntStream.range(1, cells.length())
                .flatMap(distance -> IntStream.of(index - distance, index + distance))
                .filter(i -> i >= 0
                        && i < cells.length()
                        && cells.kind(i) == Cell.NUMBER
                        && cells.text(i).indexOf('.') < 0
                        && cells.text(i).indexOf(',') < 0)
                .limit(1)
                .anyMatch(i -> Math.abs(NumberText.roughly(cells.text(i))) > Math.sqrt(1000) * asDecimals);
    }
}
