package org.vesilink.api;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vesilink.design.Constraints;
import org.vesilink.design.DesignResult;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimiser;
import org.vesilink.design.Optimum;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.detection.Interval;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Overlay;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;

/**
 * A scenario, and the questions that can be asked of it. It is immutable and safe to share between threads.
 *
 * <p>All numbers are in SI units. Bad input throws {@link IllegalArgumentException}, with a message that names the
 * field and what is allowed. A study uses all cores; interrupting its thread ends it with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Link {
    private final Scenario scenario;

    /** The warnings about the text that the scenario was read from, and the keys that were set by name. */
    private final List<String> warnings;

    private final List<String> keys;

    private record Answer<T>(List<T> values, List<String> warnings, Map<String, Result<T>> compared)
            implements Result<T> {
        Answer(List<T> values, List<String> warnings) {
            this(values, warnings, Map.of());
        }
    }

    private record Point(
            String scheme,
            double bufferMolarity,
            double rate,
            double ber,
            double low,
            double high,
            double ber10,
            double ber90)
            implements ErrorRate {}

    private record Tuned(
            Link link,
            String scheme,
            double bufferMolarity,
            double rate,
            double ber,
            double low,
            double high,
            double yieldShare)
            implements Optimised {}

    private record Measured(String scheme, double x, double y, double value, double low, double high)
            implements SweepValue {
        static Measured of(Sweep.Cell cell, Scheme scheme) {
            double value = cell.measurement(scheme).value();
            Interval bounds = cell.measurement(scheme).interval().orElse(new Interval(value, value));
            return new Measured(scheme.key(), cell.x(), cell.y(), value, bounds.low(), bounds.high());
        }
    }

    private record Run(
            String scheme,
            double[] time,
            int[] led,
            double[] protons,
            double[] cargo,
            double[] released,
            double[] received,
            double[] receivedRate)
            implements Signal {}

    private Link(Scenario scenario, List<String> warnings, List<String> keys) {
        this.scenario = scenario;
        this.warnings = List.copyOf(warnings);
        this.keys = keys;
    }

    private List<String> allWarnings(Overrides overrides, List<String> own) {
        return Stream.of(warnings, overrides.warnings(keys), own)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The paper's parameters, and the standard study. */
    public static Link defaults() {
        return new Link(Scenario.DEFAULT, List.of(), List.of());
    }

    /** Reads a scenario file, or the scenario inside an exported figure. */
    public static Link open(Path file) {
        ScenarioFiles.Opened opened = ScenarioFiles.open(file);
        return new Link(opened.scenario(), opened.warnings(), List.of());
    }

    /** Reads a scenario from the text of a scenario file. */
    public static Link parse(String json) {
        List<String> warnings = new ArrayList<>();
        return new Link(ScenarioFormat.parse(json, warnings::add), warnings, List.of());
    }

    /** A copy with the keys of a scenario file's text overlaid on it, such as {@code ownSchemes} or a codebook. */
    public Link withJson(String json) {
        List<String> more = new ArrayList<>(warnings);
        return new Link(
                ScenarioFormat.read(JsonValue.parse(json.getBytes(StandardCharsets.UTF_8)), scenario, more::add),
                more,
                keys);
    }

    /**
     * Finds the design with the highest rate that keeps to a target BER. The result has one value, or none if no design does.
     *
     * @param freedoms any of "rules", "preamble", "receiver" and "code"
     */
    public Result<Optimised> optimize(double targetBer, String... freedoms) {
        return optimize(targetBer, OptionalDouble.empty(), freedoms);
    }

    /** The same, where a share of a batch's transmitters, such as 0.9, must keep to the target. */
    public Result<Optimised> optimizeForYield(double targetBer, double share, String... freedoms) {
        return optimize(targetBer, OptionalDouble.of(Goal.parseYield("share", Double.toString(share))), freedoms);
    }

    private Result<Optimised> optimize(double targetBer, OptionalDouble share, String... freedoms) {
        Optimum optimum = Optimiser.optimise(
                scenario,
                new Constraints(
                        OptionalDouble.of(Goal.parseTarget("targetBer", Double.toString(targetBer))),
                        false,
                        DesignVariable.parse("freedoms", List.of(freedoms)),
                        share),
                Progress.NONE);
        return new Answer<>(
                Stream.of(optimum.best())
                        .filter(DesignResult::reached)
                        .<Optimised>map(best -> new Tuned(
                                new Link(optimum.scenario(), List.of(), List.of()),
                                best.design().scheme().key(),
                                scenario.parameters().number(Parameter.BUFFER_MOLARITY),
                                best.rate(),
                                optimum.ber(),
                                best.interval().map(Interval::low).orElse(optimum.ber()),
                                best.interval().map(Interval::high).orElse(optimum.ber()),
                                optimum.batch()
                                        .map(Optimum.BatchResult::reached)
                                        .orElse(1.0)))
                        .toList(),
                allWarnings(Overrides.NONE, optimum.warnings()));
    }

    /** A copy with a parameter, the bits, the preamble, the receiver or the code changed, as by {@code --set}: {@code with("distance", "3 µm")}. */
    public Link with(String key, String value) {
        List<String> more = new ArrayList<>(warnings);
        return new Link(
                scenario.withSettings(Map.of(key, value), more::add),
                more,
                Stream.concat(keys.stream(), Stream.of(Scenario.settingKey(key)))
                        .distinct()
                        .toList());
    }

    /** A copy that is compared with another link, under a name. That design sends this link's bits and sequences; see {@link Result#compared()}. */
    public Link compareWith(String name, Link other) {
        List<ComparedDesign> designs = new ArrayList<>(scenario.designs());
        designs.add(new ComparedDesign(name, Overlay.of(other.scenario), false));
        return new Link(scenario.withDesigns(designs), warnings, keys);
    }

    /** This link's answer to a question, with those of its compared designs. */
    private <T> Result<T> withDesigns(Function<Link, Result<T>> question) {
        Result<T> own = question.apply(this);
        List<String> all = new ArrayList<>(own.warnings());
        Map<String, Result<T>> compared = new LinkedHashMap<>();
        for (Compared<Result<T>> design :
                Compared.all(scenario, alone -> question.apply(new Link(alone, List.of(), List.of())), all::add)) {
            compared.put(design.design().name(), design.result());
        }
        return new Answer<>(own.values(), List.copyOf(all), Collections.unmodifiableMap(compared));
    }

    /** The text of a scenario file that holds every value. */
    public String toJson() {
        return ScenarioFormat.write(scenario);
    }

    /** Sends the scenario's bits with each of its schemes. */
    public Result<Signal> transmit(int samplesPerBit) {
        return withDesigns(link -> link.transmitAlone(samplesPerBit));
    }

    private Result<Signal> transmitAlone(int samplesPerBit) {
        Transmission sent = Transmission.of(scenario, samplesPerBit);
        return new Answer<>(
                sent.traces().stream()
                        .<Signal>map(t -> new Run(
                                t.scheme().key(),
                                t.time(),
                                t.led(),
                                t.protons(),
                                t.cargo(),
                                t.released(),
                                t.received(),
                                t.receivedRate()))
                        .toList(),
                allWarnings(Overrides.of(scenario, scenario.schemes()), sent.warnings()));
    }

    /** Runs the scenario's BER study. */
    public Result<ErrorRate> berStudy() {
        return withDesigns(Link::berStudyAlone);
    }

    private Result<ErrorRate> berStudyAlone() {
        BerStudy study = BerStudy.of(scenario);
        return new Answer<>(
                study.points().stream()
                        .<ErrorRate>map(p -> new Point(
                                p.scheme().key(),
                                p.bufferMolarity(),
                                p.rate(),
                                p.ber(),
                                p.bounds().low(),
                                p.bounds().high(),
                                p.percentiles().low(),
                                p.percentiles().high()))
                        .toList(),
                allWarnings(Overrides.of(scenario, scenario.schemes()).inStudy(scenario), study.warnings()));
    }

    /**
     * Measures each scheme over one or two parameters. The metric {@code maxRate} keeps to a BER of 1e-3.
     *
     * @param metric a metric's name on the command line, such as {@code "ber"} or {@code "informationRate"}
     * @param axes one or two of {@code KEY=FROM:TO:COUNT[:log]}
     */
    public Result<SweepValue> sweep(String metric, String... axes) {
        return sweep(new Goal(Keyed.parse("metric", Metric.ALL, metric), Goal.USUAL_TARGET), axes);
    }

    /** Sweeps the highest rate that keeps to a target BER. */
    public Result<SweepValue> sweepMaxRate(double targetBer, String... axes) {
        return sweep(new Goal(Metric.MAX_RATE, Goal.parseTarget("targetBer", Double.toString(targetBer))), axes);
    }

    /** Sweeps the share of a batch's transmitters that keeps to a target BER. */
    public Result<SweepValue> sweepYield(double targetBer, String... axes) {
        return sweep(new Goal(Metric.YIELD, Goal.parseTarget("targetBer", Double.toString(targetBer))), axes);
    }

    private Result<SweepValue> sweep(Goal goal, String... axes) {
        if (axes.length < 1 || axes.length > 2) {
            throw InputException.notAllowed("axes", Integer.toString(axes.length), "one or two");
        }
        return axes.length == 1 ? withDesigns(link -> link.sweepAlone(goal, axes)) : sweepAlone(goal, axes);
    }

    private Result<SweepValue> sweepAlone(Goal goal, String... axes) {
        Sweep sweep = Sweep.of(
                scenario,
                new Sweep.Plan(
                        goal,
                        SweepAxis.parse("x", axes[0]),
                        Arrays.stream(axes).skip(1).findFirst().map(text -> SweepAxis.parse("y", text))),
                Progress.NONE,
                partial -> {});
        return new Answer<>(
                sweep.cells().stream()
                        .flatMap(cell ->
                                cell.values().keySet().stream().<SweepValue>map(scheme -> Measured.of(cell, scheme)))
                        .toList(),
                allWarnings(
                        sweep.plan().overrides(scenario),
                        Stream.concat(
                                        Arrays.stream(axes).flatMap(axis -> SweepAxis.ambiguities(axis).stream()),
                                        sweep.warnings().stream())
                                .toList()));
    }
}
