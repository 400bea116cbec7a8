package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.cli.Run;
import org.vesilink.io.JsonValue;

/** Traces as the command takes them, with and without options. A ¶ stands for a line's end, and a → for a tab. */
class OverrulingTest {
    private static Run data(String text, String options) {
        List<String> args = new ArrayList<>(List.of("data", "-", "--format", "json"));
        args.addAll(List.of(options.split(" ")));
        return Run.fed(text.replace('¶', '\n').replace('→', '\t'), args.toArray());
    }

    private static String shown(Run run) {
        JsonValue trace = run.json().required("traces").items().get(0);
        return Stream.of("x", "y", "error")
                .map(key -> String.join(" ", trace.required(key).texts()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" / "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
    Time,y¶0,1¶1,2¶2,3                            => --y y --x-unit min          => 0 60 120 / 1 2 3
    Time,y¶0:30,1¶1:30,2                          => --y y --x-unit hh:mm --start 0:00 => 1800 5400 / 1 2
    Time,y¶0:30,1¶1:30,2                          => --y y --x-unit mm:ss --start 1:00 => -30 30 / 1 2
    t (min),y¶5,1¶6,2                             => --y y --start 5             => 0 60 / 1 2
    t,y¶14:02:10,1¶14:02:40,2                     => --y y --start 14:02         => 10 40 / 1 2
    t,y¶00:00:10,1¶00:00:40,2                     => --y y --start 23:59:50      => 20 50 / 1 2
    t,y¶2026-03-04 10:00,1¶2026-03-05 10:00,2     => --y y --start 2026-03-04T09:00 => 3600 90000 / 1 2
    Date,Time,y¶4.3.2026,10:00,1¶6.3.2026,11:00,2 => --y y --start 9:59:00       => 60 176460 / 1 2
    t;y¶0;990¶1;1,020                             => --y y --decimal .           => 0 1 / 990 1020
    t;y¶0;990¶1;1,020                             => --y y --decimal comma       => 0 1 / 990 1.02
    t,y¶0,05¶1,06                                 => --y y --separator ,         => 0 1 / 5 6
    t,0,1¶A,5,4                                   => --y A --across              => 0 1 / 5 4
    Time,0,1,2¶A,5,4,3                            => --x 2 --y 3 --down          => 1 4 / 2 3
    t,y¶0,1¶1,2¶¶0,3¶1,4                          => --y 2 --rows 1-6            => 0 1 0 1 / 1 2 3 4
    t,y¶0,1¶1,2¶¶t,y¶5,3¶6,4                      => --y y --rows 5-             => 5 6 / 3 4
    t,y¶0,1¶1,2¶¶t,y¶0,3¶1,4                      => --y y --table 2             => 0 1 / 3 4
    t,id,y¶0,1,5¶0,2,6¶9,1,7¶9,2,8                => --y y --where id=2          => 0 9 / 6 8
    id,t,y¶a,0,5¶a,9,6¶¶b,0,7¶b,9,8               => --y y --where id=B          => 0 9 / 7 8
    t,y,sd¶0,1,0.1¶1,2,0.2                        => --y y --error sd            => 0 1 / 1 2 / 0.1 0.2
    pH¶6,5¶6,25¶6,1                               => --y pH --step 2min          => 0 120 240 / 6.5 6.25 6.1
    """)
    void anOptionOverrulesTheGuess(String text, String options, String expected) {
        assertThat(shown(data(text, options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
    t y¶0 6.4 +/- 0.1¶1 6.3 +/- 0.2                         => y  => 0 1 / 6.4 6.3 / 0.1 0.2
    t;y¶0;6,4±0,1¶1;6,3±0,2                                 => y  => 0 1 / 6.4 6.3 / 0.1 0.2
    Elapsed hours,y¶0,1¶1,2                                 => y  => 0 3600 / 1 2
    timeMs,y¶0,1¶500,2                                      => y  => 0 0.5 / 1 2
    Time,y¶hrs,V¶0,1¶1,2                                    => y  => 0 3600 / 1 2
    `# Time unit: minutes¶t,y¶0,1¶1,2`                      => y  => 0 60 / 1 2
    Time (min),y¶LED on¶0,1¶1,2                             => y  => 0 60 / 1 2
    Time (s),T (°C),Exposure (ms),y¶0,20,5,1¶9,21,5,2       => y  => 0 9 / 1 2
    timestamp,y¶1772618400,1¶1772618430,2                   => y  => 0 30 / 1 2
    Time,Date,y¶11:59:00 PM,3/4/2026,1¶12:01:00 AM,3/5/2026,2 => y => 0 120 / 1 2
    t,y¶2026-10-25 02:59:00 +0200,1¶2026-10-25 02:00:00 +0100,2 => y => 0 60 / 1 2
    t,y¶04-Mar-2026 10:00:00,1¶05-Mar-2026 10:00:00,2       => y  => 0 86400 / 1 2
    t=0 pH=6.4¶t=30 pH=6.3¶pH=6.2 t=60                      => pH => 0 30 60 / 6.4 6.3 6.2
    ready¶Time: 0 min, pH: 6.4¶Time: 1 min, pH: 6.3         => pH => 0 60 / 6.4 6.3
    14:02:09.000 -> pH¶14:02:10.000 -> 6.4¶14:02:40.000 -> 6.3 => pH => 0 30 / 6.4 6.3
    14:02:10.000 -> pH:6.4 T:20¶14:02:40.000 -> pH:6.3 T:21 => pH => 0 30 / 6.4 6.3
    Time: 0 s¶,1,2¶A,1,2¶B,3,4¶¶Time: 30 s¶,1,2¶A,5,6¶B,7,8 => B1 => 0 30 / 3 7
    Time (min),,1,2¶0,A,1,2¶,B,3,4¶1,A,5,6¶,B,7,8           => B2 => 0 60 / 4 8
    Well,0,30,60¶A1,1,2,3¶A2,4,5,6                          => A2 => 0 30 60 / 4 5 6
    ,,Time,0 h,1 h,2 h¶¶A,1,X1,1,2,3¶¶A,2,X2,4,5,6          => A2 => 0 3600 7200 / 4 5 6
    Source,CH1,,0,5¶Length,4,,1,6¶,,,2,7¶,,,3,8             => 5  => 0 1 2 3 / 5 6 7 8
    Well,Lag¶1,1:30¶2,2:10¶¶t,y¶0,1¶1,2                     => y  => 0 1 / 1 2
    t,y,Lag¶0,1,1:30¶1,2,2:10                               => y  => 0 1 / 1 2
    """)
    void otherSpellingsNeedNoOption(String text, String y, String expected) {
        assertThat(shown(data(text, "--y " + y))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
    t,id,y¶0,a,5¶0,b,6¶9,a,7¶9,b,8           => --y y            => 0 => id=a
    t,y¶0,1¶1,2¶2,3¶0,4¶1,5                  => --y y            => 0 => goes back in line 5
    470,530¶5,5¶¶t,y¶0,1¶1,2                 => --y y            => 0 => line 1 could be data
    t y¶0 1¶1 2¶2 3¶3                        => --y y            => 0 => line 5 could be data
    t,y¶0,990¶1,1.020                        => --y y            => 0 => as thousands
    y¶1¶2¶¶3¶4¶5                             => --y y --step 1   => 0 => after line 3
    Well,Lag¶1,1:30¶2,2:10¶¶t,y¶0,1¶1,2      => --y Lag          => 2 => minutes or hours
    t;y¶0;6.5¶1;6.4                          => --y y --decimal , => 2 => line 2
    t,id,y¶0,a,5¶0,b,6                       => --where id=c     => 2 => "a", "b"
    t,y¶0,1¶1,2                              => --rows 7-9       => 2 => chosen lines
    t,y¶0,1¶1,2                              => --rows 3-1       => 2 => --rows
    t,y¶0,1¶1,2                              => --y y --step 0   => 2 => --step
    t,y¶0,1¶1,2                              => --encoding none  => 2 => --encoding
    """)
    void whatIsDoubtfulIsSaid(String text, String options, int exit, String message) {
        Run run = data(text, options);
        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(exit);
    }

    @Test
    void aFileWithoutATableShowsItsCellsAndIsReadAgainFromItsBytes() {
        Charset japanese = Charset.forName("Shift_JIS");
        DataFile file = DataFile.read(
                "test", "時間;y\n0;1\n1;2\n".getBytes(japanese), ReadingChoices.NONE.withSeparator(Separator.BAR));
        assertThat(file.tables()).isEmpty();
        assertThat(file.sheets().get(0).cell(2, 1)).isEqualTo("0;1");
        assertThat(file.encoding()).contains(Charset.forName("windows-1252"));

        DataFile again = file.reread(ReadingChoices.NONE.withEncoding(japanese));
        assertThat(again.separator()).contains(Separator.SEMICOLON);
        assertThat(again.tables().get(0).time().name()).isEqualTo("時間");
    }

    @Test
    void aGapAmongTheFirstTimesOfARowIsReported() {
        DataFile file = DataFile.read("test", "Time (s),n/a,30,60,90\nA1,1,2,3,4".getBytes(StandardCharsets.UTF_8));
        Trace trace = file.trace(TraceChoices.NONE);
        assertThat(trace.name()).isEqualTo("A1");
        assertThat(trace.y()).containsExactly(1, 2, 3, 4);
        assertThat(trace.warnings()).singleElement().asString().contains("n/a", "line 1");
        assertThat(List.of(
                        trace.yColumn().cells().contains(2, 5),
                        trace.yColumn().cells().contains(1, 5)))
                .containsExactly(true, false);
    }

    @Test
    void aSpreadsheetsCountOfDaysIsNamedAndCanBeRead() {
        String text = "Date,y¶46085.25,1¶46085.5,2";
        assertThat(data(text, "--y y").err()).contains("count of days");
        assertThat(shown(data(text, "--y y --x-unit d --start 46085.25"))).isEqualTo("0 21600 / 1 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void theGuessedEncodingIsTold(String name) {
        Charset charset = Charset.forName(name);
        assertThat(DataFile.read("test", "t,c (µM)\n0,1\n1,2".getBytes(charset)).encoding())
                .contains(charset);
    }

    @Test
    void aHiddenSheetKeepsItsNumberAndCanBeChosen() {
        DataFile file = DataFile.read(Path.of("src/test/resources/data-files/hidden-sheet.xlsx"));
        assertThat(file.trace(TraceChoices.NONE).tableNumber()).isEqualTo(2);
        assertThat(file.reread(ReadingChoices.NONE.withSheet("cache"))
                        .trace(TraceChoices.NONE)
                        .y())
                .startsWith(6.9);
    }
}
