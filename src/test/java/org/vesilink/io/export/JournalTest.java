package org.vesilink.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
        Function<Double, String> drawn = lineAt -> {
            List<Mark> marks = List.of(
                    new Mark.Line(
                            Series.of("curve"), Pen.solid(Ink.TEXT), new double[] {0.3, 0.3}, new double[] {0, lineAt}),
                    new Mark.Text(Series.of(Tag.buffer(5)), "a long label", Ink.TEXT, 0.2, 0.5, 1, Mark.Align.START));
            Axis unit = Axis.linear("x", "", "", 0, 1);
            Figure figure = Figure.of(new Panel(Topic.BER, unit, unit, marks, List.of()));
            return new String(
                    FigureFiles.render(figure, Scenario.DEFAULT, ExportFormat.SVG, PageSize.ONE_COLUMN.page()),
                    StandardCharsets.UTF_8);
        };
        assertThat(drawn.apply(0.6)).contains("a long label");
        assertThat(drawn.apply(1.0)).doesNotContain("a long label");
    }
}
