package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.cli.Run;
import org.vesilink.format.JsonValue;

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
    t,pH x1000¶0,6400¶1,6320                      => --y 2 --y-unit 0.001pH      => 0 1 / 6.4 6.32
    t,pH (0.01 pH)¶0,640¶1,632                    => --y pH --y-unit a.u.        => 0 1 / 640 632
    t,pH (0.01 pH),sd¶0,640,2¶1,632,3             => --y pH --error sd           => 0 1 / 6.4 6.32 / 0.02 0.03
    t,y¶0,1¶9,2¶0,0                               => --y y --rows 1-4            => 0 9 0 / 1 2 0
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
    Zeit [0,1 s];pH [0,01 pH]¶0;640¶300;632                 => pH => 0 30 / 6.4 6.32
    t (10 ms),c (×10⁻³ µM)¶0,640±10¶300,632±20              => c  => 0 3 / 0.64 0.632 / 0.01 0.02
    t,pH¶1/100 s,[1e-2]¶0,640¶300,632                       => pH => 0 3 / 6.4 6.32
    t,pH (pH/100)¶0,640¶1,632                               => pH => 0 1 / 6.4 6.32
    t,pH (mpH)¶0,6400¶1,6320                                => pH => 0 1 / 6.4 6.32
    t,pH (.002 pH)¶0,3200¶1,3160                            => pH => 0 1 / 6.4 6.32
    t,Glow (0.1 s)¶0,5¶1,6                                  => Glow => 0 1 / 5 6
    id→t→y¶sample 1→0→1¶sample 1→1→2                        => y  => 0 1 / 1 2
    t,a,b¶1,0,0¶2,5,5¶X,y,z¶7,1,3¶9,2,4                     => y  => 7 9 / 1 2
    t,pH (0.1 M),F (10 mM)¶0,6,1¶1,7,2                      => pH => 0 1 / 6 7
    t,pH (0.1 M),F (10 mM)¶0,6,1¶1,7,2                      => F  => 0 1 / 1 2
    dt (h) [A Ch.1 Main],pH [A Ch.1 Main]¶0,1¶1,2           => pH => 0 3600 / 1 2
    Zeit [min] Kanal 1;pH (Kanal 1);pH roh¶0;1;3¶1;2;4      => pH => 0 60 / 1 2
    Time/min (probe),y¶0,1¶1,2                              => y  => 0 60 / 1 2
    t,Dye [A01],Dye [A02]¶0,1,3¶1,2,4                       => A2 => 0 1 / 3 4
    Run,one¶t,Dye (left),Dye (right)¶0,1,3¶1,2,4            => right => 0 1 / 3 4
    X,CH1,Start,Increment¶Sequence,Volt,-6,1e-5¶0,1¶1,2     => CH1 => 0 1 / 1 2
    Time,CH1,CH2¶Minutes,Lux,Kelvin¶0,1,3¶1,2,4             => CH1 => 0 60 / 1 2
    Rate;2;2¶Zero;0;0¶Step;0,5;0,5¶X;y;z¶0;1;3¶1;2;4        => y  => 0 1 / 1 2
    Plate,7,7,7¶Lot,5,5,5¶No,1,2,3¶Zeit [min],0,1,2¶A,4,5,6 => A  => 0 60 120 / 4 5 6
    No,Time,T,y¶1,0:00:10,25,1¶2,0:00:40,25,2¶3,0:00:00,0,0¶4,0:00:00,0,0 => y => 10 40 / 1 2
    t y¶5 1¶9 2¶0¶0                                         => y  => 5 9 / 1 2
    t,y¶5,1¶9,2¶9,?????¶9,?????                             => y  => 5 9 / 1 2
    Time,0:00:10,0:00:40,0:01:10,0:00:00,0:00:00¶A1,1,2,3   => A1 => 10 40 70 / 1 2 3
    Time,,1,2,,1,2¶0:00:00,A,1,2,,3,4¶,B,1,2,,5,6¶0:00:30,A,1,2,,3,4¶,B,1,2,,7,8 => 8 => 0 30 / 5 7
    """)
    void otherSpellingsNeedNoOption(String text, String y, String expected) {
        assertThat(shown(data(text, "--y " + y))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
    t,id,y¶0,a,5¶0,b,6¶9,a,7¶9,b,8           => --y y            => 0 => id=a
    t,y,Küvette¶0,5,a¶1,6,b¶2,7,a¶3,8,b      => --y y            => 0 => Küvette=a
    t,n,y¶0,1,5¶1,2,6¶2,1,7¶3,2,8            => --y y            => 0 => take turns in "n"
    t,n,y¶0,1,5¶1,2,6¶2,3,7¶3,1,8¶4,3,9¶5,1,1¶6,2,2 => --y y     => 0 => take turns in "n"
    t,c,y¶0,0.5,5¶1,1.5,6¶2,0.5,7¶3,1.5,8    => --y y            => 0 => c=0.5
    t,Pos,y¶0,A1,5¶1,A2,6¶2,A3,7¶3,A1,8      => --y y            => 0 => Pos=A1
    Well,y¶A,5¶A,6¶B,7¶B,8                   => --y y --step 1   => 0 => Well=A
    t,1,2¶0,5,6¶1,7,8                        => --y 2            => 0 => the name "1" chooses column number 2
    t,1,2¶0,5,6¶1,7,8                        => --x 1            => 0 => --x "1" is taken as the name of column 2
    t,y,y¶0,5,6¶1,7,8                        => --y y            => 0 => "y #3" chooses the next
    t,pH (0.01 pH)¶0,640¶1,632               => --y pH           => 0 => multiplied by 0.01
    t,pH (x100)¶0,640¶1,632                  => --y pH           => 0 => taken as written; --y-unit
    t,y¶5,1¶9,2¶0,¶0,                        => --y y            => 0 => line 4 has no readings
    t,id,y¶0,a,5¶0,b,6¶9,a,7¶9,b,8           => --y b            => 2 => --where "id=b"
    Step,0,1,2¶A,5,4,3¶B,5,4,3               => --y B            => 2 => --across
    Time,0,1,2¶A¶B,5,4,3                     => --y A            => 2 => line 2, which has no readings
    t:y¶0:1¶1:2                              => --y y            => 2 => --separator
    t;y¶0;1,5¶1;2.5                          => --y y            => 2 => --rows
    t,y¶0:00:10,1¶7,2                        => --y y            => 2 => --rows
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

    @ParameterizedTest
    @CsvSource({
        "a a a a b b b b a a a a b b b b, 1",
        "a a a a a a a b a a a a a a b b, 0",
        "on on on on off off off off on on on on off off off off, 0",
        "25 26 25 25 26 25, 0",
        "1 2 3 4 5 4 3 2 1 2 3 4, 0",
        "ok ok ok ok, 0"
    })
    void regularTurnsAreSamplesButStatesAndReadingsAreNot(String labels, int warnings) {
        String[] words = labels.split(" ", -1);
        String rows = IntStream.range(0, words.length)
                .mapToObj(i -> "¶" + i + "," + words[i] + ",6.4")
                .collect(Collectors.joining());
        Run run = data("Time,State,y" + rows, "--y y");
        assertThat(run.json().required("warnings").items()).hasSize(warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"D1¶", "D1,-,-,-¶", "D1,,,¶¶"})
    void anyNumberOfUnusedWellsMayComeFirst(String unused) {
        assertThat(shown(data("Time,0,1,2¶" + unused.repeat(380) + "A1,4,5,6", "--y A1")))
                .isEqualTo("0 1 2 / 4 5 6");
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
        MeasuredTrace trace = file.trace(TraceChoices.NONE);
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
