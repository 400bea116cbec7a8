package org.vesilink.api;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vesilink.channel.ChannelTable;
import org.vesilink.design.Constraints;
import org.vesilink.design.DesignResult;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Optimum;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.detection.Interval;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.io.data.ChannelColumns;
import org.vesilink.io.data.DataFile;
import org.vesilink.io.data.MeasuredTrace;
import org.vesilink.io.data.TraceChoices;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.BerQuestion;
import org.vesilink.question.DescribeQuestion;
import org.vesilink.question.ErrorsQuestion;
import org.vesilink.question.EyeQuestion;
import org.vesilink.question.FitQuestion;
import org.vesilink.question.LinkQuestion;
import org.vesilink.question.NamedFigure;
import org.vesilink.question.OptimumQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.SignalsQuestion;
import org.vesilink.question.SweepQuestion;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Results;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.KeyedSettings;
import org.vesilink.scenario.MeasuredColumns;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Overlay;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.ValueSeries;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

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

    private Link(Scenario scenario, List<String> warnings, List<String> keys) {
        this.scenario = scenario;
        this.warnings = List.copyOf(warnings);
        this.keys = keys;
    }

    /** Answers a question, and turns each link's result into the library's own types. */
    private <R, T> Result<T> ask(LinkQuestion<R> question, Function<R, List<T>> values) {
        Results<R> results = question.results(scenario, new DirectSource(Purpose.TABLE));
        Supplier<Drawing> drawing = () -> draw(question);
        Map<String, Result<T>> compared = new LinkedHashMap<>();
        for (Compared<Part<R>> design : results.designParts()) {
            Part<R> part = design.result();
            compared.put(
                    design.design().name(),
                    new Values<>(values.apply(part.value().orElseThrow()), part.warnings(), Map.of(), drawing));
        }
        List<String> all = Stream.concat(warningsFor(question).stream(), results.warnings().stream())
                .distinct()
                .toList();
        return new Values<>(values.apply(results.value()), all, Collections.unmodifiableMap(compared), drawing);
    }

    /** Those about the scenario, and about the settings that a question ignores. */
    private List<String> warningsFor(Question question) {
        return Stream.concat(warnings.stream(), question.ignored(scenario).warnings(keys).stream())
                .toList();
    }

    private Drawing draw(Question question) {
        return Drawing.of(question, question.answer(scenario), warningsFor(question));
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
        OptionalDouble target = OptionalDouble.of(Goal.parseTarget("targetBer", Double.toString(targetBer)));
        Constraints constraints =
                new Constraints(target, false, DesignVariable.parse("freedoms", List.of(freedoms)), share);
        return ask(
                new OptimumQuestion(constraints),
                tuned -> tuned.optimum().best().reached() ? List.of(optimised(tuned.optimum())) : List.of());
    }

    private Optimised optimised(Optimum optimum) {
        DesignResult best = optimum.best();
        Interval bounds = best.interval().orElse(new Interval(optimum.ber(), optimum.ber()));
        return new Values.Tuned(
                new Link(optimum.scenario(), List.of(), List.of()),
                best.design().scheme().key(),
                scenario.parameters().number(Parameter.BUFFER_MOLARITY),
                best.rate(),
                optimum.ber(),
                bounds.low(),
                bounds.high(),
                optimum.batch().map(Optimum.BatchResult::reached).orElse(1.0));
    }

    /** A copy with a parameter, the bits, the preamble, the receiver or the code changed, as by {@code --set}: {@code with("distance", "3 µm")}. */
    public Link with(String key, String value) {
        List<String> more = new ArrayList<>(warnings);
        return new Link(
                KeyedSettings.apply(scenario, Map.of(key, value), more::add),
                more,
                Stream.concat(keys.stream(), Stream.of(KeyedSettings.key(key)))
                        .distinct()
                        .toList());
    }

    /** A copy that is compared with another link, under a name. That design sends this link's bits and sequences; see {@link Result#compared()}. */
    public Link compareWith(String name, Link other) {
        List<ComparedDesign> designs = new ArrayList<>(scenario.designs());
        designs.add(new ComparedDesign(name, Overlay.of(other.scenario), false));
        return new Link(scenario.withDesigns(designs), warnings, keys);
    }

    /** A copy that is compared with the ideal transmitter "switch" or "burst" under OOK. That design follows this link's other settings. */
    public Link compareWithIdeal(String transmitter) {
        return new Link(
                Comparisons.addIdeal(
                        scenario, Keyed.parse("transmitter", List.of(Keyword.SWITCH, Keyword.BURST), transmitter)),
                warnings,
                keys);
    }

    /**
     * A copy with an own channel.
     *
     * @param time in seconds, rising
     * @param absorbed the share of the molecules released at 0 that has been counted by then
     */
    public Link withChannel(String name, double[] time, double[] absorbed) {
        return withChannel(
                new ChannelTable(name, new Curve(time.clone(), absorbed.clone()), point -> "point " + (point + 1)),
                warnings);
    }

    /** The same from the first two columns of a file, as by {@code --channel}. */
    public Link withChannel(Path file) {
        List<String> more = new ArrayList<>(warnings);
        MeasuredTrace trace = DataFile.read(file).trace(ChannelColumns.withUsualColumns(TraceChoices.NONE));
        return withChannel(ChannelColumns.SHARES.toChannel(trace, more::add), more);
    }

    private Link withChannel(ChannelTable table, List<String> allWarnings) {
        return new Link(scenario.withChain(scenario.chain().withChannel(Optional.of(table))), allWarnings, keys);
    }

    /** A copy with a curve for each of up to 7 values of a parameter, as by {@code --each}. It takes the first, and compares the others. */
    public Link each(String key, String... values) {
        Parameter parameter = Parameter.byKey(key);
        return new Link(
                ValueSeries.of(
                        scenario,
                        parameter,
                        Arrays.stream(values).map(parameter::parse).toList()),
                warnings,
                keys);
    }

    /** The text of a scenario file that holds every value. */
    public String toJson() {
        return ScenarioFormat.write(scenario);
    }

    /** The proton threshold, the equilibrium and the loading times, as the one value. */
    public Result<Description> describe() {
        return ask(new DescribeQuestion(), described -> List.of(Values.Levels.of(described.modulator())));
    }

    /** One of the paper's figures or the window's charts, by its name on the command line, such as "ber". */
    public Drawing figure(String name) {
        return draw(Keyed.parse("figure", NamedFigure.ALL, name));
    }

    /**
     * A copy with one more measured trace. A name that is taken gets a number, and the very same points are not added twice.
     *
     * @param signal "protons", "ph", "released", "received" or "receivedRate"
     * @param time in seconds
     * @param values in the signal's SI unit
     */
    public Link withData(String name, String signal, double[] time, double[] values) {
        if (time.length != values.length) {
            throw new InputException("The data have " + time.length + " times, but " + values.length + " values.");
        }
        Observed shows = Keyed.parse("signal", Observed.SIGNALS, signal);
        List<String> more = new ArrayList<>(warnings);
        MeasuredColumns columns = new MeasuredColumns(
                time.clone(), "s", values.clone(), new double[0], shows.unit().symbol());
        return withData(columns.toDataset(name, shows, more::add), more);
    }

    /** The same from a file's column, by its name or number, as by {@code fit --data FILE --y COLUMN --signal NAME}. */
    public Link withData(Path file, String column, String signal) {
        Observed shows = Keyed.parse("signal", Observed.SIGNALS, signal);
        List<String> more = new ArrayList<>(warnings);
        return withData(
                DataFile.read(file).trace(TraceChoices.NONE.withY(column)).toDataset(shows, more::add), more);
    }

    private Link withData(Dataset data, List<String> allWarnings) {
        return new Link(scenario.addData(data), allWarnings, keys);
    }

    /**
     * Fits the link to all its traces against time together. The result has one value.
     *
     * @param scheme the one that drove the LED, such as "ook"
     * @param varied the keys of parameters, and any of "scale", "offset" and "delay"
     */
    public Result<Fitted> fit(String scheme, String... varied) {
        List<String> names = scenario.timeTraces().stream().map(Dataset::name).toList();
        if (names.isEmpty()) {
            throw new InputException("There is nothing to fit: add a trace with withData.");
        }
        List<Parameter> parameters = new ArrayList<>();
        List<Calibration.Term> terms = new ArrayList<>();
        for (String key : varied) {
            Keyed.find(Calibration.Term.ALL, key)
                    .ifPresentOrElse(terms::add, () -> parameters.add(Parameter.byKey(key)));
        }
        return ask(
                new FitQuestion(names, scenario.chain().scheme("scheme", scheme).key(), parameters, terms),
                fitted -> List.of(
                        Values.OfFit.of(new Link(fitted.fit().scenario(), List.of(), List.of()), fitted.fit())));
    }

    /** Sends the scenario's bits with each of its schemes. */
    public Result<Signal> transmit(int samplesPerBit) {
        return ask(
                new SignalsQuestion(Optional.of(samplesPerBit)),
                sent -> sent.traces().stream().map(Values.Run::of).toList());
    }

    /** Runs the scenario's BER study. */
    public Result<ErrorRate> berStudy() {
        return ask(
                new BerQuestion(),
                rates -> rates.study().points().stream().map(Values.Point::of).toList());
    }

    /** Sorts the errors of the study's sequences by each bit's neighbours, at the scenario's own bit duration and buffer. */
    public Result<PatternErrors> errorsByPattern() {
        return ask(
                new ErrorsQuestion(),
                patterns -> patterns.rows().stream().map(Values.OfPattern::of).toList());
    }

    /** The eye diagram of the study's first sequence: a curve for each scheme and bit. */
    public Result<EyeCurve> eye() {
        return ask(
                new EyeQuestion(),
                eye -> eye.schemes().stream().flatMap(Values.Piece::of).toList());
    }

    /**
     * Measures each scheme over one or two parameters. The metric {@code maxRate} keeps to the scenario's target BER, at first 1e-3.
     *
     * @param metric a metric's name on the command line, such as {@code "ber"} or {@code "informationRate"}
     * @param axes one or two of {@code KEY=FROM:TO:COUNT[:log]} or {@code KEY=V1,V2,…}
     */
    public Result<SweepValue> sweep(String metric, String... axes) {
        return sweep(
                new Goal(
                        Keyed.parse("metric", Metric.ALL, metric),
                        scenario.choices().targetBer()),
                axes);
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
        Sweep.Plan plan = new Sweep.Plan(
                goal,
                SweepAxis.parse("x", axes[0]),
                Arrays.stream(axes).skip(1).findFirst().map(text -> SweepAxis.parse("y", text)));
        List<String> more = new ArrayList<>(warnings);
        Arrays.stream(axes).forEach(axis -> more.addAll(SweepAxis.ambiguities(axis)));
        return new Link(scenario, more, keys)
                .ask(
                        new SweepQuestion(plan),
                        sweep -> SweepQuestion.points(sweep).stream()
                                .map(Values.Measured::of)
                                .toList());
    }
}
