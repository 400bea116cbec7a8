package org.vesilink.io;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.fitting.Estimate;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FittedSet;
import org.vesilink.format.Table;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.support.Numbers;

/** A fit's values as tables. */
public final class FitTables {
    private FitTables() {}

    /** In words, with the units that the window shows. */
    public static Table readable(Fit fit) {
        List<List<Object>> rows = new ArrayList<>();
        for (Estimate estimate : fit.estimates()) {
            rows.add(List.of(estimate.label(), estimate.show(estimate.value()), estimate.interval()));
        }
        for (FittedSet set : fit.sets()) {
            String name = "Residual (rms)"
                    + (fit.sets().size() == 1 ? "" : " of " + set.data().name());
            rows.add(List.of(
                    name, (Numbers.format(set.rms(), 3) + " " + set.data().unit()).strip(), ""));
        }
        return new Table(List.of("parameter", "value", "95% interval"), rows);
    }

    /** For a spreadsheet: numbers with all their digits, in SI units. An open end is an empty cell. */
    public static Table numeric(Fit fit) {
        List<List<Object>> rows = new ArrayList<>();
        for (Estimate each : fit.estimates()) {
            rows.add(List.of(
                    each.variable().key(),
                    each.set(),
                    each.value(),
                    each.low(),
                    each.high(),
                    unit(each, fit),
                    each.isDetermined()));
        }
        for (FittedSet set : fit.sets()) {
            rows.add(List.of(
                    "rms",
                    set.data().name(),
                    set.rms(),
                    Double.NaN,
                    Double.NaN,
                    set.data().unit(),
                    ""));
        }
        return new Table(List.of("key", "set", "value", "low (95%)", "high (95%)", "unit", "determined"), rows);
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
