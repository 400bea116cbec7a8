package org.vesilink.ui.controls;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.parameter.Group;
import org.vesilink.transmitter.Factors;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The three main sliders and the schemes. Under them scroll the bits, the compared designs, and every other parameter in folding groups. */
public final class SidebarView extends StackPane {
    /** The height, in type sizes, from which the schemes have a row each, with their full names. */
    private static final double ROOM_FOR_FULL_NAMES = 46;

    /** These share one fold at the end, which a reader of the paper can pass over. */
    private static final List<Group> BEYOND_THE_PAPER = List.of(Group.MEDIUM, Group.BATCH);

    private final Workbench bench;
    private final SidebarViewModel model;

    private final Runnable importChannel;

    public SidebarView(Workbench bench, SidebarViewModel model, Runnable importChannel) {
        this.importChannel = importChannel;
        this.bench = bench;
        this.model = model;
        VBox groups = Widgets.styled(new VBox(), "groups");
        Arrays.stream(Group.values())
                .filter(group -> group != Group.MAIN && group != Group.WINDOW)
                .filter(group -> group != Group.FACTORS && !BEYOND_THE_PAPER.contains(group))
                .forEach(group -> groups.getChildren().add(folding(group)));
        groups.getChildren().addAll(beyondThePaper(), oneVesicle());
        BooleanProperty roomy = new SimpleBooleanProperty();
        // The height changes during layout, when nothing may be moved.
        Watch.later(
                () -> Platform.runLater(
                        () -> roomy.set(getHeight() / bench.display().em() >= ROOM_FOR_FULL_NAMES)),
                heightProperty(),
                bench.display().lookProperty());
        VBox rest = Widgets.styled(new VBox(new BitsView(model, bench.display()), designs(), groups), "sidebar-rest");
        ScrollPane scroll = Widgets.scrolling(rest);
        scroll.setMinHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox main = Widgets.styled(parameters(Group.MAIN), "main");
        getChildren()
                .add(Widgets.styled(new VBox(main, new SchemesView(model, bench, roomy), scroll), "sidebar-content"));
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
        if (group == Group.CHANNEL) {
            box.getChildren().add(new OwnChannelView(bench, importChannel));
        }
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
}
