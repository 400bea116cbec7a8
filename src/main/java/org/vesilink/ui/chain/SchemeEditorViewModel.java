package org.vesilink.ui.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.vesilink.io.Example;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.modulation.Rule;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.support.Keyed;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** Edits the scenario's own schemes. Every change is a step of the scenario's history. */
public final class SchemeEditorViewModel {
    /** The index of the own scheme being edited. */
    final ObjectProperty<Integer> selected;

    final FieldViewModel name;
    private final Workbench bench;
    private final List<RuleFields> fields = new ArrayList<>();

    /** One rule's pattern and its stretches of light, as text. */
    record RuleFields(FieldViewModel bits, FieldViewModel on) {}

    SchemeEditorViewModel(Workbench bench) {
        this.bench = bench;
        selected = bench.display().settings.of(0);
        name = field(Scheme::name, (scheme, typed) -> Scheme.own(typed.strip(), scheme.rules(), 0));
    }

    private int index(Scenario scenario) {
        return Math.min(selected.get(), scenario.chain().ownSchemes().size() - 1);
    }

    private Optional<Scheme> scheme(Scenario scenario) {
        return index(scenario) < 0
                ? Optional.empty()
                : Optional.of(scenario.chain().ownSchemes().get(index(scenario)));
    }

    Optional<Scheme> scheme() {
        return scheme(bench.scenario());
    }

    List<Scheme> ownSchemes() {
        return bench.scenario().chain().ownSchemes();
    }

    /** An edited scheme is shown in the charts, under whatever name it now has. */
    private Scenario change(Scenario scenario, UnaryOperator<Scheme> edit) {
        List<Scheme> own = new ArrayList<>(scenario.chain().ownSchemes());
        int index = index(scenario);
        own.set(index, edit.apply(own.get(index)));
        Chain chain = scenario.chain().withOwnSchemes(own);
        return scenario.withChain(chain)
                .withSchemes(scenario.schemes().stream()
                        .map(old -> chain.allSchemes().get(old.slot()))
                        .toList())
                .including(chain.ownSchemes().get(index));
    }

    private FieldViewModel field(Function<Scheme, String> show, BiFunction<Scheme, String, Scheme> apply) {
        FieldViewModel field = FieldViewModel.of(
                bench.session(),
                scenario -> scheme(scenario).map(show).orElse(""),
                (scenario, typed) -> change(scenario, scheme -> apply.apply(scheme, typed)));
        Watch.later(field::revert, selected);
        return field;
    }

    private static Scheme withRules(Scheme scheme, Consumer<List<Rule>> edit) {
        List<Rule> rules = new ArrayList<>(scheme.rules());
        edit.accept(rules);
        return Scheme.own(scheme.name(), rules, 0);
    }

    private void editRules(Consumer<List<Rule>> edit) {
        name.attempt(() -> bench.session().edit(scenario -> change(scenario, scheme -> withRules(scheme, edit))));
    }

    RuleFields fields(int rule) {
        while (fields.size() <= rule) {
            int row = fields.size();
            fields.add(new RuleFields(
                    field(
                            scheme -> row < scheme.rules().size()
                                    ? scheme.rules().get(row).bits().text()
                                    : "",
                            (scheme, typed) -> withRules(
                                    scheme,
                                    rules -> rules.set(
                                            row,
                                            new Rule(
                                                    BitPattern.parse("Pattern", typed),
                                                    rules.get(row).on())))),
                    field(
                            scheme -> row < scheme.rules().size()
                                    ? scheme.rules().get(row).line()
                                    : "",
                            (scheme, typed) -> withRules(
                                    scheme,
                                    rules -> rules.set(
                                            row, new Rule(rules.get(row).bits(), Rule.stretches("LED on", typed)))))));
        }
        return fields.get(rule);
    }

    /** What a new scheme can start from: the scenario's, and the examples that it has not got. */
    List<Scheme> originals() {
        List<Scheme> all = bench.scenario().chain().allSchemes();
        return Stream.concat(
                        all.stream(),
                        Example.OWN_SCHEMES.scenario().chain().ownSchemes().stream()
                                .filter(example ->
                                        Keyed.find(all, example.name()).isEmpty()))
                .toList();
    }

