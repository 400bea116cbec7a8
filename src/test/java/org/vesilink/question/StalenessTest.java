package org.vesilink.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vesilink.design.Constraints;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSize;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Inputs;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.question.table.Audience;
import org.vesilink.scenario.Scenario;

/** Each key of a scenario is changed in turn: a question's answer must then be the same, or be marked stale. */
class StalenessTest {
    private static final Scenario BASE = ScenarioFormat.parse("""
            {"schemes": ["ook", "mam"], "bits": "0110", "parameters": {"bitDuration": 3},
             "ber": {"rates": [0.3, 0.6], "sequenceCount": 2, "sequenceLength": 16, "trials": 20},
             "data": [{"name": "run", "signal": "protons", "unit": "uM", "x": [1, 2, 4, 5, 6, 8], "y": [0.4, 0.5, 2, 2.4, 2.7, 2.8]}]}""");

    private static final Map<String, String> SETTINGS = Map.of(
            "bits",
            "1011",
            "schemes",
            "mem",
            "preamble",
            "10",
            "code",
            "manchester",
            "receiver",
            "feedback",
            "countThreshold",
            "common",
            "samples",
            "2",
            "back",
            "1",
            "ahead",
            "2",
            "iterations",
            "2");

    private static final List<String> SECTIONS = List.of(
            "{'ber': {'rates': [0.5]}}",
            "{'ber': {'bufferMolarities': [3]}}",
            "{'ber': {'sequenceLength': 12}}",
            "{'ber': {'sequenceCount': 3}}",
            "{'ber': {'seed': 9}}",
            "{'ber': {'sequences': ['0100111']}}",
            "{'ber': {'noise': 'poisson'}}",
            "{'ber': {'method': 'monte-carlo'}}",
            "{'ber': {'trials': 7}}",
            "{'ownSchemes': [{'name': 'half', 'rules': [{'bits': '[1]', 'on': [['0%', '50%']]}]}]}",
            "{'channel': {'time': [0.5, 1, 4], 'absorbed': [0.02, 0.1, 0.11]}}",
            "{'compare': [{'name': 'Far', 'parameters': {'distance': '3 um'}}]}",
            "{'data': [{'name': 'run', 'signal': 'protons', 'unit': 'uM', 'x': [1, 2, 4, 5, 6, 9], 'y': [0.4, 0.5, 1, 2, 2.2, 2.3]}]}");

    static Stream<Question> questions() {
        SweepAxis buffers = new SweepAxis(Parameter.BUFFER_MOLARITY, 0, 10, 2, false);
        Stream<Question> sweeps = Metric.ALL.stream()
                .map(metric -> new SweepQuestion(new Sweep.Plan(new Goal(metric, 0.1), buffers, Optional.empty())));
        Stream<Question> others = Stream.of(
                new DescribeQuestion(),
                new SignalsQuestion(Optional.of(2)),
                new BerQuestion(),
                new SensitivityQuestion(new Goal(Metric.MOLECULES, Goal.USUAL_TARGET), "ook"),
                new OptimumQuestion(new Constraints(OptionalDouble.empty(), false, Set.of())),
                new FitQuestion(List.of("run"), "ook", List.of(Parameter.PUMP_RATE), List.of()),
                new DataQuestion(List.of("run"), "ook"),
                new PlayQuestion(List.of("ook"), 0),
                new WhyBitsFailQuestion("mam", Optional.of(Neighbourhood.FIRST_ONE)),
                new MessageQuestion("Hi", 1));
        return Stream.of(NamedFigure.ALL.stream(), TabQuestion.ALL.stream(), sweeps, others)
                .flatMap(each -> each);
    }

