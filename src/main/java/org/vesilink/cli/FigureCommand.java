package org.vesilink.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.study.Scenario;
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
    public void run() {
        if (list) {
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
        ExportFormat kind = format != null
                ? Keyed.parse("--format", ExportFormat.ALL, format)
                : all ? ExportFormat.SVG : PageOptions.format(output);
        Function<Figure, PageSetup> pages = page.pages();
        Scenario scenario = input.scenario();
        if (all) {
            SafeFiles.createFolder(output);
        } else {
            SafeFiles.requireWritable(output);
        }
        Set<String> warnings = new LinkedHashSet<>();
        for (NamedFigure figure : figures) {
            NamedFigure.Drawn drawn = withProgress(progress -> figure.draw(scenario, progress));
            FigureFiles.save(
                    drawn.figure(),
                    scenario,
                    kind,
                    pages.apply(drawn.figure()),
                    all ? output.resolve(figure.key() + "." + kind.key()) : output);
            warnings.addAll(drawn.warnings());
        }
        warn(List.copyOf(warnings));
    }
}
