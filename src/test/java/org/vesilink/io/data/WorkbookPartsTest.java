package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.support.InputException;

/** The many valid ways to write a workbook's XML, and the hostile ones. */
class WorkbookPartsTest {
    private static final String TEN = "<row><c s='1'><v>10</v></c></row>";

    /** A workbook of one sheet, without styles and shared texts. */
    private final Map<String, String> parts = new HashMap<>(Map.of(
            "_rels/.rels", links("officeDocument", "book/main.xml"),
            "book/main.xml",
                    "<workbook xmlns:r='urn:any'><sheets><sheet name='Run' r:id='worksheet'/></sheets></workbook>",
            "book/_rels/main.xml.rels",
                    links("worksheet", "../One.xml", "styles", "/s.xml", "sharedStrings", "t.xml")));

    /** Each kind is followed by its target. */
    private static String links(String... words) {
        return IntStream.range(0, words.length / 2)
                .mapToObj(i -> "<Relationship Id='%1$s' Type='urn:any/%1$s' Target='%2$s'/>"
                        .formatted(words[2 * i], words[2 * i + 1]))
                .collect(Collectors.joining("", "<Relationships>", "</Relationships>"));
    }

    private Grid sheet(String prologue, String rows) throws IOException {
        parts.put("one.xml", prologue + "<worksheet xmlns:x='urn:any'><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return DataFile.read("test", bytes.toByteArray()).sheets().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <c s='7'><v>6.4</v></c>                                       => 6.4
            <x:c><x:v> 6.4 </x:v></x:c>                                   => 6.4
            <c><f t='shared' ref='B1:B2' si='0'>C1-BLANK1</f><v>2</v></c> => 2
            <c><f>C1</f><v/></c>                                          => #NOT CALCULATED!
            <c t='str'><f>C1</f><v>OVER</v></c>                           => OVER
            <c t='s'><v>1</v></c>                                         => Time (s)
            <c t='inlineStr'><is><t>a_x0020_&amp; b</t></is></c>          => a & b
            <c t='b'><v>1</v></c>                                         => true
            <c t='d'><v>PT25H0M30S</v></c>                                => 25:00:30
            <c><v>NaN</v></c>                                             => NaN
            """)
    void aCellGivesWhatIsStoredInIt(String cell, String shown) throws IOException {
        parts.put(
                "book/t.xml",
                "\uFEFF<sst><si><t/></si><si><r><t>Time </t></r><r><t>(s)</t></r><rPh><t>hint</t></rPh></si></sst>");
        assertThat(sheet("", "<row r='2'/><row><c r='Z3'/>" + cell + "</row>").cell(3, 27))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "164"})
    void aConditionalFormatDoesNotReplaceTheCellsOwn(String id) throws IOException {
        parts.put("s.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0'/></numFmts>
                <cellStyleXfs><xf numFmtId='21'/><xf numFmtId='21'/></cellStyleXfs>
                <cellXfs><xf><alignment/></xf><xf numFmtId='%1$s'/></cellXfs>
                <dxfs><dxf><numFmt numFmtId='%1$s' formatCode='h:mm:ss'/></dxf></dxfs></styleSheet>
                """.formatted(id));
        assertThat(sheet("", TEN).cell(1, 1)).isEqualTo("10");
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        parts.computeIfPresent(
                "book/main.xml", (path, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
        parts.put("s.xml", "<styleSheet><cellXfs><xf numFmtId='14'/></cellXfs></styleSheet>");
        assertThat(sheet("", "<row><c><v>1461</v></c></row>").cell(1, 1)).isEqualTo("1908-01-01");
    }

    @Test
    void anEntityIsNeverExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "7");
        for (String entity : List.of("'7'", "SYSTEM '" + other.toUri() + "'")) {
            assertThatThrownBy(() ->
                            sheet("<!DOCTYPE worksheet [<!ENTITY e " + entity + ">]>", "<row><c><v>&e;</v></c></row>"))
                    .hasMessageContaining("damaged");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <row r='2000000000'/>             => the number of cells
            <row><c r='ZZZZZZZZZ1'/></row>    => damaged
            <row><c t='s'><v>5</v></c></row>  => damaged
            """)
    void aPlaceBeyondAllBoundsIsRefused(String rows, String cause) {
        assertThatThrownBy(() -> sheet("", rows))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
