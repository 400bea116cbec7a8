package org.vesilink.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Tag;
import org.vesilink.modulation.Modulator;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

class ComparisonChartsTest {
    private static long designCurvesBesideDefaultHill(Scenario pinned) {
        Scenario scenario = Comparisons.add(Scenario.DEFAULT, pinned, "kept");
        Function<Scenario, Panel> hill = each -> VesicleCharts.hill(new Modulator(each.parameters()));
        Panel merged = ComparisonCharts.merge(
                hill.apply(scenario),
                scenario,
                Compared.visible(scenario).stream()
                        .map(design -> design.with(hill.apply(design.scenario())))
                        .toList());
        return merged.marks(Mark.Line.class)
                .filter(line -> line.series().has(Tag.Kind.DESIGN))
                .count();
    }

    @Test
    void aDesignsHillCurveShowsEvenWhereAFaintOneRunsAlready() {
        assertThat(designCurvesBesideDefaultHill(Scenario.DEFAULT.with(Parameter.HILL_COEFFICIENT, 2)))
                .isOne();
    }

    @Test
    void aHillCurveThatTheDesignsShareIsDrawnOnce() {
        assertThat(designCurvesBesideDefaultHill(Scenario.DEFAULT.with(Parameter.BUFFER_MOLARITY, 5)))
                .isZero();
    }
}
