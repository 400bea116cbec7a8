package org.vesilink.ui.controls;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.vesilink.figure.Key;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.TextSetting;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** A button for each scheme. The paper's four fill one row, or have a row each with their full names. Own schemes follow under them. */
final class SchemesView extends VBox {
    /** In pixels. A longer name is cut short, so that it does not widen the sliders. */
    private static final double WIDEST_OWN_SCHEME = 240;

    private final SidebarViewModel model;
    private final Workbench bench;
    private final GridPane paper = Widgets.styled(new GridPane(), "schemes");
    private final FlowPane own = Widgets.styled(new FlowPane(), "schemes");

    SchemesView(SidebarViewModel model, Workbench bench, ObservableValue<Boolean> fullNames) {
        this.model = model;
        this.bench = bench;
        getStyleClass().add("section");
        setMinHeight(USE_PREF_SIZE);
        own.managedProperty().bind(Bindings.isNotEmpty(own.getChildren()));
        Scheme.PAPER.forEach(scheme -> paper.getChildren().add(toggle(scheme)));
        Watch.now(() -> Scheme.PAPER.forEach(scheme -> arrange(scheme, fullNames.getValue())), fullNames);
        Watch.now(this::follow, bench.session().scenarioProperty());
        getChildren().addAll(paper, own, Widgets.errors(List.of(model.schemeErrorProperty())));
        IgnoredMark.add(this, TextSetting.SCHEMES, bench.display());
    }

    private void arrange(Scheme scheme, boolean inFull) {
        ToggleButton toggle = (ToggleButton) paper.getChildren().get(scheme.slot());
        GridPane.setConstraints(toggle, inFull ? 0 : scheme.slot(), inFull ? scheme.slot() : 0);
        GridPane.setHgrow(toggle, Priority.ALWAYS);
        toggle.setText(inFull ? scheme.label() + "  ·  " + scheme.fullName() : scheme.label());
        toggle.setContentDisplay(inFull ? ContentDisplay.LEFT : ContentDisplay.BOTTOM);
        toggle.setMinWidth(inFull ? 0 : USE_PREF_SIZE);
        toggle.pseudoClassStateChanged(PseudoClass.getPseudoClass("in-full"), inFull);
    }

    private void follow() {
        Chain chain = bench.scenario().chain();
        List<String> shown = own.getChildren().stream()
                .map(toggle -> ((ToggleButton) toggle).getText())
                .toList();
        if (!shown.equals(chain.ownSchemes().stream().map(Scheme::label).toList())) {
            own.getChildren()
                    .setAll(chain.ownSchemes().stream().map(this::toggle).toList());
        }
        List<Node> toggles = Stream.concat(paper.getChildren().stream(), own.getChildren().stream())
                .toList();
        chain.allSchemes()
                .forEach(scheme -> ((ToggleButton) toggles.get(scheme.slot())).setSelected(model.isOn(scheme)));
    }

    private ToggleButton toggle(Scheme named) {
        ToggleButton toggle = Widgets.identified(
                new ToggleButton(named.label(), Swatch.following(Key.of(named), bench.display())),
                "scheme-" + named.key());
        toggle.setMnemonicParsing(false);
        toggle.setContentDisplay(ContentDisplay.BOTTOM);
        toggle.setMinWidth(0);
        toggle.setMaxWidth(named.isOwn() ? WIDEST_OWN_SCHEME : Double.MAX_VALUE);
        toggle.setAccessibleHelp(named.help());
        Widgets.tip(toggle, named::help);
        toggle.setOnAction(event -> {
            // Its rules may have changed since the button was made.
            Scheme scheme = bench.scenario().chain().allSchemes().get(named.slot());
            model.toggle(scheme);
            toggle.setSelected(model.isOn(scheme));
        });
        return toggle;
    }
}
