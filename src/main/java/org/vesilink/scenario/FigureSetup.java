package org.vesilink.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vesilink.support.InputException;

/**
 * What a scenario's figures are made of, beyond its own link.
 *
 * @param name the scenario's own name in legends and tables; empty if the user has given none
 * @param designs those that it is compared with
 * @param charts the edits of those charts that have any
 */
public record FigureSetup(
        String name,
        List<ComparedDesign> designs,
        Map<ChartName, ChartEdits> charts,
        Choices choices,
        Manuscript manuscript) {
    public static final FigureSetup NONE = new FigureSetup("", List.of(), Map.of(), Choices.NONE, Manuscript.NONE);

    public FigureSetup {
        name = name.isBlank() ? "" : Names.require("name", name.strip());
        designs = List.copyOf(designs);
        charts.forEach((chart, edits) -> edits.require(chart));
        charts = charts.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(ChartEdits.NONE))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        Limits.require("the number of compared designs", designs.size(), Limits.DESIGNS);
        Set<String> names = new HashSet<>(Set.of(name));
        for (ComparedDesign design : designs) {
            if (!names.add(design.name())) {
                throw new InputException("compare: the name " + InputException.quote(design.name())
                        + " is repeated; give each design its own.");
            }
        }
    }

    public FigureSetup withName(String value) {
        return new FigureSetup(value, designs, charts, choices, manuscript);
    }

    public FigureSetup withDesigns(List<ComparedDesign> value) {
        return new FigureSetup(name, value, charts, choices, manuscript);
    }

    public FigureSetup withCharts(Map<ChartName, ChartEdits> value) {
        return new FigureSetup(name, designs, value, choices, manuscript);
    }

    public FigureSetup withChoices(Choices value) {
        return new FigureSetup(name, designs, charts, value, manuscript);
    }

    FigureSetup withManuscript(Manuscript value) {
        return new FigureSetup(name, designs, charts, choices, value);
    }

    public ChartEdits chart(ChartName chart) {
        return charts.getOrDefault(chart, ChartEdits.NONE);
    }

    public FigureSetup withChart(ChartName chart, ChartEdits edits) {
        Map<ChartName, ChartEdits> all = new HashMap<>(charts);
        all.put(chart, edits);
        return withCharts(all);
    }

    /** A name like this one that neither the scenario nor a design has. */
    public String freeName(String wanted) {
        return Names.free(
                wanted,
                text -> text.equals(name)
                        || designs.stream().anyMatch(design -> design.name().equals(text)));
    }
}
