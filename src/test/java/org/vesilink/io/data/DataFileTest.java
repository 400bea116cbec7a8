package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.cli.Run;
import org.vesilink.format.Table;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.MeasuredColumns;
import org.vesilink.scenario.Observed;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

class DataFileTest {
    @TempDir
    Path folder;

    private static DataFile read(String text) {
        return DataFile.read("test", text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8))
                .requireTable();
    }

    private static String shown(DataFile file) {
        return file.tables().stream()
                .map(table -> table.columns().stream()
                        .map(column -> column.title() + "="
                                + Arrays.stream(column.values())
                                        .mapToObj(value -> Table.shortCell(value))
                                        .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" // "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time (s),pH¶0,6.5¶1.5,6.25¶3,6",
                "Time [s];pH¶0;6,5¶1,5;6,25¶3;6¶",
                "Time/s→pH→¶0→6,5¶1,5→6,25¶3→6",
                "sep=;¶Time_s;pH¶0;6,5¶1,5;6,25¶3;6",
                "\"Time (s)\",\"pH\"¶\"0\",\"6,5\"¶\"1,5\",\"6,25\"¶\"3\",\"6\"",
                "# run 7, 20 mM¶# Time (s) pH¶  0   6.5¶1.5  6.25¶3 6e0",
                "Time (s)   pH¶------  ---¶0 6,5¶1,5 6,25¶3 6",
                "Time,pH¶s,-¶0,6.5¶1.5,6.25¶3,6",
                "Date:,1.2.2024¶Slits,5,5¶Gain,1,2¶¶Time (s),pH¶0,6.5¶1.5,6.25¶3,6¶Mean,6.25¶End",
                "Time (s),0,1.5,3¶pH,6.5,6.25,6",
                "Time,pH¶0:00:00,6.5¶0:00:01.5,6.25¶0:00:03,6",
                "Time,pH¶0 s,6.5¶1 s 500 ms,6.25¶0 min 3 s,6",
                "Time (s), pH¶¶0, 6.5¶¶1.5, 6.25¶¶3, 6",
                "A 5\" plate¶Time (s)|pH¶0|6.5¶1.5|6.25¶LED off¶3|6",
                "Time,pH¶2024-02-29 23:59:59,6.5¶2024-03-01 00:00:00.5,6.25¶2024-03-01T00:00:02,6",
                ",Time (s),pH¶,0,6.5¶,1.5,6.25¶,3,6"
            })
    void oneTraceReadsTheSameHoweverItIsWritten(String text) {
        assertThat(shown(read(text))).isEqualTo("Time (s)=0 1.5 3 & pH=6.5 6.25 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "1→2.5¶2→−3 => Column 1=1 2 & Column 2=2.5 -3",
                "t,y¶0,OVER¶1,2¶2,¶3,4 => t=0 1 2 3 & y=- 2 - 4",
                "t,y,z¶#DIV/0!,1,2¶1,3,4¶2,5,6 => t=- 1 2 & y=1 3 5 & z=2 4 6",
                "t,y,z¶,1,2¶1,3,4¶２,5,6 => t=- 1 2 & y=1 3 5 & z=2 4 6",
                "t,470,530¶0,1,2¶1,3,4 => t=0 1 & 470=1 3 & 530=2 4",
                "t,y¶0,1¶1,2¶¶Second¶t,z¶0,3¶1,4 => t=0 1 & y=1 2 // t=0 1 & z=3 4",
                ",A,B¶Time,F,F¶1,2,3¶2,4,5 => Time=1 2 & A F=2 4 & B F=3 5",
                "t;y¶0,5;1.234,5¶1;2.000 => t=0.5 1 & y=1234.5 2000",
                "t,y¶23:59:00,1¶0:04:48,2 => t (s)=86340 86688 & y=1 2",
                "t,y¶0 h 5 min,1¶1 h 24 min,2 => t (s)=300 5040 & y=1 2",
                "t (mm:ss),y¶0:30,1¶1:30,2 => t (s)=30 90 & y=1 2",
                "pH¶6,5¶6,25¶6,1 => pH=6.5 6.25 6.1"
            })
    void otherShapes(String text, String expected) {
        assertThat(shown(read(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "t→y¶0→1,234¶1→2,345 => decimals or thousands",
                "t,y¶0,5,6,25¶1,5,6,1 => both to part",
                "t y z¶0 1 2¶1 3¶2 4 5 => line 3 has fewer",
                "t,y¶0:30,1¶1:30,2 => minutes or hours",
                "t;y¶0;1,5¶1;2.5 => use one of them",
                "only words¶here => no table",
                "` ` => empty"
            })
    void whatIsAmbiguousIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyEncoding(String charset) {
        assertThat(shown(DataFile.read(
                        "test", "Zeit [s];c [µM]\r\n0;1,5\r\n1;2\r\n".getBytes(Charset.forName(charset)))))
                .isEqualTo("Zeit (s)=0 1 & c (µM)=1.5 2");
    }

    private static byte[] workbook(String rows, int paddingMegabytes) throws IOException {
        String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : Map.of(
                            "[Content_Types].xml",
                            "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                    + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                                    + "styles+xml'/></Types>",
                            "xl/workbook.xml",
                            "<workbook xmlns:r='" + relation
                                    + "'><sheets><sheet name='Run' sheetId='1' r:id='a'/></sheets></workbook>",
                            "xl/_rels/workbook.xml.rels",
                            "<Relationships><Relationship Id='a' Target='one.xml'/></Relationships>",
                            "xl/styles.xml",
                            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='21'/></cellXfs></styleSheet>",
                            "xl/one.xml",
                            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            for (int i = 0; i < paddingMegabytes; i++) {
                zip.write(new byte[1_000_000]);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookGivesItsTimesAndFormulas() throws IOException {
        assertThat(shown(DataFile.read(
                        "test",
                        workbook(
                                "<row r='2'><c r='B2' t='inlineStr'><is><t>Time</t></is></c><c r='C2' t='inlineStr'><is><t>c (µM)</t></is></c></row>"
                                        + "<row r='3'><c r='B3' s='1'><v>0</v></c><c r='C3'><v>1.234</v></c></row><row r='4'><c r='B4' s='1'><v>3.3333333333333335E-3</v></c><c r='C4'><f>C3*2</f><v>2.468</v></c></row>",
                                0))))
                .isEqualTo("Time (s)=0 288 & c (µM)=1.234 2.468");
    }

    @Test
    void aWorkbookThatIsDamagedOrUnpacksTooLargeIsRefused() throws IOException {
        byte[] large = workbook("", WorkbookParts.MOST_UNPACKED_MEGABYTES + 1);
        assertThatThrownBy(() -> DataFile.read("test", large)).hasMessageContaining("MB unpacked");
        assertThatThrownBy(() -> DataFile.read("test", Arrays.copyOf(large, 500)))
                .hasMessageContaining("damaged");
    }

    @Test
    void aLongTraceIsAveragedAndSaysSo() {
        double[] times = Numbers.spaced(1, 30_000, 30_000, false);
        List<String> warnings = new ArrayList<>();
        Dataset data = new MeasuredColumns(times, "min", times, new double[0], "µM")
                .toDataset("long", Observed.PROTONS, warnings::add);
        assertThat(data.points().x()).hasSize(10_000);
        assertThat(List.of(data.calibrated().x()[0], data.calibrated().y()[0])).containsExactly(120.0, 2e-3);
        assertThat(warnings).singleElement().asString().contains("averaged");
    }

    @Test
    void theCommandPrintsNullForAGapAndKeepsItsInput() throws IOException {
        Path file = Files.writeString(folder.resolve("in.csv"), "t,=y\n0,1\n1,OVER\n2,3\n");
        assertThat(Run.of("data", file, "--format", "json").out().replaceAll("\\s", ""))
                .contains("\"name\":\"=y\",\"unit\":\"\",\"values\":[1,null,3]");
        assertThat(Run.of("data", file, "--format", "csv").out()).startsWith("t,'=y\n");
        assertThat(Run.of("data", file, "-o", file).err()).contains("this is the input");
    }
}
