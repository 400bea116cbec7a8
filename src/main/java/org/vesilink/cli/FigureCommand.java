package org.vesilink.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Figure;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.io.FileExtensions;
import org.vesilink.io.KeptFigures;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSetup;
import org.vesilink.io.export.Recipe;
import org.vesilink.question.NamedFigure;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.Purpose;
import org.vesilink.scenario.Manuscript;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "figure",
        description =
                "Draws one of the paper's figures, or all of them, to SVG, PDF, PNG, LaTeX or CSV; or draws an exported figure, or all kept ones, again.")
final class FigureCommand extends ScenarioCommand {
    private static final String ALL = "all";
    private static final String KEPT = "kept";

    @CommandLine.Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description =
                    "A name from --list, all, kept, or an exported SVG, PDF, PNG or TeX file. The window's charts are overview, protons, total, arrival, counts, errors, eye and channel.")
    private @Nullable String name;

    @Option(names = "--list", description = "Prints the names of the paper's figures.")
    private boolean list;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file, whose ending sets the format; for all and kept, a folder.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "svg, pdf, png, tex or csv. Default: by the file's ending; for a folder, svg.")
    private @Nullable String format;

    @Mixin
    private PageOptions page = new PageOptions();

    @Override
    List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(super.inputs());
        earlierFigure().ifPresent(file -> inputs.add(new Input(file, false)));
        return inputs;
    }

    /** NAME as a file, unless it is a figure's name or a bare word that no file has. */
    private Optional<Path> earlierFigure() {
        if (name == null
                || List.of(ALL, KEPT).contains(Keyed.fold(name))
                || Keyed.find(NamedFigure.ALL, name).isPresent()) {
            return Optional.empty();
        }
        boolean bareWord = name.matches("\\w[\\w -]*|");
        return Optional.of(Path.of(name)).filter(file -> !bareWord || Files.isRegularFile(file));
    }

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
            throw new InputException("figure needs a name: all, kept, " + Keyed.list(NamedFigure.ALL) + ".");
        }
        Optional<Path> earlier = earlierFigure();
        if (earlier.isPresent()) {
            drawAgain(earlier.get());
        } else if (Keyed.fold(name).equals(KEPT)) {
            drawKept();
        } else {
            drawNamed(name);
        }
    }

    private Path place(boolean all) {
        if (output == null) {
            throw new InputException("figure needs -o with "
                    + (all ? "a folder." : "a file that ends in .svg, .pdf, .png, .tex or .csv."));
        }
        return output;
    }

    private void drawAgain(Path old) {
        scenarioSource().ifPresent(other -> {
            throw new InputException(
                    old + " has its own scenario, so " + other + " is one too many; use --set or --compare.");
        });
        ScenarioFiles.Opened opened = ScenarioOptions.open(old, cli().terminal.in(), this::warn);
        Recipe recipe = opened.recipe().orElseThrow(() -> nameTheChart(old, opened));
        Path place = place(false);
        ExportFormat kind = format(place, false);
        warn(page.unused(kind));
        FileExtensions.require(place, "a figure in " + kind, List.of(kind.key()));
        drawAgain(opened.scenario(), recipe, place, kind);
    }

    private void drawAgain(Scenario scenario, Recipe recipe, Path place, ExportFormat kind) {
        Function<Figure, PageSetup> pages = page.pages(Optional.of(recipe.page()));
        claim(place, false);
        draw(
                place,
                recipe.snapshot(answer(recipe.question(), changed(scenario), Purpose.FIGURE), this::warn),
                kind,
                pages);
    }

    private void drawKept() {
        if (scenarioSource().isEmpty()) {
            throw new InputException(
                    "figure kept needs the file that keeps them, as in: vesilink figure kept paper.json -o figures");
        }
        Path folder = place(true);
        if (isStandardOutput(folder)) {
            throw new InputException("figure kept writes a file for each figure; give -o a folder.");
        }
        ExportFormat kind = format(folder, true);
        warn(page.unused(kind));
        Manuscript manuscript = manuscript();
        List<String> failures = KeptFigures.writeAll(
                manuscript,
                folder,
                kind,
                (figure, opened, file) -> about(
                        InputException.quote(figure.name()),
                        () -> drawAgain(opened.scenario(), opened.recipe(), file, kind)));
        if (!failures.isEmpty()) {
            printWarnings();
            int count = manuscript.figures().size();
            throw new InputException((count - failures.size()) + " of the " + count + " kept figures are written.\n"
                    + String.join("\n", failures));
        }
    }

    private static InputException nameTheChart(Path old, ScenarioFiles.Opened opened) {
        String cause = opened.figure()
                ? " has only its scenario, as figures from earlier releases do."
                : " is a scenario, and does not say what to draw.";
        String why = opened.figure() && !opened.warnings().isEmpty()
                ? opened.warnings().get(0)
                : old + cause;
        return new InputException(why + " Name the chart, as in: vesilink figure ber " + old
                + " -o new.pdf. The names are " + Keyed.list(NamedFigure.ALL) + ".");
    }

    private void drawNamed(String wanted) {
        boolean all = Keyed.fold(wanted).equals(ALL);
        List<NamedFigure> figures = all ? NamedFigure.PAPER : List.of(Keyed.parse("figure", NamedFigure.ALL, wanted));
        Path place = place(all);
        ExportFormat kind = format(place, all);
        Function<Figure, PageSetup> pages = page.pages();
        warn(page.unused(kind));
        Scenario scenario = scenario();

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
            draw(file.apply(figure), snapshot(figure, scenario), kind, pages);
        }
    }

    private Snapshot snapshot(Question question, Scenario scenario) {
        return Snapshot.of(question, answer(question, scenario, Purpose.FIGURE), Viewport.WHOLE);
    }

    private ExportFormat format(Path place, boolean all) {
        if (format != null) {
            return Keyed.parse("--format", ExportFormat.ALL, format);
        }
        return all || isStandardOutput(place) ? ExportFormat.SVG : ExportFormat.of(place);
    }
}
