package org.vesilink.io.export;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.paint.PagePainter;
import org.vesilink.format.Json;
import org.vesilink.io.FileExtensions;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.question.Snapshot;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.About;
import org.vesilink.support.InputException;
import org.vesilink.support.Latex;
import org.vesilink.support.Markup;

/** Turns a figure into a file's bytes. It needs no display. */
public final class FigureFiles {
    private FigureFiles() {}

    /** A figure as it stands, which carries only its scenario. */
    public static byte[] render(Figure figure, Scenario scenario, ExportFormat format, PageSetup page) {
        return render(Snapshot.of(figure, scenario), format, page);
    }

    /** The texts inside an exported picture. */
    public static Map<EmbeddedScenario.Part, String> carried(Snapshot snapshot, PageSetup page) {
        Map<EmbeddedScenario.Part, String> carried = new EnumMap<>(EmbeddedScenario.Part.class);
        carried.put(EmbeddedScenario.Part.RELEASE, About.release());
        carried.put(EmbeddedScenario.Part.SCENARIO, Json.ascii(ScenarioFormat.toJson(snapshot.scenario())));
        snapshot.question()
                .ifPresent(question -> carried.put(
                        EmbeddedScenario.Part.RECIPE, new Recipe(question, snapshot.viewport(), page).text()));
        snapshot.table().ifPresent(table -> carried.put(EmbeddedScenario.Part.TABLE, Json.line(table.toJson())));
        return carried;
    }

    /** Every format but CSV carries the scenario and the recipe. */
    public static byte[] render(Snapshot snapshot, ExportFormat format, PageSetup page) {
        snapshot.requireValid();
        Figure figure = snapshot.figure().forPrint();
        Scenario scenario = snapshot.scenario();
        Map<EmbeddedScenario.Part, String> carried = carried(snapshot, page);
        try {
            return switch (format) {
                case SVG -> draw(new SvgSurface(), figure, scenario, page).finish(carried);
                case PDF -> draw(new PdfSurface(), figure, scenario, page).finish(carried);
                case PNG ->
                    draw(new PngSurface(page.dpi()), figure, scenario, page).finish(carried);
                case TEX -> {
                    String picture = new PgfPicture(noted(figure, scenario), page).text();
                    yield (picture + EmbeddedScenario.texComments(carried)).getBytes(StandardCharsets.UTF_8);
                }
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

    /** Edits that had no effect, and what this format cannot show. */
    public static List<String> warnings(Snapshot snapshot, ExportFormat format, PageSetup page) {
        List<String> warnings = new ArrayList<>(snapshot.remarks().warnings());
        Figure figure = noted(snapshot.figure().forPrint(), snapshot.scenario());
        Stream<String> ofPanels = figure.panels().stream()
                .flatMap(panel -> Stream.of(
                        panel.layout().heading(),
                        panel.title(),
                        panel.x().title(),
                        panel.y().title()));
        String texts = Stream.concat(ofPanels, figure.legend().stream().map(Key::label))
                .flatMap(text -> Markup.runs(text).stream())
                .map(Markup.Run::text)
                .collect(Collectors.joining());
        String missing = format == ExportFormat.PDF || format == ExportFormat.PNG ? new Typeface().missing(texts) : "";
        if (!missing.isEmpty()) {
            warnings.add("The font lacks " + InputException.quote(missing) + ", so the " + format
                    + " shows a question mark for each. An SVG keeps them.");
        }
        if (format == ExportFormat.TEX) {
            if (!Latex.missing(texts).isEmpty()) {
                warnings.add("pdflatex has no command for " + InputException.quote(Latex.missing(texts))
                        + ", and shows a question mark for each. XeLaTeX and LuaLaTeX keep them.");
            }
            warnings.addAll(new PgfPicture(figure, page).warnings());
        }
        return warnings;
    }

    public static void save(Snapshot snapshot, ExportFormat format, PageSetup page, Path file) {
        FileExtensions.require(file, "a figure in " + format, List.of(format.key()));
        byte[] bytes = render(snapshot, format, page);
        SafeFiles.write(file, out -> out.write(bytes));
    }

    /** What the figure's reader must be told, who would otherwise take "OOK" for the paper's. */
    private static List<String> departures(Figure figure, Scenario scenario) {
        return figure.panels().stream().anyMatch(panel -> panel.topic().dependsOnChain())
                ? scenario.departures()
                : List.of();
    }

    private static Figure noted(Figure figure, Scenario scenario) {
        String opening = scenario.designs().isEmpty() ? "With " : Comparisons.ownName(scenario) + " has ";
        List<Key> notes = departures(figure, scenario).stream()
                .filter(text -> !opening.contains(text))
                .map(text -> Key.note(opening + text))
                .toList();
        return figure.map((index, panel) -> index == 0 ? panel.plus(List.of(), notes) : panel);
    }

    private static PageSurface draw(PageSurface surface, Figure figure, Scenario scenario, PageSetup page) {
        double width = page.widthInPoints();
        PagePainter painter = new PagePainter(surface, page.look(), noted(figure, scenario), width);
        double height = page.heightInPoints(painter);
        surface.begin(width, height, figure.title());
        painter.paint(height);
        return surface;
    }
}
