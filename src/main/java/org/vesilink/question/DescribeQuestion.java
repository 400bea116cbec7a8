package org.vesilink.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.TimingCharts;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Unit;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Work;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.transmitter.OperatingPoint;

/** The nominal vesicle's threshold, equilibrium and loading times. */
public record DescribeQuestion()
        implements LinkQuestion<DescribeQuestion.Description>, Computation<DescribeQuestion.Description> {

    public record Description(Modulator modulator, List<String> warnings) {
        private OperatingPoint point() {
            return modulator.operatingPoint();
        }
    }

    @Override
    public String name() {
        return "Loading times";
    }

    @Override
    public Computation<Description> computation(Scenario link) {
        return this;
    }

    @Override
    public Overrides ignored(Scenario link) {
        return Overrides.of(link, Scheme.PAPER).withoutStudy().withoutData();
    }

    @Override
    public Description compute(Scenario link, Work<Description> work) {
        Modulator modulator = new Modulator(link.parameters());
        return new Description(
                modulator,
                Stream.concat(Overrides.nominalOnly(link).stream(), modulator.notices(Scheme.PAPER).stream())
                        .toList());
    }

    @Override
    public List<String> warnings(Description result) {
        return result.warnings;
    }

    @Override
    public Figure draw(Description result) {
        return TimingCharts.bounds(result.modulator);
    }

    @Override
    public ResultTable table(Description result) {
        List<ResultColumn<Description>> columns = new ArrayList<>(List.of(
                quantity(
                        "threshold",
                        "proton threshold C_ξ",
                        Unit.MICROMOLAR,
                        each -> each.point().threshold().orElse(Double.NaN)),
                ResultColumn.of(
                        "thresholdRule",
                        "threshold rule",
                        each -> each.point().threshold().isPresent()
                                ? each.point().rule()
                                : (Object) Double.NaN),
                quantity(
                        "equilibrium",
                        "equilibrium C_eq",
                        Unit.MICROMOLAR,
                        each -> each.point().equilibrium()),
                quantity(
                        "darkRest",
                        "dark rest",
                        Unit.MICROMOLAR,
                        each -> each.point().darkRest())));
        columns.addAll(bounds("load", "loading time T_l", result.modulator.loading()));
        columns.addAll(bounds("deload", "deloading time T_d", result.modulator.deloading()));
        return ResultTable.ofValues(new Columns<>(columns), result);
    }

    private static List<ResultColumn<Description>> bounds(String key, String name, Optional<LoadingBounds> bounds) {
        return List.of(
                quantity(
                        key + "Min",
                        name + ", lower bound",
                        Unit.SECOND,
                        each -> bounds.map(LoadingBounds::min).orElse(Double.NaN)),
                quantity(
                        key + "Max",
                        name + ", upper bound",
                        Unit.SECOND,
                        each -> bounds.map(LoadingBounds::max).orElse(Double.NaN)));
    }

    private static ResultColumn<Description> quantity(
            String key, String name, Unit unit, Function<Description, Double> si) {
        return ResultColumn.of(key, name, si::apply)
                .in(Audience.TERMINAL, name, each -> si.apply(each).isNaN() ? "-" : unit.show(si.apply(each), 6));
    }
}
