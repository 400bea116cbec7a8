package org.vesilink.io.data;

import static org.vesilink.io.data.WorkbookParts.attribute;
import static org.vesilink.io.data.WorkbookParts.inside;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.vesilink.io.data.WorkbookParts.Link;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Cancellation;
import org.vesilink.support.InputException;

/**
 * Reads the sheets of an .xlsx workbook: only the cells' stored results and their number formats. No library is used for this. The small ones also parse
 * formulas and styles, and refuse valid workbooks over them; Apache POI is many times their size.
 */
final class Workbooks {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_WORKBOOK = HexFormat.of().parseHex("D0CF11E0");
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The gap for a formula that was saved without its result. */
    private static final String NO_RESULT = "#NOT CALCULATED!";

    private final WorkbookParts parts;
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean countsFrom1904;
    private long cellCount;

    private record Sheet(String name, boolean hidden, String id) {}

    private Workbooks(WorkbookParts parts) {
        this.parts = parts;
    }

    static boolean isOne(byte[] bytes) {
        return startsWith(bytes, ZIP) || startsWith(bytes, OLD_WORKBOOK);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return Arrays.equals(Arrays.copyOf(bytes, start.length), start);
    }

    static List<Grid> read(byte[] bytes) {
        if (startsWith(bytes, OLD_WORKBOOK)) {
            throw new InputException(
                    "this is an old .xls workbook, or one with a password; save it as a plain .xlsx or as CSV.");
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            return new Workbooks(new WorkbookParts(zip)).sheets();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new InputException("this is no .xlsx workbook, or a damaged one; save it again as .xlsx or CSV.");
        }
    }

    private List<Grid> sheets() throws IOException, XMLStreamException {
        String workbook = pathOf("officeDocument", parts.links("/")).orElse("/xl/workbook.xml");
        List<Sheet> sheets = listOfSheets(workbook);
        Map<String, Link> links = parts.links(workbook);
        readStyles(pathOf("styles", links).orElse("/xl/styles.xml"));
        parts.read(pathOf("sharedStrings", links).orElse("/xl/sharedStrings.xml"), element -> {
            if (element.getLocalName().equals("si")) {
                Limits.require("the number of texts", sharedTexts.size(), DataFile.MOST_CELLS);
                sharedTexts.add(content(element));
            }
        });
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<String[]> rows = new ArrayList<>();
            Link link = links.get(sheet.id);
            WorkbookParts.Visitor readRows = element -> {
                if (element.getLocalName().equals("sheetData")) {
                    inside(element, row -> addRow(row, rows));
                }
            };
            if (link == null || !parts.read(link.path(), readRows)) {
                throw new IOException("A sheet is missing.");
            }
            grids.add(Grid.of(new Grid.Origin(Optional.of(sheet.name), sheet.hidden, Separator.TAB, List.of()), rows));
        }
        return grids;
    }

    private static Optional<String> pathOf(String kind, Map<String, Link> links) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::path)
                .findFirst();
    }

    private List<Sheet> listOfSheets(String workbook) throws IOException, XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        parts.read(workbook, element -> {
            if (element.getLocalName().equals("workbookPr")) {
                countsFrom1904 |= attribute(element, "date1904").matches("1|true");
            } else if (element.getLocalName().equals("sheet")
                    && !attribute(element, "id").isEmpty()) {
                boolean hidden = attribute(element, "state").matches("hidden|veryHidden");
                sheets.add(new Sheet(attribute(element, "name"), hidden, attribute(element, "id")));
            }
        });
        if (sheets.isEmpty()) {
            throw new IOException("There is no sheet.");
        }
        return sheets;
    }

    /** Conditional formats have numFmt elements too, with ids of their own. Only those in numFmts are the cells'. */
    private void readStyles(String path) throws IOException, XMLStreamException {
        Map<String, CellFormat> ownFormats = new HashMap<>();
        parts.read(path, list -> {
            if (list.getLocalName().equals("numFmts")) {
                inside(
                        list,
                        format -> ownFormats.put(
                                attribute(format, "numFmtId"), CellFormat.parse(attribute(format, "formatCode"))));
            } else if (list.getLocalName().equals("cellXfs")) {
                inside(list, style -> {
                    if (style.getLocalName().equals("xf")) {
                        String id = attribute(style, "numFmtId");
                        styles.add(ownFormats.getOrDefault(id, CellFormat.builtIn(whole(id))));
                    }
                });
            }
        });
    }

    /** Empty rows and cells are left out of the file. One that does not state its place follows the last. */
    private void addRow(XMLStreamReader element, List<String[]> rows) throws XMLStreamException {
        Cancellation.check();
        int skipped = Math.max(0, whole(attribute(element, "r")) - 1 - rows.size());
        List<String> cells = new ArrayList<>();
        inside(element, cell -> {
            if (cell.getLocalName().equals("c")) {
                int column = column(attribute(cell, "r"), cells.size());
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, text(cell));
            }
        });
        String[] texts = Grid.trimmed(cells.toArray(String[]::new));
        cellCount = Grid.counted(cellCount + skipped, texts);
        rows.addAll(Collections.nCopies(skipped, new String[0]));
        rows.add(texts);
    }

    /** From 0, for a place such as AB12. */
    private static int column(String place, int next) {
        int number = place.isEmpty() ? next + 1 : 0;
        for (int i = 0; i < place.length() && Character.isLetter(place.charAt(i)) && number <= MOST_COLUMNS; i++) {
            number = 26 * number + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
        }
        return Objects.checkIndex(number - 1, MOST_COLUMNS);
    }

    private String text(XMLStreamReader cell) throws XMLStreamException {
        String type = attribute(cell, "t");
        int style = whole(attribute(cell, "s"));
        CellFormat format = style < styles.size() ? styles.get(style) : CellFormat.NUMBER;
        String content = content(cell).strip();
        if (content.isEmpty() || content.equals(NO_RESULT)) {
            return type.equals("str") ? "" : content;
        }
        return switch (type) {
            case "s" -> sharedTexts.get(Integer.parseInt(content));
            case "b" -> Boolean.toString(content.matches("1|true"));
            case "d" -> format.showIsoTime(content);
            case "", "n" -> format.show(content, countsFrom1904);
            default -> content;
        };
    }

    /** The stored value of a cell, or the pieces of a text without the hints on how to pronounce it. */
    private static String content(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder stored = new StringBuilder();
        StringBuilder otherwise = new StringBuilder();
        inside(xml, part -> {
            switch (part.getLocalName()) {
                case "v", "t" -> stored.append(part.getElementText());
                case "f" -> otherwise.append(NO_RESULT);
                case "rPh" -> inside(part, hint -> {});
                default -> {}
            }
        });
        return stored.indexOf("_x") < 0
                ? (stored.isEmpty() ? otherwise : stored).toString()
                : ESCAPED.matcher(stored)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(code.group(1)))));
    }

    private static int whole(String text) {
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }
}
