package org.vesilink.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.design.Goal;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.design.Sensitivity;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;

/** The results of the design questions as tables for people, in the units that the window shows. */
public final class DesignTables {
    private DesignTables() {}

    /** A row for each point, and a column for each scheme. */
    public static Table of(Sweep sweep) {
        List<SweepAxis> axes = Stream.concat(Stream.of(sweep.plan().x()), sweep.plan().y().stream())
                .toList();
        return new Table(
                Stream.concat(
                                axes.stream()
                                        .map(axis -> heading(
                                                axis.parameter().label(),
                                                axis.parameter().range().unit().symbol())),
                                sweep.schemes().stream()
                                        .map(scheme -> scheme.label() + ": "
                                                + heading(sweep.plan().goal())))
                        .toList(),
                sweep.cells().stream()
                        .map(cell -> Stream.<Object>concat(
                                        IntStream.range(0, axes.size())
                                                .mapToObj(i -> axes.get(i)
                                                        .parameter()
                                                        .range()
                                                        .unit()
                                                        .fromSi(i == 0 ? cell.x() : cell.y())),
                                        sweep.schemes().stream()
                                                .map(scheme -> cell.values().getOrDefault(scheme, Double.NaN)))
                                .toList())
                        .toList());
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
        List<List<Object>> rows = new ArrayList<>();
        BiConsumer<String, Optimiser.Verdict> add = (name, verdict) ->
                rows.add(List.of(name, verdict.design().scheme().label(), Optimum.rate(verdict), verdict.ber()));
        add.accept("The paper's best", optimum.baseline());
        optimum.withoutPreload().ifPresent(plain -> add.accept("Tuned, without preloading", plain));
        add.accept("Tuned", optimum.best());
        return new Table(List.of("Design", "Scheme", "Rate (bit/s)", "Bit error rate"), rows);
    }

    private static String heading(Goal goal) {
        return heading(goal.label(), goal.metric().unit());
    }

    private static String heading(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
