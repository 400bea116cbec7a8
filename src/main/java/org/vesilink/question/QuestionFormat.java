package org.vesilink.question;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** A question as an object with one key, which names its kind. Exported figures carry it, so a released key never changes. */
public final class QuestionFormat implements Format<Question> {
    private final List<Kind<?>> kinds = List.of(
            new Kind<>("figure", NamedFigure.class, Formats.choice(NamedFigure.ALL)),
            new Kind<>("tab", TabQuestion.class, Formats.choice(TabQuestion.ALL)),
            new Kind<>("ber", BerQuestion.class, new ObjectFormat<>(new BerQuestion(), keys -> new BerQuestion())),
            new Kind<>("whyBitsFail", WhyBitsFailQuestion.class, WhyBitsFailQuestion.format()),
            new Kind<>(
                    "errors",
                    ErrorsQuestion.class,
                    new ObjectFormat<>(new ErrorsQuestion(), keys -> new ErrorsQuestion())),
            new Kind<>("whoFails", WhoFailsQuestion.class, WhoFailsQuestion.format()),
            new Kind<>("simulate", SignalsQuestion.class, SignalsQuestion.format()),
            new Kind<>("sweep", SweepQuestion.class, SweepQuestion.format()),
            new Kind<>("sensitivity", SensitivityQuestion.class, SensitivityQuestion.format()),
            new Kind<>("optimize", OptimumQuestion.class, OptimumQuestion.format()),
            new Kind<>("fit", FitQuestion.class, FitQuestion.format()),
            new Kind<>("data", DataQuestion.class, DataQuestion.format()),
            new Kind<>("link", PlayQuestion.class, PlayQuestion.format()),
            new Kind<>("message", MessageQuestion.class, MessageQuestion.format()));

    private record Kind<Q extends Question>(String key, Class<Q> type, Format<Q> format) implements Keyed {
        Object write(Question question, int version) {
            return Map.of(key, format.write(type.cast(question), version));
        }
    }

    static final Format<String> NAME = Formats.text(Schema.ofType("string"));
    static final Format<Integer> COUNTER = Formats.whole(0, Integer.MAX_VALUE);
    static final Format<Double> TARGET = Formats.of(
            Formats.NUMBER.schema(),
            (json, reading) -> Goal.parseTarget(reading.field(), json.text()),
            target -> target);
    static final Goal ANY_GOAL = new Goal(Metric.BER, Goal.USUAL_TARGET);
    static final Format<Goal> GOAL = new ObjectFormat<>(
            ANY_GOAL,
            keys -> new Goal(
                    keys.required("metric", Formats.choice(Metric.ALL), Goal::metric),
                    keys.optional("targetBer", TARGET, Goal::targetBer)));

    static <T> Format<List<T>> list(Format<T> item) {
        return ListFormat.of(item, 1, Integer.MAX_VALUE);
    }

    @Override
    public Question read(JsonValue json, Reading reading) {
        if (json.members().size() != 1) {
            throw new InputException(reading.field() + " needs exactly one of " + Keyed.list(kinds) + ".");
        }
        JsonValue member = json.members().get(0);
        return Keyed.parse(reading.field(), kinds, member.key()).format.read(member, reading);
    }

    @Override
    public Object write(Question question, int version) {
        return kinds.stream()
                .filter(kind -> kind.type.isInstance(question))
                .findFirst()
                .orElseThrow()
                .write(question, version);
    }

    @Override
    public Schema schema() {
        Map<String, Schema> byKey = new LinkedHashMap<>();
        kinds.forEach(kind -> byKey.put(kind.key, kind.format.schema()));
        return Schema.object(byKey);
    }
}
