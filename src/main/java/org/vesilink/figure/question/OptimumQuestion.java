package org.vesilink.figure.question;

import org.vesilink.design.Constraints;
import org.vesilink.design.Design;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.DesignCharts;
import org.vesilink.figure.chart.NamedFigure.Drawn;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

/** The optimiser's result. Its figure carries the scenario that the search began with. */
public record OptimumQuestion(Constraints constraints) implements Question {

    @Override
    public Drawn draw(Scenario scenario, Progress progress) {
        return draw(Optimiser.optimise(scenario, constraints, progress), scenario);
    }

    public static Drawn draw(Optimum optimum, Scenario start) {
        return new Drawn(Figure.of(DesignCharts.optimum(optimum)), start, optimum.warnings());
    }

    @Override
    public Overrides overrides(Scenario scenario) {
        Metric metric = constraints.targetBer().isPresent() ? Metric.MAX_RATE : Metric.BER;
        Overrides overrides = new Goal(metric, 0).overrides(scenario, Scheme.PAPER);
        for (Parameter tuned : Design.TUNED) {
            overrides = overrides.and(tuned, "the optimiser chooses it");
        }
        return overrides;
    }
}
