package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.vesilink.design.DesignResult;
import org.vesilink.design.Measurement;
import org.vesilink.design.Optimum;
import org.vesilink.detection.Interval;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** The columns of an optimum: its single values, and its stages. */
final class OptimumTable {
    /** @param freedom what the stage has added, for programs; empty for a stage that only people see */
    private record Stage(String name, String freedom, DesignResult result) {}

    private OptimumTable() {}

    static ResultTable of(Optimum optimum) {
        ResultTable values = ResultTable.ofValues(values(optimum), optimum);
        Columns<Stage> columns = stageColumns(optimum);
        List<Stage> stages = optimum.stages().entrySet().stream()
                .map(stage -> new Stage(stage.getKey(), "", stage.getValue()))
                .toList();
        ResultTable table = values.with(Audience.WINDOW, () -> columns.table(Audience.WINDOW, stages));
        if (optimum.steps().isEmpty()) {
            return table;
        }
        List<Stage> steps = new ArrayList<>(List.of(new Stage("", "timings", optimum.tuned())));
        optimum.steps().forEach(step -> steps.add(new Stage("", step.freedom().key(), step.result())));
        return table.with("steps", () -> columns.objects(steps))
                .with(
                        Audience.TERMINAL,
                        () -> values.of(Audience.TERMINAL)
                                .plus(columns.table(Audience.TERMINAL, stages).rows()));
    }

    private static Columns<Optimum> values(Optimum optimum) {
        List<ResultColumn<Optimum>> columns = new ArrayList<>();
        if (optimum.unfinished()) {
            columns.add(value("unfinished", "search", true, "unfinished"));
        }
        DesignResult best = optimum.best();
        boolean hasTarget = optimum.targetBer().isPresent();
        columns.add(value("scheme", "design", best.design().scheme(), Markup.plain(optimum.design())));
        columns.add(value("ber", "BER", optimum.ber()));
        optimum.batch()
                .filter(batch -> hasTarget)
                .ifPresent(batch -> columns.add(value("yield", "yield", batch.reached())));
        best.interval().ifPresent(interval -> {
            columns.add(value("low", "low (95%)", interval.low()));
            columns.add(value("high", "high (95%)", interval.high()));
        });
        Scheme baseline = optimum.baseline().design().scheme();
        columns.add(value("baselineScheme", "best of the paper's schemes", baseline, baseline.label()));
        columns.add(value("baselineBer", "their best BER at this rate", optimum.baselineBer()));
        if (hasTarget) {
            columns.add(rate("rate", "rate (bit/s)", best));
            columns.add(rate("baselineRate", "their best rate (bit/s)", optimum.baseline()));
        }
        optimum.withoutPreload().ifPresent(plain -> {
            columns.add(
                    hasTarget
                            ? rate("rateWithoutPreload", "rate without preloading (bit/s)", plain)
                            : value("berWithoutPreload", "BER without preloading", plain.ber()));
            columns.add(value("preloadShare", "preloading's share of the gain", optimum.preloadShare()));
        });
        return new Columns<>(columns);
    }

    private static ResultColumn<Optimum> value(String key, String name, Object value) {
        return value(key, name, value, value);
    }

    private static ResultColumn<Optimum> value(String key, String name, Object value, Object forPeople) {
        return ResultColumn.<Optimum>only(Audience.PROGRAM, key, optimum -> value)
                .in(Audience.TERMINAL, name, optimum -> forPeople);
    }

    /** People see all the digits only of a rate that rests on an exact BER. */
    private static ResultColumn<Optimum> rate(String key, String name, DesignResult result) {
        boolean exact = result.reached() && result.interval().isEmpty();
        return value(key, name, result.rateOrNaN(), exact ? (Object) result.rate() : result.rateText());
    }

    private static Columns<Stage> stageColumns(Optimum optimum) {
        Function<Stage, String> design = stage -> Markup.plain(optimum.describe(stage.result));
        return new Columns<>(List.of(
                ResultColumn.only(Audience.PROGRAM, "freedom", Stage::freedom)
                        .in(Audience.TERMINAL, "stage", Stage::name)
                        .in(
                                Audience.WINDOW,
                                optimum.unfinished() ? "Stage (unfinished search)" : "Stage",
                                stage -> stage.name.replace("+ ", "With: ")),
                ofStage("rate", "Rate (bit/s)", DesignResult::rateOrNaN),
                ofStage("ber", "Bit error rate", DesignResult::ber),
                ofStage(
                        "low",
                        "Low (95%)",
                        result -> result.interval().map(Interval::low).orElse(Double.NaN)),
                ofStage(
                        "high",
                        "High (95%)",
                        result -> result.interval().map(Interval::high).orElse(Double.NaN)),
                ofStage(
                        "informationRate",
                        "Ceiling (bit/s)",
                        result -> optimum.ceiling(result).value()),
                ResultColumn.<Stage>only(Audience.PROGRAM, "design", design::apply)
                        .in(Audience.WINDOW, "Design")
                        .in(
                                Audience.TERMINAL,
                                "result",
                                stage -> optimum.score(stage.result) + ceilingText(optimum.ceiling(stage.result)) + ": "
                                        + design.apply(stage))));
    }

    private static ResultColumn<Stage> ofStage(String key, String label, Function<DesignResult, Object> cell) {
        return ResultColumn.<Stage>only(Audience.PROGRAM, key, stage -> cell.apply(stage.result))
                .in(Audience.WINDOW, label);
    }

    private static String ceilingText(Measurement ceiling) {
        return ceiling.hasValue()
                ? " (ceiling " + Numbers.format(ceiling.value(), ceiling.value() < 1 ? 2 : 3) + ")"
                : "";
    }
}