    void copy(Scheme original) {
        name.attempt(() -> {
            Chain before = bench.scenario().chain();
            Chain after = before.plus(
                    before.freeName(original.isOwn() ? original.name() : "My " + original.name()), original.rules());
            bench.session()
                    .edit(scenario -> scenario.withChain(after)
                            .including(
                                    after.ownSchemes().get(before.ownSchemes().size())));
            selected.set(before.ownSchemes().size());
        });
    }

    void delete() {
        scheme().ifPresent(gone -> bench.session()
                .edit(scenario -> scenario.withChain(scenario.chain()
                        .withOwnSchemes(ownSchemes().stream()
                                .filter(other -> !other.equals(gone))
                                .toList()))));
    }

    /** It goes first, where it can match, and starts as what the scheme did there. */
    void addRule() {
        scheme().ifPresent(scheme -> {
            BitPattern pattern = BitPattern.parse("", "00[0]1");
            int now = scheme.ruleFor(pattern.value() | 1);
            editRules(rules -> rules.add(
                    0,
                    new Rule(
                            pattern,
                            now < 0
                                    ? Rule.stretches("", "75% to 100%")
                                    : rules.get(now).on())));
        });
    }

    /**
     * Opens the editor on rules for a pattern, in a copy if the scheme is one of the paper's. A bit that differs from the one before it
     * also depends on that one's light, so both get a rule. They start as what the scheme does there.
     */
    public void startRule(Scheme scheme, Neighbourhood pattern) {
        bench.display().page.set(Page.SCHEMES);
        if (!scheme.isOwn() && ownSchemes().size() == Limits.OWN_SCHEMES) {
            bench.display().status.set("There is no room for another own scheme. Delete one first.");
            return;
        }
        List<Rule> added = new ArrayList<>();
        for (int place = pattern.isOne(-1) == pattern.isOne(0) ? 0 : -1; place <= 0; place++) {
            BitPattern bits = BitPattern.parse("", pattern.patternAround(place));
            int now = scheme.ruleFor(bits.value());
            added.add(
                    new Rule(bits, now < 0 ? List.of() : scheme.rules().get(now).on()));
        }
        added.removeIf(rule -> scheme.rules().contains(rule));
        bench.session().beginGesture();
        if (scheme.isOwn()) {
            selected.set(ownSchemes().indexOf(scheme));
        } else {
            copy(scheme);
        }
        editRules(rules -> rules.addAll(0, added));
        bench.session().endGesture();
        bench.display()
                .status
                .set("The new rules for " + pattern.key()
                        + " stand first, with the light that the scheme has there. Drag their edges.");
    }

    void removeRule(int rule) {
        editRules(rules -> rules.remove(rule));
    }

    void moveRule(int rule, int by) {
        editRules(rules -> Collections.swap(rules, rule, rule + by));
    }

    /** The starts and ends of a rule's stretches, in shares of the bit; NaN for a time that the vesicle does not have. */
    double[] edges(int rule) {
        Optional<Modulator> modulator =
                bench.results().summary().sent().own().value().map(Transmission::modulator);
        return scheme().stream()
                .flatMap(scheme -> scheme.rules().stream().skip(rule).limit(1))
                .flatMap(each -> each.on().stream())
                .flatMap(stretch -> Stream.of(stretch.from(), stretch.to()))
                .mapToDouble(moment -> modulator
                        .map(known -> known.seconds(moment) / known.bitDuration())
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Moves one of those edges to a share of the bit. */
    void drag(int rule, int edge, double share) {
        double bit = bench.scenario().parameters().number(Parameter.BIT_DURATION);
        editRules(rules -> {
            List<Rule.Stretch> on = new ArrayList<>(rules.get(rule).on());
            Rule.Stretch old = on.get(edge / 2);
            on.set(
                    edge / 2,
                    edge % 2 == 0
                            ? new Rule.Stretch(old.from().movedTo(share * bit, bit), old.to())
                            : new Rule.Stretch(old.from(), old.to().movedTo(share * bit, bit)));
            rules.set(rule, new Rule(rules.get(rule).bits(), on));
        });
    }
}
