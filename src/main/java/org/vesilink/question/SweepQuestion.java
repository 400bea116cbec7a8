package org.vesilink.question;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.vesilink.design.Goal;
import org.vesilink.design.Measurement;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.detection.Interval;
import org.vesilink.figure.Figure;
import org.vesilink.figure.chart.SweepCharts;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.ObjectFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Work;
import org.vesilink.question.table.Audience;
import org.vesilink.question.table.Columns;
import org.vesilink.question.table.ResultColumn;
import org.vesilink.question.table.ResultTable;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;
import org.vesilink.support.Words;

/**
 * A sweep.
 *
 * @param mapped for two parameters, the scheme whose heat map is drawn; without one, the map of the best scheme
 * @param only the one scheme that is swept, in the compared designs too
 */
public record SweepQuestion(Sweep.Plan plan, Optional<String> mapped, Optional<String> only)
        implements LinkQuestion<Sweep> {

    /** With all the scenario's schemes. */
    public SweepQuestion(Sweep.Plan plan) {
        this(plan, Optional.empty(), Optional.empty());
    }

    static Format<SweepQuestion> format() {
        SweepAxis any = SweepAxis.usual(Parameter.BIT_DURATION, 2);
        Format<SweepAxis> axis = new ObjectFormat<>(any, keys -> {
            SweepAxis spaced = new SweepAxis(
                    keys.required("parameter", Formats.choice(Parameter.ALL), SweepAxis::parameter),
                    keys.required("from", Formats.NUMBER, SweepAxis::from),
                    keys.required("to", Formats.NUMBER, SweepAxis::to),
                    keys.required("count", Formats.whole(1, Limits.SWEEP_STEPS), SweepAxis::count),
                    keys.required("log", Formats.TRUTH, SweepAxis::log));
            List<Double> listed = keys.onlyIfSet("values", QuestionFormat.list(Formats.NUMBER), SweepAxis::listed);
            return listed.isEmpty() ? spaced : SweepAxis.of(spaced.parameter(), listed, spaced.log());
        });
        return new ObjectFormat<>(
                new SweepQuestion(new Sweep.Plan(QuestionFormat.ANY_GOAL, any, Optional.empty())),
                keys -> new SweepQuestion(
                        new Sweep.Plan(
                                keys.required("goal", QuestionFormat.GOAL, sweep -> sweep.plan.goal()),
                                keys.required("x", axis, sweep -> sweep.plan.x()),
                                keys.onlyIfSet("y", axis.optional(), sweep -> sweep.plan.y())),
                        keys.onlyIfSet("mapped", QuestionFormat.NAME.optional(), SweepQuestion::mapped),
                        keys.onlyIfSet("only", QuestionFormat.NAME.optional(), SweepQuestion::only)));
    }

    private record Sweeping(Sweep.Plan plan) implements Computation<Sweep> {
        @Override
        public String name() {
            return "Design";
        }

        @Override
        public Pace pace() {
            return Pace.LONG;
        }

        @Override
        public Overrides ignored(Scenario link) {
            return plan.overrides(link).atOwnSetting().withoutData();
        }

        @Override
        public Sweep compute(Scenario link, Work<Sweep> work) {
            return Sweep.of(link, plan, work.progress(), work.soFar());
        }

        @Override
        public List<String> warnings(Sweep result) {
            return result.warnings();
        }
    }

    @Override
    public Computation<Sweep> computation(Scenario link) {
        return new Sweeping(plan);
    }

    @Override
    public Scenario subject(Scenario link) {
        return only.map(key -> link.withSchemes(List.of(link.chain().scheme("the figure's scheme", key))))
                .orElse(link);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return computation(scenario).ignored(subject(scenario));
    }

    /** Such a design would repeat the scenario's curve under another value's name. */
    @Override
    public boolean leavesOutRepeats() {
        return true;
    }

    @Override
    public Results<Sweep> results(Scenario scenario, Source source) {
        if (plan.y().isEmpty()) {
            return LinkQuestion.super.results(scenario, source);
        }
        Results<Sweep> results = resultsAlone(scenario, source, "a map of two parameters has room for one design");
        Optional<Scheme> standIn = results.own()
                .value()
                .flatMap(this::mappedScheme)
                .filter(scheme -> !mapped.equals(Optional.of(scheme.key())));
        return results.withWarnings(standIn
                .map(scheme -> "The figure's scheme is not among those swept, so the map shows " + scheme.label() + ".")
                .stream()
                .toList());
    }

    private Optional<Scheme> mappedScheme(Sweep sweep) {
        return mapped.map(
                key -> Keyed.find(sweep.schemes(), key).orElse(sweep.schemes().get(0)));
    }

    @Override
    public Figure draw(Sweep sweep) {
        return Figure.of(SweepCharts.of(sweep, mappedScheme(sweep)));
    }

    @Override
    public Figure withSliders(Figure figure, Sweep sweep, Scenario scenario) {
        return figure.map((index, panel) -> SweepCharts.withPresent(panel, sweep.plan(), scenario.parameters()));
    }

    /** One scheme at one point. */
    public record Point(Scheme scheme, double x, double y, Measurement measurement) {
        /** An exact value is its own. */
        public Interval bounds() {
            return measurement.interval().orElse(new Interval(measurement.value(), measurement.value()));
        }
    }

    /** Those that have a value. */
    public static List<Point> points(Sweep sweep) {
        return points(sweep, cell -> cell.values().keySet());
    }

    private static List<Point> points(Sweep sweep, Function<Sweep.Cell, Collection<Scheme>> schemes) {
        return sweep.cells().stream()
                .flatMap(cell -> schemes.apply(cell).stream()
                        .map(scheme -> new Point(scheme, cell.x(), cell.y(), cell.measurement(scheme))))
                .toList();
    }

    @Override
    public ResultTable table(Sweep sweep) {
        Goal goal = sweep.plan().goal();
        Function<Point, Object> value = point -> point.measurement.hasValue() ? point.measurement.value() : Double.NaN;
        List<ResultColumn<Point>> columns = new ArrayList<>(List.of(
                ResultColumn.of("scheme", Point::scheme).in(Audience.WINDOW, "Scheme", point -> point.scheme.label()),
                axis("x", sweep.plan().x(), Point::x),
                sweep.plan()
                        .y()
                        .map(axis -> axis("y", axis, Point::y))
                        .orElse(ResultColumn.outsideWindow("y", "y", Point::y)),
                ResultColumn.of(
                                "value",
                                Words.withUnit(
                                        goal.metric().key(), goal.metric().unit()),
                                value)
                        .in(Audience.WINDOW, goal.labelWithUnit())));
        if (goal.metric().hasInterval(sweep.scenario())) {
            columns.add(ResultColumn.outsideWindow(
                    "low", "low (95%)", point -> point.bounds().low()));
            columns.add(ResultColumn.outsideWindow(
                    "high", "high (95%)", point -> point.bounds().high()));
        }
        Columns<Point> all = new Columns<>(columns);
        // The window has a row for each point, and a column for each scheme.
        return ResultTable.ofRows("points", all, points(sweep))
                .with(
                        Audience.WINDOW,
                        () -> all.table(Audience.WINDOW, points(sweep, cell -> sweep.schemes()))
                                .pivoted());
    }

    private static ResultColumn<Point> axis(String key, SweepAxis axis, ToDoubleFunction<Point> si) {
        Parameter parameter = axis.parameter();
        Unit unit = parameter.range().unit();
        return ResultColumn.<Point>of(
                        key, Words.withUnit(parameter.key(), unit.si().symbol()), si::applyAsDouble)
                .in(
                        Audience.WINDOW,
                        Words.withUnit(parameter.label(), unit.symbol()),
                        point -> unit.fromSi(si.applyAsDouble(point)));
    }
}