    private static Map<String, Scenario> changes() {
        Map<String, Scenario> changes = new LinkedHashMap<>();
        Parameter.ALL.forEach(parameter -> changes.put(
                parameter.key(), BASE.withParameters(BASE.parameters().with(parameter, otherValue(parameter)))));
        SETTINGS.forEach((key, text) -> changes.put(key, BASE.withSettings(Map.of(key, text))));
        SECTIONS.forEach(json ->
                changes.put(json, ScenarioFormat.read(JsonValue.parse(json.getBytes(StandardCharsets.UTF_8)), BASE)));
        return changes;
    }

    private static Value otherValue(Parameter parameter) {
        Value present = BASE.parameters().get(parameter);
        if (!parameter.takesNumbers()) {
            return parameter.keywords().stream()
                    .filter(word -> word != present)
                    .findFirst()
                    .orElseThrow();
        }
        boolean scalable = present instanceof Value.Amount amount
                && amount.si() > 0
                && Double.isFinite(amount.si())
                && parameter != Parameter.VESICLES;
        return new Value.Amount(
                scalable
                        ? 0.9 * BASE.parameters().number(parameter)
                        : parameter.nearest(parameter.range().valueAt(0.3)));
    }

    @Test
    void everyKeyIsAmongTheChanges() {
        Set<String> changed = new HashSet<>();
        changes()
                .values()
                .forEach(other -> other.values().forEach((key, value) -> {
                    if (!value.equals(BASE.values().get(key))) {
                        changed.add(key);
                    }
                }));
        assertThat(changed).isEqualTo(BASE.values().keySet());
        assertThat(changes().values())
                .allMatch(other -> !other.values().equals(BASE.values())
                        || !other.designs().isEmpty());
    }

    /** The figure's numbers, and the table. */
    private static String content(Answer answer) {
        byte[] drawn =
                FigureFiles.render(answer.figure(), Scenario.DEFAULT, ExportFormat.CSV, PageSize.ONE_COLUMN.page());
        return new String(drawn, StandardCharsets.UTF_8)
                + answer.table().of(Audience.PROGRAM).separated(",");
    }

    /** The side panel greys these settings out. */
    @ParameterizedTest
    @EnumSource(names = {"HILL", "BUFFER", "BOUNDS", "TIMING", "RECEIVED", "BER", "ERRORS", "EYE", "CHANNEL"})
    void whatAPapersFigureIgnoresLeavesItAsItIs(NamedFigure figure) {
        String before = content(figure.answer(BASE));
        Map<String, Scenario> ignored = changes();
        ignored.keySet().retainAll(figure.ignored(BASE).reasons().keySet());
        assertThat(ignored)
                .isNotEmpty()
                .allSatisfy((key, changed) ->
                        assertThat(content(figure.answer(changed))).as(key).isEqualTo(before));
    }

    /** The window keeps its results while their inputs are the same, and puts the answer together anew. */
    @ParameterizedTest
    @MethodSource("questions")
    void keptResultsGiveTheSameAnswerAsNewOnes(Question question) {
        Map<Inputs, Part<?>> kept = new HashMap<>();
        Source keeping = new Source() {
            private final Source direct = new DirectSource(Purpose.FIGURE);

            @Override
            public Purpose purpose() {
                return Purpose.FIGURE;
            }

            @Override
            @SuppressWarnings("unchecked")
            public <R> Part<R> get(Computation<R> computation, Subject subject) {
                Part<R> known = (Part<R>) kept.computeIfAbsent(
                        computation.inputs(subject.link()), key -> direct.get(computation, subject));
                return new Part<>(
                        known.name(), known.value(), known.warnings(), subject.link(), true, true, known.work(), "");
            }
        };
        question.answer(BASE, keeping);
        List<Inputs> before = question.dependencies(BASE);
        assertThat(kept.keySet()).containsExactlyInAnyOrderElementsOf(Set.copyOf(before));
        changes().forEach((key, changed) -> {
            boolean stale = !question.dependencies(changed).equals(before);
            if (!stale) {
                assertThat(content(question.answer(changed, keeping)))
                        .as(key)
                        .isEqualTo(content(question.answer(changed)));
            }
        });
    }
}
