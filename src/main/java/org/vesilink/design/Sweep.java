package org.vesilink.design;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/** A metric over one or two parameters. The cells are in the order of y and then x; while it runs, some are missing. */
public record Sweep(Scenario scenario, Plan plan, List<Cell> cells) {
    private static final long REPORT_NANOS = 150_000_000;

    /** What to sweep and to measure. */
    public record Plan(Goal goal, SweepAxis x, Optional<SweepAxis> y) {
        public Plan {
            if (y.isPresent() && y.get().parameter() == x.parameter()) {
                throw new InputException(x.parameter().field() + ": it cannot be on both axes of a sweep.");
            }
            Limits.require(
                    "points in the sweep",
                    (double) x.count() * y.map(SweepAxis::count).orElse(1),
                    Limits.SWEEP_POINTS);
        }

        public int size() {
            return x.count() * y.map(SweepAxis::count).orElse(1);
        }

        /** What a sweep of this scenario does not listen to. */
        public Overrides overrides(Scenario scenario) {
            Overrides overrides =
                    goal.overrides(scenario, scenario.schemes()).and(x.parameter(), "it is swept along x");
            return y.map(axis -> overrides.and(axis.parameter(), "it is swept along y"))
                    .orElse(overrides);
        }

        /** The changes that put a scenario at one point. */
        public Map<Parameter, Value> settings(double atX, double atY) {
            Map<Parameter, Value> settings = new EnumMap<>(Map.of(x.parameter(), new Value.Amount(atX)));
            y.ifPresent(axis -> settings.put(axis.parameter(), new Value.Amount(atY)));
            return settings;
        }
    }

    /**
     * One point. Its y is NaN in a sweep of one parameter.
     *
     * @param problems why some schemes have no value here
     */
    public record Cell(
            int column, int row, double x, double y, Map<Scheme, Measurement> measurements, List<String> problems) {
        public Measurement measurement(Scheme scheme) {
            return measurements.getOrDefault(scheme, Measurement.NONE);
        }

        /** The value of each scheme that has one. */
        public Map<Scheme, Double> values() {
            Map<Scheme, Double> values = new TreeMap<>();
            measurements.forEach((scheme, measurement) -> {
                if (measurement.hasValue()) {
                    values.put(scheme, measurement.value());
                }
            });
            return values;
        }

        /** The best scheme and those tied with it. */
        public List<Scheme> winners(Metric metric) {
            Map<Scheme, Double> values = values();
            DoubleSummaryStatistics range =
                    values.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
            double best = metric.higherIsBetter() ? range.getMax() : range.getMin();
            return values.entrySet().stream()
                    .filter(entry -> Math.abs(entry.getValue() - best) <= metric.tieMargin() * best)
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    /** Runs on all cores, and hands over the unfinished sweep now and then. */
    public static Sweep of(Scenario scenario, Plan plan, Progress progress, Consumer<Sweep> partial) {
        List<Scheme> schemes = new Sweep(scenario, plan, List.of()).schemes();
        Evaluator.requireAffordable(scenario, plan.goal, (double) plan.size() * schemes.size());
        if (schemes.isEmpty()) {
            throw InputException.notAllowed(
                    "metric",
                    plan.goal.metric().key() + " without MAM or MEM",
                    "one of those schemes, as only they have loading times");
        }
        Evaluator evaluator = Evaluator.of(scenario);
        int columns = plan.x.count();
        Runnable tick = progress.counter(plan.size());
        Queue<Cell> done = new ConcurrentLinkedQueue<>();
        AtomicLong reportedAt = new AtomicLong(System.nanoTime() - REPORT_NANOS);
        return new Sweep(scenario, plan, Parallel.map(plan.size(), i -> {
            double x = plan.x.value(i % columns);
            double y = plan.y.map(axis -> axis.value(i / columns)).orElse(Double.NaN);
            List<String> problems = new ArrayList<>();
            Map<Scheme, Measurement> measurements = Map.of();
            try {
                measurements = evaluator.measure(
                        plan.goal,
                        scenario.withParameters(scenario.parameters().with(plan.settings(x, y))),
                        schemes,
                        problems::add);
            } catch (InputException infeasible) {
                problems.add(infeasible.getMessage());
            }
            Cell cell = new Cell(i % columns, i / columns, x, y, measurements, List.copyOf(problems));
            done.add(cell);
            long last = reportedAt.get();
            if (System.nanoTime() - last >= REPORT_NANOS && reportedAt.compareAndSet(last, System.nanoTime())) {
                partial.accept(new Sweep(scenario, plan, List.copyOf(done)));
            }
            tick.run();
            return cell;
        }));
    }

    /** The scenario's schemes that the metric applies to. */
    public List<Scheme> schemes() {
        return scenario.schemes().stream().filter(plan.goal.metric()::appliesTo).toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(gaps());
        warnings.addAll(plan.goal.gridWarnings(scenario, measurements()));
        List<String> swept = Stream.concat(Stream.of(plan.x), plan.y.stream())
                .map(axis -> axis.parameter().key())
                .toList();
        warnings.addAll(Overrides.of(scenario, scenario.schemes()).warnings(swept));
        if (scenario.parameters().overlap().isEmpty()
                && scenario.chain().channel().isEmpty()
                && !scenario.parameters().isIdeal()) {
            cells.stream()
                    .filter(cell -> !cell.measurements.isEmpty())
                    .flatMap(cell -> scenario.parameters().with(plan.settings(cell.x, cell.y)).overlap().stream()
                            .map(overlap -> "At " + place(cell) + ": " + overlap))
                    .findFirst()
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Those of all points and schemes. */
    public List<Measurement> measurements() {
        return cells.stream()
                .flatMap(cell -> cell.measurements.values().stream())
                .toList();
    }

    /** Why some points have no value, if any. */
    public List<String> gaps() {
        List<Cell> troubled =
                cells.stream().filter(cell -> !cell.problems.isEmpty()).toList();
        if (troubled.isEmpty()) {
            return List.of();
        }
        Cell first = troubled.get(0);

        return List.of("At " + troubled.size() + " of " + plan.size()
                + " points some schemes have no value and are left out. The first is " + place(first) + ": "
                + String.join(" ", first.problems));
    }

    private String place(Cell cell) {
        return plan.settings(cell.x, cell.y).entrySet().stream()
                .map(setting ->
                        setting.getKey().key() + " = " + setting.getKey().show(setting.getValue()))
                .collect(Collectors.joining(", "));
    }
}
