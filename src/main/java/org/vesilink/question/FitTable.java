package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vesilink.fitting.Estimate;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FittedSet;
import org.vesilink.format.Json;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Calibration;
import org.vesilink.support.Numbers;

/** The columns of a fit. People also get a row for each set's residual. */
final class FitTable {
    /** @param words the name, the value and the interval as people read them */
    private record Row(
            String key,
            String set,
            double value,
            double low,
            double high,
            String unit,
            Object determined,
            List<String> words) {}

    private FitTable() {}

    static ResultTable of(Fit fit) {
        List<Row> estimates =
                fit.estimates().stream().map(each -> row(each, fit)).toList();
        List<Row> all = Stream.concat(estimates.stream(), fit.sets().stream().map(set -> residual(set, fit)))
                .toList();
        List<ResultColumn<Row>> list = new ArrayList<>(List.of(
                ResultColumn.of("key", Row::key).in(Audience.TERMINAL, "parameter", row -> row.words.get(0)),
                ResultColumn.only(Audience.WINDOW, "set", Row::set),
                ResultColumn.of("value", Row::value).in(Audience.TERMINAL, "value", row -> row.words.get(1)),
                ResultColumn.of("low", "low (95%)", Row::low)
                        .in(Audience.TERMINAL, "95% interval", row -> row.words.get(2)),
                ResultColumn.only(Audience.PROGRAM, "high", Row::high).in(Audience.WINDOW, "high (95%)"),
                ResultColumn.only(Audience.WINDOW, "unit", Row::unit),
                ResultColumn.only(Audience.PROGRAM, "determined", Row::determined)
                        .in(Audience.WINDOW, "determined")));
        // With several sets, a scale, offset or delay also names its set.
        if (fit.sets().size() > 1) {
            list.add(ResultColumn.only(Audience.PROGRAM, "set", Row::set));
        }
        Columns<Row> columns = new Columns<>(list);
        return new ResultTable(
                        () -> Json.object("parameters", columns.objects(estimates)),
                        audience -> columns.table(audience, audience == Audience.PROGRAM ? estimates : all))
                .with("rms", fit::rms)
                .with(
                        "sets",
                        () -> fit.sets().stream()
                                .map(set -> Json.object("name", set.data().name(), "rms", set.rms()))
                                .toList());
    }

    private static Row row(Estimate estimate, Fit fit) {
        List<String> words = List.of(estimate.label(), estimate.show(estimate.value()), estimate.interval());
        return new Row(
                estimate.variable().key(),
                estimate.set(),
                estimate.value(),
                estimate.low(),
                estimate.high(),
                unit(estimate, fit),
                estimate.isDetermined(),
                words);
    }

    private static Row residual(FittedSet set, Fit fit) {
        String name = "Residual (rms)"
                + (fit.sets().size() == 1 ? "" : " of " + set.data().name());
        List<String> words =
                List.of(name, (Numbers.format(set.rms(), 3) + " " + set.data().unit()).strip(), "");
        return new Row(
                "rms",
                set.data().name(),
                set.rms(),
                Double.NaN,
                Double.NaN,
                set.data().unit(),
                "",
                words);
    }

    private static String unit(Estimate estimate, Fit fit) {
        if (estimate.variable() instanceof Parameter parameter) {
            return parameter.range().unit().si().symbol();
        }
        if (estimate.variable() == Calibration.Term.OFFSET) {
            return fit.scenario().dataset(estimate.set()).orElse(fit.data()).unit();
        }
        return estimate.variable() == Calibration.Term.DELAY ? Unit.SECOND.symbol() : "";
    }
}
