package org.vesilink.io.data;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.vesilink.support.InputException;

/** Reads the sheets of an .xlsx workbook. A formula gives the value that it had when saved. */
final class Workbooks {
    static final int MOST_UNPACKED_MEGABYTES = 400;

    private static final int PART = 1 << 16;
    private static final Pattern ISO_DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<>]*\\s)?t=)[\"']d[\"']");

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
            try {
                return sheets(bytes);
            } catch (RuntimeException e) {
                if (!String.valueOf(e.getMessage()).startsWith("Unknown cell type")) {
                    throw e;
                }
                return sheets(withIsoDatesAsText(bytes));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("this is no .xlsx workbook, or a damaged one; save it again as .xlsx or CSV.");
        }
    }

    private static List<Grid> sheets(byte[] bytes) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            List<Grid> grids = new ArrayList<>();
            WorkbookCells cells = new WorkbookCells(book.isDate1904());
            long count = 0;
            for (Sheet sheet : book.getSheets().toList()) {
                List<String[]> rows = new ArrayList<>();
                try (Stream<Row> stream = sheet.openStream()) {
                    for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                        Row row = each.next();
                        String[] texts = Grid.trimmed(IntStream.range(0, row.getCellCount())
                                .mapToObj(i -> cells.text(row, i))
                                .toArray(String[]::new));
                        int skipped = Math.max(0, row.getRowNum() - 1 - rows.size());
                        count = Grid.counted(count + skipped, texts);
                        rows.addAll(Collections.nCopies(skipped, new String[0]));
                        rows.add(texts);
                    }
                }
                boolean hidden = sheet.getVisibility() == SheetVisibility.HIDDEN
                        || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
                grids.add(
                        Grid.of(new Grid.Origin(Optional.of(sheet.getName()), hidden, Separator.TAB, List.of()), rows));
            }
            return grids;
        }
    }

    /** The library refuses cells that hold an ISO 8601 date. In this copy they are texts, which it reads. */
    private static byte[] withIsoDatesAsText(byte[] bytes) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = open(bytes);
                ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    String openTag = "";
                    for (byte[] part = in.readNBytes(PART); part.length > 0; part = in.readNBytes(PART)) {
                        String text = openTag + new String(part, StandardCharsets.ISO_8859_1);
                        int end = text.contains(">") ? text.lastIndexOf('>') + 1 : text.length();
                        out.write(ISO_DATE_CELL
                                .matcher(text.substring(0, end))
                                .replaceAll("$1'str'")
                                .getBytes(StandardCharsets.ISO_8859_1));
                        openTag = text.substring(end);
                    }
                    out.write(openTag.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return copy.toByteArray();
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** The sizes that an archive states need not be true, so its parts are counted as they unpack. */
    private static void requireSmallUnpacked(byte[] bytes) throws IOException {
        long left = MOST_UNPACKED_MEGABYTES * 1_000_000L;
        byte[] buffer = new byte[PART];
        try (ZipFile zip = open(bytes)) {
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
}
