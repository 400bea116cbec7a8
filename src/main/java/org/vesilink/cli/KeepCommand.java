package org.vesilink.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vesilink.io.KeptFigures;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.export.Recipe;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "keep",
        description =
                "Keeps exported figures in a scenario file, each under its file's name. 'figure kept' draws them all again.")
final class KeepCommand extends OutputCommand {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "PAPER.json",
            description = "The scenario file. It is made if it does not exist.")
    private Path paper = Path.of("");

    @CommandLine.Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FIGURE",
            description = "An SVG, PDF, PNG or TeX file that VesiLink exported.")
    private List<Path> figures = new ArrayList<>();

    @Option(
            names = "--caption",
            paramLabel = "TEXT",
            description = "The caption. Default: that of the figure which it replaces.")
    private String caption = "";

    @Override
    List<Input> inputs() {
        return figures.stream().map(file -> new Input(file, false)).toList();
    }

    @Override
    void execute() {
        if (cli().input.isGiven() || ScenarioOptions.isStandard(paper)) {
            throw new InputException("keep takes only files, as in: vesilink keep paper.json ber.svg");
        }
        claimForScenario(paper);
        Scenario scenario = Files.exists(paper)
                ? ScenarioOptions.open(paper, cli().terminal.in(), this::warn).scenario()
                : Scenario.DEFAULT;
        Set<String> names = new HashSet<>();
        for (Path file : figures) {
            KeptFigure figure = withTable(KeptFigures.of(file)).withCaption(caption);
            if (!names.add(figure.name())) {
                warn(file + " replaces an earlier figure of this command, as both have the name "
                        + InputException.quote(figure.name()) + ".");
            }
            scenario = KeptFigures.keep(scenario, figure);
        }
        ScenarioFiles.save(scenario, paper);
    }

    /** A fit or an optimum from release 1.2.0 carries no table, and so is computed once more. */
    private KeptFigure withTable(KeptFigure figure) {
        KeptFigures.Opened opened = KeptFigures.open(figure);
        Recipe recipe = opened.recipe();
        if (opened.table().isPresent() || !recipe.isSearch()) {
            return figure;
        }
        warn(InputException.quote(figure.name()) + " carried no table, so it was computed again.");
        return KeptFigures.of(
                figure.name(), withProgress(progress -> opened.draw(progress, this::warn)), recipe.page());
    }
}
