package org.vesilink.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.coding.SentBits;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.PatternCharts;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.Answer;
import org.vesilink.question.Player;
import org.vesilink.question.Question;
import org.vesilink.question.WhyBitsFailQuestion;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.ErrorPatterns;
import org.vesilink.support.Keyed;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;
import org.vesilink.ui.session.Workbench;

/** Why bits fail: one scheme's errors by pattern and its eye diagram, with a sentence on what helps. */
public final class WhyViewModel {
    /** It warms the vesicle, and leaves the receiver a quiet bit before the data. */
    private static final SentBits PREAMBLE = new SentBits("10");

    public final FigureViewModel figure = new FigureViewModel(Topic.ERRORS);

    /** The key of a {@link Player}; one that the scenario lacks stands for its first chosen scheme. */
    public final ObjectProperty<String> player;

    public final ObjectProperty<Optional<Neighbourhood>> chosen;
    public final StringProperty finding = new SimpleStringProperty("");

    /** What this view assumes, beyond the notices of the read-out. */
    final StringProperty remark = new SimpleStringProperty("");

    private final Workbench bench;
    private final BiConsumer<Scheme, Neighbourhood> startRule;
    private List<Scheme> scenarioSchemes = List.of();

    /** {@code startRule} opens the scheme editor on a rule for a pattern. */
    public WhyViewModel(Workbench bench, BiConsumer<Scheme, Neighbourhood> startRule) {
        this.bench = bench;
        this.startRule = startRule;
        player = bench.display().settings.of("");
        chosen = bench.display().settings.of(Optional.empty());
        Watch.now(
                this::adoptSchemes,
                bench.session().scenarioProperty(),
                bench.display().settings.resetsProperty());
        Watch.later(() -> chosen.set(Optional.empty()), bench.display().lessonCharts);
        figure.withEditsOf(bench.session());
        bench.results().follow(bench.display().showing(Page.WHY), this::show, player, chosen);
    }

    /** The view follows the side panel: to a scheme that is switched on, and away from one that is switched off. */
    private void adoptSchemes() {
        List<Scheme> schemes = bench.scenario().schemes();
        List<Scheme> added = schemes.stream()
                .filter(scheme -> Keyed.find(scenarioSchemes, scheme.key()).isEmpty())
                .toList();
        boolean removed = Keyed.find(scenarioSchemes, player.get()).isPresent()
                && Keyed.find(schemes, player.get()).isEmpty();
        scenarioSchemes = schemes;
        if (added.size() == 1) {
            player.set(added.get(0).key());
        } else if (removed || player.get().isEmpty()) {
            player.set(schemes.get(0).key());
        }
    }

    private Player playing() {
        Scenario scenario = bench.scenario();
        return Player.find(scenario, player.get())
                .orElseGet(() ->
                        Player.findOrFirst(scenario, scenario.schemes().get(0).key()));
    }

    public WhyBitsFailQuestion question() {
        return new WhyBitsFailQuestion(playing().key(), chosen.get());
    }

    private void show(Source source) {
        WhyBitsFailQuestion question = question();
        Answer answer = question.answer(bench.scenario(), source);
        figure.show(question, answer);
        finding.set(question.patterns(bench.scenario(), source).value().stream()
                .flatMap(patterns -> patterns.schemes().stream())
                .map(ErrorPatterns.OfScheme::finding)
                .findFirst()
                .orElse(""));
        List<String> remarks = new ArrayList<>(answer.warnings());
        remarks.removeAll(bench.results().summary().notices(true, false));
        remark.set(Wording.of(String.join(" ", remarks)));
    }

    /** Sets the view up as an exported figure had it. */
    public Question ask(WhyBitsFailQuestion asked) {
        player.set(asked.player());
        chosen.set(asked.chosen());
        return question();
    }

    /** A click on a row of the errors chooses its pattern, and a second one takes that back. */
    public void click(Panel chart, double y) {
        if (chart.topic() == Topic.ERRORS) {
            Optional<Neighbourhood> pattern = PatternCharts.patternAt(y);
            chosen.set(pattern.equals(chosen.get()) ? Optional.empty() : pattern);
        }
    }

    /** The words of the button that acts on the chosen pattern; empty if there is nothing to do. A compared design cannot be edited. */
    public String offer() {
        boolean editable = Keyed.find(
                        bench.scenario().chain().allSchemes(), playing().key())
                .isPresent();
        return chosen.get()
                .filter(pattern -> editable)
                .map(pattern -> pattern.equals(Neighbourhood.FIRST_ONE)
                        ? "Send the preamble " + PREAMBLE.digits()
                        : "Start a rule for " + pattern.key())
                .orElse("");
    }

    /** No rule can tell the first 1 from a later one, so that gets a preamble. */
    public void acceptOffer() {
        Neighbourhood pattern = chosen.get().orElseThrow();
        if (pattern.equals(Neighbourhood.FIRST_ONE)) {
            bench.session().edit(scenario -> scenario.withChain(scenario.chain().withPreamble(PREAMBLE)));
            chosen.set(Optional.empty());
        } else {
            startRule.accept(playing().scheme(), pattern);
        }
    }
}
