package org.vesilink.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.cli.Run;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.paint.Palette;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;

/** An export that has not been edited is fit for a journal. */
class JournalTest {
    @ParameterizedTest
    @ValueSource(strings = {"figure overview", "figure counts", "sensitivity --metric loadTime"})
    void itHasNoWordsThatAreMeantForTheScreen(String command, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("figure.svg");
        Run.of(Stream.concat(Arrays.stream(command.split(" ")), Stream.of("-o", file))
                .toArray());
        assertThat(Files.readString(file)).contains("<text").doesNotContain("Present", "For comparison", "colour");
    }

    @Test
    void mamAndMemAreFarApartInGreyscale() {
        assertThat((Palette.GREYSCALE.colour(Ink.MEM) & 0xFF) - (Palette.GREYSCALE.colour(Ink.MAM) & 0xFF))
                .isGreaterThan(128);
    }

    @Test
    void aLabelMovesOffACurveOrIsLeftOut() {
        Function<Integer, String> drawn = fences -> {
            Pen pen = Pen.solid(Ink.TEXT);
            Series curve = Series.of(Tag.of(Scheme.OOK), Tag.buffer(5));
            List<Mark> marks = new ArrayList<>(List.of(
                    new Mark.Line(curve, pen, new double[] {0, 1}, new double[] {0.5, 0.5}),
                    new Mark.Label(Series.of(Tag.buffer(5)))));
            for (int i = 0; i < fences; i++) {
                marks.add(
                        new Mark.Line(Series.of("fence"), pen, new double[] {i / 10.0, i / 10.0}, new double[] {0, 1}));
            }
            Axis unit = Axis.linear("x", "", "", 0, 1);
            Figure figure = Figure.of(new Panel(Topic.BER, unit, unit, marks, List.of()));
            return new String(
                    FigureFiles.render(figure, Scenario.DEFAULT, ExportFormat.SVG, PageSize.ONE_COLUMN.page()),
                    StandardCharsets.UTF_8);
        };
        assertThat(drawn.apply(5)).contains(">5 mM<");
        assertThat(drawn.apply(11)).doesNotContain(">5 mM<");
    }
}
