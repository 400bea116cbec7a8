package org.vesilink.io.export;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.paint.PagePainter;
import org.vesilink.io.FileExtensions;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

/** Turns a figure into a file's bytes. It needs no display. */
public final class FigureFiles {
    private FigureFiles() {}

    /** Every format but CSV carries the scenario. */
    public static byte[] render(Figure onScreen, Scenario scenario, ExportFormat format, PageSetup page) {
        Figure figure = onScreen.forPrint();
        try {
            return switch (format) {
                case SVG -> draw(new SvgSurface(), figure, scenario, page);
                case PDF -> draw(new PdfSurface(), figure, scenario, page);
                case PNG -> draw(new PngSurface(page.dpi()), figure, scenario, page);
                case CSV -> {
                    StringWriter csv = new StringWriter();
                    FigureTable.of(figure, departures(figure, scenario)).writeCsv(csv);
                    // Without a byte-order mark, Excel reads anything beyond ASCII in its own code page.
                    String mark = StandardCharsets.US_ASCII.newEncoder().canEncode(csv.getBuffer()) ? "" : "\uFEFF";
                    yield (mark + csv).getBytes(StandardCharsets.UTF_8);
                }
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void save(Figure figure, Scenario scenario, ExportFormat format, PageSetup page, Path file) {
        FileExtensions.require(file, "a figure in " + format, List.of(format.key()));
        byte[] bytes = render(figure, scenario, format, page);
        SafeFiles.write(file, out -> out.write(bytes));
    }

    /** What the figure's reader must be told, who would otherwise take "OOK" for the paper's. */
    private static List<String> departures(Figure figure, Scenario scenario) {
        return figure.panels().stream().anyMatch(panel -> panel.topic().dependsOnChain())
                ? scenario.departures()
                : List.of();
    }

    private static byte[] draw(PageSurface surface, Figure figure, Scenario scenario, PageSetup page)
            throws IOException {
        double width = page.width() * PageSetup.POINTS_PER_MM;
        String opening = scenario.designs().isEmpty() ? "With " : Comparisons.ownName(scenario) + " has ";
        List<Key> notes = departures(figure, scenario).stream()
                .filter(text -> !opening.contains(text))
                .map(text -> Key.note(opening + text))
                .toList();
        Figure noted = figure.map((index, panel) -> index == 0 ? panel.plus(List.of(), notes) : panel);
        PagePainter painter = new PagePainter(surface, page.look(), noted, width);
        double height =
                page.height() > 0 ? page.height() * PageSetup.POINTS_PER_MM : Math.ceil(painter.naturalHeight());
        surface.begin(width, height, figure.title());
        painter.paint(height);
        return surface.finish(ScenarioFormat.writeAscii(scenario));
    }
}
