package org.vesilink.io.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.vesilink.support.InputException;

/** Reads the sheets of an .xlsx workbook. A formula gives the value that it had when saved. */
final class Workbooks {
    static final int MOST_UNPACKED_MEGABYTES = 400;

    private Workbooks() {}

    static boolean isOne(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    static List<Grid> read(byte[] bytes) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InputException(
                    "this is an old .xls workbook, or one with a password; save it as a plain .xlsx or as CSV.");
        }
        try {
            requireSmallUnpacked(bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Grid> grids = new ArrayList<>();
                long[] cells = {0};
                for (Sheet sheet : book.getSheets().toList()) {
                    List<String[]> rows = new ArrayList<>();
                    try (Stream<Row> stream = sheet.openStream()) {
                        stream.forEach(row -> {
                            String[] texts = Grid.trimmed(IntStream.range(0, row.getCellCount())
                                    .mapToObj(i -> text(row, i))
                                    .toArray(String[]::new));
                            int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
                            cells[0] = Grid.counted(cells[0] + skipped, texts);
                            rows.addAll(Collections.nCopies(skipped, new String[0]));
                            rows.add(texts);
                        });
                    }
                    grids.add(new Grid(rows, '\t', "sheet " + InputException.quote(sheet.getName()) + ", row"));
                }
                return grids;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("this is no .xlsx workbook, or a damaged one; save it again as .xlsx or CSV.");
        }
    }

    /** The sizes that an archive states need not be true, so its parts are counted as they unpack. */
    private static void requireSmallUnpacked(byte[] bytes) throws IOException {
        long left = MOST_UNPACKED_MEGABYTES * 1_000_000L;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0 || entry.getSize() > MOST_UNPACKED_MEGABYTES * 1_000_000L) {
                            throw new InputException("the workbook is too large; the size limit is "
                                    + MOST_UNPACKED_MEGABYTES + " MB unpacked.");
                        }
                    }
                }
            }
        }
    }

    /** A workbook keeps a time as a number of days, and only its format tells. */
    private static String text(Row row, int column) {
        return row.getOptionalCell(column)
                .map(cell -> {
                    if (!(cell.getValue() instanceof BigDecimal number)) {
                        return cell.getType() == CellType.ERROR ? "#N/A" : Objects.toString(cell.getValue(), "");
                    }
                    String format = Objects.toString(cell.getDataFormatString(), "");
                    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
                    boolean time = (id >= 18 && id <= 22)
                            || (id >= 45 && id <= 47)
                            || (format.contains(":") && format.matches("(?i).*(h]?:m|m]?:s).*"));
                    // The exponent keeps 1.234 from being taken for thousands.
                    if (!time || number.signum() < 0) {
                        return number.scale() == 3 ? number.toPlainString() + "e0" : number.toString();
                    }
                    Duration since = Duration.ofMillis(Math.round(number.doubleValue() * 86_400_000));
                    boolean dated = since.toDays() > 1000;
                    return (dated ? LocalDate.of(1899, 12, 30).plusDays(since.toDays()) + " " : "")
                            + String.format(
                                    Locale.ROOT,
                                    "%d:%02d:%02d.%03d",
                                    dated ? since.toHoursPart() : since.toHours(),
                                    since.toMinutesPart(),
                                    since.toSecondsPart(),
                                    since.toMillisPart());
                })
                .orElse("");
    }
}
