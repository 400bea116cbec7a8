package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vesilink.figure.Figure;
import org.vesilink.format.Table;
import org.vesilink.question.source.Part;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Scenario;

/**
 * What a question gives.
 *
 * @param figure has no panels if only the table was wanted, or while the window waits for the first result
 * @param sections the results that the figure's panels rest on; the first is the main one
 * @param found the scenario that a search or a fit has found
 */
public record Answer(
        Figure figure, List<Section> sections, List<String> warnings, ResultTable table, Optional<Scenario> found) {

    /** A figure that rests on one part. */
    public static Answer of(Figure figure, Part<?> part) {
        return of(figure, List.of(part), part.warnings());
    }

    static Answer of(Figure figure, List<Part<?>> parts, List<String> warnings) {
        Section all = new Section(figure.panels(), parts.get(0).scenario(), parts);
        return new Answer(figure, List.of(all), warnings, ResultTable.NONE, Optional.empty());
    }

    /** A figure that is arranged from the panels of other answers. */
    static Answer joined(Figure figure, List<Answer> answers) {
        return new Answer(
                figure,
                answers.stream().flatMap(answer -> answer.sections.stream()).toList(),
                answers.stream()
                        .flatMap(answer -> answer.warnings.stream())
                        .distinct()
                        .toList(),
                ResultTable.NONE,
                Optional.empty());
    }

    /** The scenario that an export carries. */
    public Scenario scenario() {
        return sections.get(0).scenario();
    }

    /** The table of a search or a fit, which takes too long to compute again just to read it. */
    public Optional<Table> tableToKeep() {
        return found.map(scenario -> table.of(Audience.WINDOW));
    }

    public Part<?> main() {
        return sections.get(0).main();
    }

    /** The section of each of the figure's panels. */
    public List<Section> sectionsOfPanels() {
        return figure.panels().stream()
                .map(panel -> sections.stream()
                        .filter(section -> section.has(panel))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    Answer carrying(UnaryOperator<Scenario> change) {
        List<Section> changed = sections.stream()
                .map(section -> new Section(section.panels(), change.apply(section.scenario()), section.parts()))
                .toList();
        return new Answer(figure, changed, warnings, table, found);
    }

    Answer with(ResultTable numbers, Optional<Scenario> result) {
        return new Answer(figure, sections, warnings, numbers, result);
    }
}
