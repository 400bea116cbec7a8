package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook keeps a date or a time as days since 1899-12-30, and only the cell's format tells it from a number. */
class WorkbookCellsTest {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int FIRST_OWN_FORMAT = 164;

    /** One sheet, whose cells of style 1 have the format: the number of a built-in one, or a pattern. */
    private static DataFile read(String format, String rows) throws IOException {
        boolean builtIn = format.matches("[1-9]\\d*");
        String formats = builtIn
                ? ""
                : "<numFmts><numFmt numFmtId='%d' formatCode='%s'/></numFmts>".formatted(FIRST_OWN_FORMAT, format);
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Run' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='one.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet>%s<cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs></styleSheet>"
                        .formatted(formats, builtIn ? format : FIRST_OWN_FORMAT),
                "xl/one.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return DataFile.read("test", bytes.toByteArray());
    }

    private static String row(int number, String formatted) {
        return "<row r='%1$d'><c r='A%1$d' s='1'><v>%2$s</v></c><c r='B%1$d'><v>7</v></c></row>"
                .formatted(number, formatted);
    }

    private static Column firstColumn(String format, String... cells) throws IOException {
        String rows = IntStream.range(0, cells.length)
                .mapToObj(i -> row(i + 1, cells[i]))
                .collect(Collectors.joining());
        return read(format, rows).tables().get(0).columns().get(0);
    }

    /** From 18:00 on 28 February 2024, over the leap day, to 06:00 on 1 March. */
    @ParameterizedTest
    @ValueSource(strings = {"22", "yyyy-mm-dd hh:mm:ss", "dd.mm.yyyy h:mm"})
    void datedCellsCountFromTheFirstRow(String format) throws IOException {
        Column column = firstColumn(format, "45350.75", "45350.7500173611", "45351.5", "45352.25");
        assertThat(column.values()).containsExactly(new double[] {0, 1.5, 18 * 3600, 36 * 3600}, within(1e-6));
        assertThat(column.unit()).isEqualTo("s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"18", "21", "32", "33", "45", "46", "47", "[h]:mm", "mm:ss.0"})
    void aDurationKeepsItsStartAndItsWholeDays(String format) throws IOException {
        assertThat(firstColumn(format, "0.0625", "0.5", "2.25").values()).containsExactly(5400, 12 * 3600, 54 * 3600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "11", "37", "48", "0.000"})
    void otherFormatsLeaveANumberAsItIs(String format) throws IOException {
        assertThat(firstColumn(format, "0.0625", "1.234", "45350.75").values())
                .containsExactly(0.0625, 1.234, 45350.75);
    }

    @ParameterizedTest
    @CsvSource({
        "9, 40, 1.234",
        "10, 40, 1.234",
        "0.0 %;[Red]-0.0 %, 40, 1.234",
        "0.0\\%, 0.4, 0.01234",
        "0.0\" %\", 0.4, 0.01234"
    })
    void perCentIsReadAsItIsShown(String format, double first, double second) throws IOException {
        Column column = firstColumn(format, "0.4", "0.01234", "0");
        assertThat(column.values()).containsExactly(first, second, 0);
        assertThat(column.unit()).isEqualTo("%");
    }

    @Test
    void threeDecimalsAreNeverTakenForThousands() throws IOException {
        String text = "<row r='3'><c r='A3' t='inlineStr'><is><t>2,5</t></is></c><c r='B3'><v>1.234</v></c></row>";
        assertThat(read("2", row(1, "0") + row(2, "1") + text)
                        .tables()
                        .get(0)
                        .columns()
                        .get(1)
                        .values())
                .containsExactly(7, 7, 1.234);
    }

    @Test
    void anErrorIsAGapThatIsReportedWithItsRow() throws IOException {
        String error = "<row r='6'><c r='A6'><v>2</v></c><c r='B6' t='e'><v>#DIV/0!</v></c></row>";
        DataFile file = read("2", row(4, "0") + row(5, "1") + error + row(7, "3"));
        assertThat(file.tables().get(0).columns().get(1).values()).containsExactly(7, 7, Double.NaN, 7);
        assertThat(file.warnings()).singleElement().asString().contains("Run", "row 6");
    }
}
