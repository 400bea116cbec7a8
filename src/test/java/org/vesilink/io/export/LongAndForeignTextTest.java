package org.vesilink.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.PagePainter;
import org.vesilink.figure.paint.TextBoxes;
import org.vesilink.modulation.Modulator;
import org.vesilink.scenario.Scenario;

class LongAndForeignTextTest {
    @ParameterizedTest
    @ValueSource(ints = {66, 200})
    void aLongLabelStaysOnThePage(int length) {
        String label = "Share of the bits that the receiver reads wrongly after all decoding "
                .repeat(3)
                .substring(0, length)
                .strip();
        Panel hill = VesicleCharts.hill(new Modulator(Scenario.DEFAULT.parameters()));
        Panel panel =
                hill.withAxes(hill.x().withLabel(Optional.of(label)), hill.y().withLabel(Optional.of(label)));
        TextBoxes surface = new TextBoxes(new Typeface()::width);
        PagePainter painter =
                new PagePainter(surface, PageSize.ONE_COLUMN.page().look(), Figure.of(panel), 252);
        painter.paint(painter.naturalHeight());
        assertThat(surface.faults(new Box(0, 0, 252, painter.naturalHeight()))).isEmpty();
        assertThat(String.join(" ", surface.texts())).contains(label + " " + label);
    }

    @Test
    void aPdfDrawsHebrewFromRightToLeft() throws IOException {
        Panel hill = VesicleCharts.hill(new Modulator(Scenario.DEFAULT.parameters()));
        Figure figure = Figure.of(hill.withAxes(hill.x().withLabel(Optional.of("אבג (12)")), hill.y()));
        StringBuilder drawn = new StringBuilder();
        try (PDDocument pdf = Loader.loadPDF(
                FigureFiles.render(figure, Scenario.DEFAULT, ExportFormat.PDF, PageSize.ONE_COLUMN.page()))) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    drawn.append(glyph.getUnicode());
                }
            }.getText(pdf);
        }
        assertThat(drawn.toString()).contains("(12) גבא");
    }
}
