package org.vesilink.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.vesilink.design.Constraints;
import org.vesilink.design.DesignVariable;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.chart.NamedFigure;
import org.vesilink.figure.question.BerQuestion;
import org.vesilink.figure.question.DataQuestion;
import org.vesilink.figure.question.FitQuestion;
import org.vesilink.figure.question.MessageQuestion;
import org.vesilink.figure.question.NamedQuestion;
import org.vesilink.figure.question.OptimumQuestion;
import org.vesilink.figure.question.PlayQuestion;
import org.vesilink.figure.question.Question;
import org.vesilink.figure.question.SensitivityQuestion;
import org.vesilink.figure.question.SignalsQuestion;
import org.vesilink.figure.question.SweepQuestion;
import org.vesilink.figure.question.TabQuestion;
import org.vesilink.figure.question.WhoFailsQuestion;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Limits;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** What a figure shows, as an object with one key, which names the kind of question. Each kind is declared once, in {@link #KINDS}. */
public final class QuestionFormat implements Format<Question> {

    private static final Format<String> NAME = Formats.text(Schema.ofType("string"));
    private static final Format<Parameter> PARAMETER = Formats.choice(Parameter.ALL);
    private static final Format<Double> TARGET = Formats.of(
            Formats.NUMBER.schema(),
            (json, reading) -> Goal.parseTarget(reading.field(), json.text()),
            target -> target);
    private static final Format<Integer> COUNTER = Formats.whole(0, Integer.MAX_VALUE);

    private static final Goal ANY_GOAL = new Goal(Metric.BER, Goal.USUAL_TARGET);
    private static final SweepAxis ANY_AXIS = SweepAxis.usual(Parameter.BIT_DURATION, 2);

    private static final Format<Goal> GOAL = new ObjectFormat<>(
            ANY_GOAL,
            keys -> new Goal(
                    keys.required("metric", Formats.choice(Metric.ALL), Goal::metric),
                    keys.optional("targetBer", TARGET, Goal::targetBer)));

    private static final Format<SweepAxis> AXIS = new ObjectFormat<>(
            ANY_AXIS,
            keys -> new SweepAxis(
                    keys.required("parameter", PARAMETER, SweepAxis::parameter),
                    keys.required("from", Formats.NUMBER, SweepAxis::from),
                    keys.required("to", Formats.NUMBER, SweepAxis::to),
                    keys.required("count", Formats.whole(1, Limits.SWEEP_STEPS), SweepAxis::count),
                    keys.required("log", Formats.TRUTH, SweepAxis::log)));

    private static final List<Kind<?>> KINDS = List.of(
            new Kind<>(
                    "figure",
                    NamedQuestion.class,
                    Formats.choice(NamedFigure.ALL).as(NamedQuestion::new, NamedQuestion::figure)),
            new Kind<>("tab", TabQuestion.class, Formats.choice(TabQuestion.ALL)),
            new Kind<>("ber", BerQuestion.class, new ObjectFormat<>(new BerQuestion(), keys -> new BerQuestion())),
            new Kind<>("whoFails", WhoFailsQuestion.class, whoFails()),
            new Kind<>("simulate", SignalsQuestion.class, simulate()),
            new Kind<>("sweep", SweepQuestion.class, sweep()),
            new Kind<>("sensitivity", SensitivityQuestion.class, sensitivity()),
            new Kind<>(
                    "optimize",
                    OptimumQuestion.class,
                    optimize().as(OptimumQuestion::new, OptimumQuestion::constraints)),
            new Kind<>("fit", FitQuestion.class, fit()),
            new Kind<>("data", DataQuestion.class, data()),
            new Kind<>("link", PlayQuestion.class, link()),
            new Kind<>("message", MessageQuestion.class, message()));

    private record Kind<Q extends Question>(String key, Class<Q> type, Format<Q> format) implements Keyed {
        Object write(Question question, int version) {
            return Map.of(key, format.write(type.cast(question), version));
        }
    }

    private static Format<WhoFailsQuestion> whoFails() {
        return new ObjectFormat<>(
                WhoFailsQuestion.USUAL,
                keys -> new WhoFailsQuestion(
                        keys.onlyIfSet(
                                "factor", Formats.choice(Parameter.FACTORS).optional(), WhoFailsQuestion::factor),
                        keys.optional("targetBer", TARGET, WhoFailsQuestion::targetBer)));
    }

    private static Format<SignalsQuestion> simulate() {
        return new ObjectFormat<>(
                new SignalsQuestion(Optional.empty()),
                keys -> new SignalsQuestion(keys.onlyIfSet(
                        "samplesPerBit", Formats.whole(1, Limits.SAMPLES).optional(), SignalsQuestion::samplesPerBit)));
    }

    private static Format<SweepQuestion> sweep() {
        return new ObjectFormat<>(
                new SweepQuestion(
                        new Sweep.Plan(ANY_GOAL, ANY_AXIS, Optional.empty()), Optional.empty(), Optional.empty()),
                keys -> new SweepQuestion(
                        new Sweep.Plan(
                                keys.required(
                                        "goal", GOAL, sweep -> sweep.plan().goal()),
                                keys.required("x", AXIS, sweep -> sweep.plan().x()),
                                keys.onlyIfSet(
                                        "y",
                                        AXIS.optional(),
                                        sweep -> sweep.plan().y())),
                        keys.onlyIfSet("mapped", NAME.optional(), SweepQuestion::mapped),
                        keys.onlyIfSet("only", NAME.optional(), SweepQuestion::only)));
    }

    private static Format<SensitivityQuestion> sensitivity() {
        return new ObjectFormat<>(
                new SensitivityQuestion(ANY_GOAL, ""),
                keys -> new SensitivityQuestion(
                        keys.required("goal", GOAL, SensitivityQuestion::goal),
                        keys.required("scheme", NAME, SensitivityQuestion::scheme)));
    }

    private static Format<Constraints> optimize() {
        Format<OptionalDouble> target = TARGET.as(OptionalDouble::of, OptionalDouble::orElseThrow);
        Format<Set<DesignVariable>> freedoms = list(Formats.choice(DesignVariable.ALL))
                .as(Set::copyOf, set -> set.stream().sorted().toList());
        return new ObjectFormat<>(
                new Constraints(OptionalDouble.empty(), false, Set.of()),
                keys -> new Constraints(
                        keys.onlyIfSet("targetBer", target, Constraints::targetBer),
                        keys.onlyIfSet("allowPreload", Formats.TRUTH, Constraints::allowPreload),
                        keys.onlyIfSet("allow", freedoms, Constraints::variables),
                        keys.onlyIfSet(
                                "yield",
                                Formats.quantity(Unit.NONE, 0.01, 0.99)
                                        .as(OptionalDouble::of, OptionalDouble::orElseThrow),
                                Constraints::yieldShare)));
    }

    private static Format<FitQuestion> fit() {
        return new ObjectFormat<>(
                new FitQuestion(List.of(), "", List.of(), List.of()),
                keys -> new FitQuestion(
                        keys.required("data", list(NAME), FitQuestion::data),
                        keys.required("scheme", NAME, FitQuestion::scheme),
                        keys.required("vary", list(PARAMETER), FitQuestion::varied),
                        keys.onlyIfSet("free", list(Formats.choice(Calibration.Term.ALL)), FitQuestion::free)));
    }

    private static Format<DataQuestion> data() {
        return new ObjectFormat<>(
                new DataQuestion(List.of(), ""),
                keys -> new DataQuestion(
                        keys.required("data", list(NAME), DataQuestion::data),
                        keys.required("scheme", NAME, DataQuestion::scheme)));
    }

    private static Format<PlayQuestion> link() {
        return new ObjectFormat<>(
                new PlayQuestion(List.of(), 0),
                keys -> new PlayQuestion(
                        keys.required("players", list(NAME), PlayQuestion::players),
                        keys.onlyIfSet("redraws", COUNTER, PlayQuestion::redraws)));
    }

    private static Format<MessageQuestion> message() {
        return new ObjectFormat<>(
                new MessageQuestion("", 1),
                keys -> new MessageQuestion(
                        keys.required("text", NAME, MessageQuestion::text),
                        keys.optional("attempt", COUNTER, MessageQuestion::attempt)));
    }

    private static <T> Format<List<T>> list(Format<T> item) {
        return ListFormat.of(item, 1, Integer.MAX_VALUE);
    }

    @Override
    public Question read(JsonValue json, Reading reading) {
        if (json.members().size() != 1) {
            throw new InputException(reading.field() + " needs exactly one of " + Keyed.list(KINDS) + ".");
        }
        JsonValue member = json.members().get(0);
        return Keyed.parse(reading.field(), KINDS, member.key()).format.read(member, reading);
    }

    @Override
    public Object write(Question question, int version) {
        return KINDS.stream()
                .filter(kind -> kind.type.isInstance(question))
                .findFirst()
                .orElseThrow()
                .write(question, version);
    }

    @Override
    public Schema schema() {
        Map<String, Schema> kinds = new LinkedHashMap<>();
        KINDS.forEach(kind -> kinds.put(kind.key, kind.format.schema()));
        return Schema.object(kinds);
    }
}
