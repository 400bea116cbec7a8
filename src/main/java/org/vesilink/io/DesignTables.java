package org.vesilink.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.design.DesignResult;
import org.vesilink.design.Goal;
import org.vesilink.design.Optimum;
import org.vesilink.design.Sensitivity;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.design.Sweeps;
import org.vesilink.detection.Interval;
import org.vesilink.format.Table;
import org.vesilink.scenario.Comparisons;
import org.vesilink.support.Markup;

/** The results of the design questions as tables for people, in the units that the window shows. */
public final class DesignTables {
    private DesignTables() {}

    /** With compared designs, their rows follow the scenario's. */
    public static Table of(Sweeps sweeps) {
        if (sweeps.designs().isEmpty()) {
            return of(sweeps.own());
        }
        Map<String, Table> byDesign = new LinkedHashMap<>();
        byDesign.put(Markup.plain(Comparisons.ownName(sweeps.own().scenario())), of(sweeps.own()));
        sweeps.designs()
                .forEach(design -> byDesign.put(Markup.plain(design.design().name()), of(design.result())));
        return Table.stacked("Design", byDesign);
    }

    /** A row for each point, and a column for each scheme. */
    public static Table of(Sweep sweep) {
        List<SweepAxis> axes = Stream.concat(Stream.of(sweep.plan().x()), sweep.plan().y().stream())
                .toList();
        List<String> headings = new ArrayList<>();
        axes.forEach(axis -> headings.add(heading(
                axis.parameter().label(), axis.parameter().range().unit().symbol())));
        sweep.schemes()
                .forEach(scheme -> headings.add(
                        scheme.label() + ": " + heading(sweep.plan().goal())));
        List<List<Object>> rows = new ArrayList<>();
        for (Sweep.Cell cell : sweep.cells()) {
            List<Object> row = new ArrayList<>();
            row.add(sweep.plan().x().parameter().range().unit().fromSi(cell.x()));
            sweep.plan()
                    .y()
                    .ifPresent(axis -> row.add(axis.parameter().range().unit().fromSi(cell.y())));
            sweep.schemes().forEach(scheme -> row.add(cell.values().getOrDefault(scheme, Double.NaN)));
            rows.add(row);
        }
        return new Table(headings, rows);
    }

    public static Table of(Sensitivity result) {
        return new Table(
                List.of(
                        "Parameter",
                        "÷ 1.1",
                        result.scheme().label() + ": " + heading(result.goal()),
                        "× 1.1",
                        "Largest ÷ smallest"),
                result.effects().stream()
                        .map(effect -> List.<Object>of(
                                effect.parameter().label(),
                                effect.lowered(),
                                result.present(),
                                effect.raised(),
                                effect.swing(result.present())))
                        .toList());
    }

    public static Table of(Optimum optimum) {
        return new Table(
                List.of(
                        optimum.unfinished() ? "Stage (unfinished search)" : "Stage",
                        "Rate (bit/s)",
                        "Bit error rate",
                        "Low (95%)",
                        "High (95%)",
                        "Ceiling (bit/s)",
                        "Design"),
                optimum.stages().entrySet().stream()
                        .map(stage -> {
                            DesignResult result = stage.getValue();
                            return List.<Object>of(
                                    stage.getKey().replace("+ ", "With: "),
                                    result.rateOrNaN(),
                                    result.ber(),
                                    result.interval().map(Interval::low).orElse(Double.NaN),
                                    result.interval().map(Interval::high).orElse(Double.NaN),
                                    optimum.ceiling(result).value(),
                                    Markup.plain(optimum.describe(result)));
                        })
                        .toList());
    }

    private static String heading(Goal goal) {
        return heading(goal.label(), goal.metric().unit());
    }

    private static String heading(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
