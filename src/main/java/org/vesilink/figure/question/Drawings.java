package org.vesilink.figure.question;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.ComparisonCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;

/** Steps that several questions share. */
final class Drawings {

    private Drawings() {}

    /** Draws a figure for the scenario, and each visible design's into it. A design that fails is left out, with a warning. */
    static Drawn compared(Scenario scenario, Progress progress, BiFunction<Scenario, Progress, Drawn> drawAlone) {
        Drawn own = drawAlone.apply(scenario, progress);
        List<String> warnings = new ArrayList<>(own.warnings());
        List<Compared<Figure>> figures = new ArrayList<>();
        for (Compared<Drawn> design :
                Compared.visible(scenario, other -> drawAlone.apply(other, Progress.NONE), warnings::add)) {
            figures.add(design.with(design.result().figure()));
            warnings.addAll(design.about(design.result().warnings()));
        }
        return new Drawn(ComparisonCharts.merge(own.figure(), own.scenario(), figures), own.scenario(), warnings);
    }

    static Scheme scheme(String key, Scenario scenario) {
        return Keyed.parse("the figure's scheme", scenario.chain().allSchemes(), key);
    }

    static Dataset dataset(String name, Scenario scenario) {
        return scenario.dataset(name)
                .orElseThrow(() -> new InputException(
                        "the figure shows the data " + InputException.quote(name) + ", which its scenario lacks."));
    }
}
