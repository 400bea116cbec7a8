package org.vesilink.ui.controls;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.figure.Key;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.transmitter.Factors;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The three main sliders, the bits and the schemes, and under them every other parameter in folding groups. */
public final class SidebarView extends StackPane {
    /** In pixels. A longer name is cut short, so that it does not widen the sliders. */
    private static final double WIDEST_OWN_SCHEME = 240;

    /** These share one fold at the end, which a reader of the paper can pass over. */
    private static final List<Group> BEYOND_THE_PAPER = List.of(Group.MEDIUM, Group.BATCH);

    private final Workbench bench;
    private final SidebarViewModel model;

    public SidebarView(Workbench bench, SidebarViewModel model) {
        this.bench = bench;
        this.model = model;
        VBox groups = Widgets.styled(new VBox(), "groups");
        Arrays.stream(Group.values())
                .filter(group -> group != Group.MAIN && group != Group.WINDOW)
                .filter(group -> group != Group.FACTORS && !BEYOND_THE_PAPER.contains(group))
                .forEach(group -> groups.getChildren().add(folding(group)));
        groups.getChildren().addAll(beyondThePaper(), oneVesicle());
        VBox content = Widgets.styled(
                new VBox(
                        Widgets.styled(parameters(Group.MAIN), "main"),
                        Widgets.shownWhen(
                                new BitsView(model, bench.display()),
                                bench.display().presenting.not()),
                        schemes(),
                        designs(),
                        Widgets.shownWhen(groups, bench.display().presenting.not())),
                "sidebar-content");
        getChildren().add(Widgets.scrolling(content));
        getStyleClass().add("sidebar");
    }

    /** The list is built when the first design is kept, which shortens the start. */
    private Node designs() {
        ObservableValue<Boolean> any = bench.session()
                .scenarioProperty()
                .map(scenario -> !scenario.designs().isEmpty());
        return new LazyPane(() -> new DesignListView(new DesignListViewModel(bench.session()), bench), any);
    }

    private VBox parameters(Group group) {
        VBox box = Widgets.styled(new VBox(), "parameters");
        SidebarViewModel.members(group)
                .forEach(parameter -> box.getChildren()
                        .add(new ParameterView(new ParameterViewModel(bench, parameter), bench.display())));
        return box;
    }

    private TitledPane beyondThePaper() {
        return folding("beyond", () -> model.title("Beyond the paper", BEYOND_THE_PAPER), () -> {
            VBox box = new VBox();
            for (Group group : BEYOND_THE_PAPER) {
                box.getChildren().addAll(Widgets.label(group.label(), "subgroup"), parameters(group));
            }
            return box;
        });
    }

    /** It shows only once one vesicle has been taken from a batch. */
    private TitledPane oneVesicle() {
        return Widgets.shownWhen(
                folding(Group.FACTORS),
                bench.session()
                        .scenarioProperty()
                        .map(scenario -> !Factors.of(scenario.parameters()).equals(Factors.NOMINAL)));
    }

    private TitledPane folding(Group group) {
        return folding(group.name().toLowerCase(Locale.ROOT), () -> model.title(group), () -> parameters(group));
    }

    /** The controls are built when the fold is first opened, which shortens the start. */
    private TitledPane folding(String key, Supplier<String> title, Supplier<Node> controls) {
        TitledPane pane = Widgets.identified(new TitledPane(), "group-" + key);
        pane.setAnimated(false);
        pane.setExpanded(false);
        Watch.now(() -> pane.setText(title.get()), bench.session().scenarioProperty());
        Watch.later(
                () -> {
                    if (pane.getContent() == null) {
                        pane.setContent(controls.get());
                    }
                },
                pane.expandedProperty());

        return pane;
    }

    /** The paper's four fill one row, and own schemes follow under them. */
    private Node schemes() {
        HBox paper =
                Widgets.styled(new HBox(Scheme.PAPER.stream().map(this::toggle).toArray(Node[]::new)), "schemes");
        FlowPane own = Widgets.styled(new FlowPane(), "schemes");
        own.managedProperty().bind(Bindings.isNotEmpty(own.getChildren()));
        Watch.now(
                () -> {
                    List<Scheme> all = bench.scenario().chain().allSchemes();
                    if (!own.getChildren().stream()
                            .map(toggle -> ((ToggleButton) toggle).getText())
                            .toList()
                            .equals(bench.scenario().chain().ownSchemes().stream()
                                    .map(Scheme::label)
                                    .toList())) {
                        own.getChildren()
                                .setAll(bench.scenario().chain().ownSchemes().stream()
                                        .map(this::toggle)
                                        .toList());
                    }
                    List<Node> toggles = Stream.concat(paper.getChildren().stream(), own.getChildren().stream())
                            .toList();
                    all.forEach(scheme -> ((ToggleButton) toggles.get(scheme.slot())).setSelected(model.isOn(scheme)));
                },
                bench.session().scenarioProperty());
        return Widgets.styled(new VBox(paper, own, Widgets.errors(List.of(model.schemeErrorProperty()))), "section");
    }

    private ToggleButton toggle(Scheme named) {
        ToggleButton toggle = Widgets.identified(
                new ToggleButton(named.label(), Swatch.following(Key.of(named), bench.display())),
                "scheme-" + named.key());
        toggle.setMnemonicParsing(false);
        toggle.setContentDisplay(ContentDisplay.BOTTOM);
        toggle.setMinWidth(named.isOwn() ? 0 : Region.USE_PREF_SIZE);
        toggle.setMaxWidth(named.isOwn() ? WIDEST_OWN_SCHEME : Double.MAX_VALUE);
        HBox.setHgrow(toggle, Priority.ALWAYS);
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
