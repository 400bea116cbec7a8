package org.vesilink.ui.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.modulation.Scheme;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The own schemes, and the rules of the chosen one, a row each. */
final class SchemeEditorView extends VBox {
    private final SchemeEditorViewModel model;
    private final Workbench bench;
    private final FlowPane names = Widgets.toolRow();
    private final List<RuleRow> rows = new ArrayList<>();
    private final VBox rules = Widgets.styled(new VBox(), "rules");
    private final MenuButton copy = Widgets.identified(new MenuButton("Copy a scheme"), "copy-scheme");
    private final Node name;
    private final Node details;
    private final Label hint = Widgets.paragraph(
            "A scheme is a list of rules: for which bits, and when the LED is on. Start from one of the paper's or from an example, and change it.",
            "muted");
    private List<Object> listed = List.of();

    SchemeEditorView(SchemeEditorViewModel model, Workbench bench) {
        this.model = model;
        this.bench = bench;
        copy.setOnShowing(event -> copy.getItems()
                .setAll(model.originals().stream()
                        .map(original -> {
                            MenuItem item = new MenuItem(original.label());
                            item.setMnemonicParsing(false);
                            item.setOnAction(chosen -> model.copy(original));
                            return item;
                        })
                        .toList()));
        // A menu without items does not open.
        copy.getItems().add(new MenuItem());
        name = Widgets.identified(Widgets.field(model.name, "The scheme's name", 8), "scheme-name");
        details = Widgets.row(
                Widgets.identified(Widgets.button("Add a rule", model::addRule), "add-rule"),
                Widgets.identified(
                        Widgets.iconButton(Feather.TRASH_2, "Delete this scheme", model::delete), "delete-scheme"));
        Stream.of(name, details, hint).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        getChildren().addAll(names, Widgets.errors(List.of(model.name.errorProperty())), hint, rules);
        getStyleClass().add("settings");
        Watch.now(
                this::update,
                bench.session().scenarioProperty(),
                model.selected,
                bench.results()
                        .summaryProperty()
                        .map(summary -> summary.sent().own().value()),
                bench.display().lookProperty());
    }

    private void update() {
        Optional<Scheme> scheme = model.scheme();
        List<Object> wanted =
                List.of(model.ownSchemes().stream().map(Scheme::name).toList(), scheme.map(Scheme::slot));
        if (!wanted.equals(listed)) {
            listed = wanted;
            names.getChildren().retainAll(copy, name, details);
            if (names.getChildren().isEmpty()) {
                names.getChildren().addAll(copy, name, details);
            }
            // The chosen scheme's name is its field, and each other's a button.
            for (Scheme other : model.ownSchemes()) {
                if (!scheme.equals(Optional.of(other))) {
                    names.getChildren()
                            .add(
                                    names.getChildren()
                                            .indexOf(
                                                    other.slot()
                                                                    < scheme.map(Scheme::slot)
                                                                            .orElse(0)
                                                            ? name
                                                            : details),
                                    Widgets.button(
                                            other.label(),
                                            () -> model.selected.set(other.slot() - Scheme.PAPER.size())));
                }
            }
        }
        Stream.of(name, details).forEach(node -> node.setVisible(scheme.isPresent()));
        hint.setVisible(scheme.isEmpty());
        int count = scheme.map(each -> each.rules().size()).orElse(0);
        while (rows.size() < count) {
            rows.add(new RuleRow(rows.size()));
        }
        rules.getChildren()
                .remove(
                        Math.min(count, rules.getChildren().size()),
                        rules.getChildren().size());
        rules.getChildren().addAll(rows.subList(rules.getChildren().size(), count));
        scheme.ifPresent(shown -> rows.subList(0, count).forEach(row -> row.show(shown)));
    }

    private final class RuleRow extends VBox {
        private final int index;
        private final PulseStrip strip;
        private final Button down;
        private final Label flaw = Widgets.paragraph("", "doubt");

        RuleRow(int index) {
            this.index = index;
            SchemeEditorViewModel.RuleFields fields = model.fields(index);
            String name = "rule " + (index + 1);
            strip = new PulseStrip(model, index, bench);
            TextField bits = Widgets.identified(
                    Widgets.field(fields.bits(), "Pattern of " + name, 5), "rule-bits-" + (index + 1));
            Widgets.tip(
                    bits,
                    () ->
                            "The present bit in brackets, with up to 4 before it and 2 after. ? stands for either. The first rule that matches decides.");
            TextField on =
                    Widgets.identified(Widgets.field(fields.on(), "Light of " + name, 8), "rule-on-" + (index + 1));
            Widgets.tip(
                    on,
                    () ->
                            "Up to 4 stretches, as in \"0% to 0.3 s; -loadTime to 100%\". A minus counts back from the bit's end.");
            HBox.setHgrow(on, Priority.ALWAYS);
            Button up = Widgets.iconButton(Feather.ARROW_UP, "Move " + name + " up", () -> model.moveRule(index, -1));
            up.setDisable(index == 0);
            down = Widgets.identified(
                    Widgets.iconButton(Feather.ARROW_DOWN, "Move " + name + " down", () -> model.moveRule(index, 1)),
                    "rule-down-" + (index + 1));

            if (index == 0) {
                getChildren().add(new RuleHeadings(bits, strip, bench.session()));
            }
            getChildren()
                    .addAll(
                            Widgets.row(
                                    bits,
                                    strip,
                                    on,
                                    up,
                                    down,
                                    Widgets.iconButton(Feather.X, "Remove " + name, () -> model.removeRule(index))),
                            Widgets.errors(List.of(
                                    fields.bits().errorProperty(), fields.on().errorProperty())),
                            Widgets.shownWhen(flaw, flaw.textProperty().isNotEmpty()));
        }

        void show(Scheme scheme) {
            strip.draw();
            down.setDisable(index + 1 == scheme.rules().size());
            flaw.setText(scheme.flaw(index).map(text -> "This rule " + text).orElse(""));
        }
    }
}
