package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.PatternCharts;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.ObjectFormat;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.ErrorPatterns;
import org.vesilink.study.Eye;

/**
 * One scheme's errors by pattern, beside its eye diagram.
 *
 * @param player the key of a {@link Player}
 * @param chosen the pattern to pick out in both charts
 */
public record WhyBitsFailQuestion(String player, Optional<Neighbourhood> chosen) implements Question {
    static Format<WhyBitsFailQuestion> format() {
        return new ObjectFormat<>(
                new WhyBitsFailQuestion("", Optional.empty()),
                keys -> new WhyBitsFailQuestion(
                        keys.required("player", QuestionFormat.NAME, WhyBitsFailQuestion::player),
                        keys.onlyIfSet(
                                "pattern", Formats.choice(Neighbourhood.ALL).optional(), WhyBitsFailQuestion::chosen)));
    }

    /** A computation on a player's link. Its result still belongs to the whole scenario, which an export carries. */
    private record OfPlayer<R>(Computation<R> computation, Scenario playing) implements Computation<R> {
        @Override
        public String name() {
            return computation.name();
        }

        @Override
        public Object kind() {
            return computation.kind();
        }

        @Override
        public Pace pace() {
            return computation.pace();
        }

        @Override
        public Overrides ignored(Scenario link) {
            return computation.ignored(link);
        }

        @Override
        public R compute(Scenario link, Work<R> work) {
            return computation.compute(playing, work);
        }

        @Override
        public List<String> warnings(R result) {
            return computation.warnings(result);
        }
    }

    private <R> Part<R> get(Computation<R> computation, Scenario scenario, Source source) {
        return source.get(
                new OfPlayer<>(computation, Player.required(scenario, player).scenario()), Subject.own(scenario));
    }

    public Part<ErrorPatterns> patterns(Scenario scenario, Source source) {
        return get(new ErrorsQuestion(), scenario, source);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return new ErrorsQuestion().ignored(Player.findOrFirst(scenario, player).scenario());
    }

    @Override
    public Answer answer(Scenario scenario, Source source) {
        Part<ErrorPatterns> patterns = patterns(scenario, source);
        Part<Eye> eye = get(new EyeQuestion(), scenario, source);
        List<Panel> left = patterns.value()
                .map(known -> source.remember(
                        List.of(this, Topic.ERRORS),
                        List.of(known),
                        () -> named(PatternCharts.shares(known, chosen), scenario)))
                .orElse(List.of());
        List<Panel> right = eye.value()
                .map(known -> source.remember(
                        List.of(this, Topic.EYE),
                        List.of(known),
                        () -> named(PatternCharts.eyes(known, chosen), scenario)))
                .orElse(List.of());
        Figure both =
                left.isEmpty() || right.isEmpty() ? Figure.NONE : new Figure("Why bits fail", List.of(left, right));
        return Answer.joined(
                both, List.of(Answer.of(Figure.row("", left), patterns), Answer.of(Figure.row("", right), eye)));
    }

    /** A compared design's charts have its name. */
    private List<Panel> named(List<Panel> panels, Scenario scenario) {
        Player playing = Player.required(scenario, player);
        String scheme = Tag.of(playing.scheme()).label();
        return panels.stream()
                .map(panel -> panel.title().startsWith(scheme)
                        ? panel.withTitle(playing.label() + panel.title().substring(scheme.length()))
                        : panel)
                .toList();
    }
}
