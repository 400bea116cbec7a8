package org.vesilink.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.io.FileExtensions;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSetup;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "figure", description = "Draws one of the paper's figures, or all of them, to SVG, PDF, PNG or CSV.")
final class FigureCommand extends ScenarioCommand {
    private static final String ALL = "all";

    @CommandLine.Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description =
                    "A name from --list, or all. The window's charts are overview, protons, total, arrival and counts.")
    private @Nullable String name;

    @Option(names = "--list", description = "Prints the names of the paper's figures.")
    private boolean list;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file, whose ending sets the format; for all, a folder.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "svg, pdf, png or csv. Default: by the file's ending; for all, svg.")
    private @Nullable String format;

    @Mixin
    private PageOptions page = new PageOptions();

    @Override
    void execute() {
        if (list) {
            if (name != null || output != null || format != null || hasScenario()) {
                warn(List.of("--list only prints the names, so the other arguments have no effect."));
            }
            print(
                    null,
                    out -> out.write(NamedFigure.PAPER.stream()
                            .map(figure -> figure.key() + "\n")
                            .collect(Collectors.joining())));
            return;
        }
        if (name == null) {
            throw new InputException("figure needs a name: all, " + Keyed.list(NamedFigure.ALL) + ".");
        }
        boolean all = Keyed.fold(name).equals(ALL);
        List<NamedFigure> figures = all ? NamedFigure.PAPER : List.of(Keyed.parse("figure", NamedFigure.ALL, name));
        if (output == null) {
            throw new InputException(
                    "figure needs -o with " + (all ? "a folder." : "a file that ends in .svg, .pdf, .png or .csv."));
        }
        ExportFormat kind = format(output, all);
        Function<Figure, PageSetup> pages = page.pages();
        warn(page.unused(kind));
        Scenario scenario = scenario();
        Path place = output;
        if (all) {
            if (isStandardOutput(place)) {
                throw new InputException("figure all writes seven files; give -o a folder.");
            }

            SafeFiles.createFolder(place);
        } else {
            FileExtensions.require(place, "a figure in " + kind, List.of(kind.key()));
        }
        Function<NamedFigure, Path> file = figure -> all ? place.resolve(figure.key() + "." + kind.key()) : place;
        figures.forEach(figure -> claim(file.apply(figure), false));
        for (NamedFigure figure : figures) {
            NamedFigure.Drawn drawn = withProgress(progress -> figure.draw(scenario, progress));
            draw(file.apply(figure), drawn.figure(), drawn.scenario(), kind, pages.apply(drawn.figure()));
            warn(figure.overrides(scenario));
            warn(drawn.warnings());
        }
    }

    private ExportFormat format(Path place, boolean all) {
        if (format != null) {
            return Keyed.parse("--format", ExportFormat.ALL, format);
        }
        return all || isStandardOutput(place) ? ExportFormat.SVG : PageOptions.format(place);
    }
}
