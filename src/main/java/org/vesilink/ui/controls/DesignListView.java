package org.vesilink.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.figure.Key;
import org.vesilink.figure.chart.DesignStyle;
import org.vesilink.figure.paint.Look;
import org.vesilink.question.source.Part;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.support.Markup;
import org.vesilink.support.Memo;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The scenario and the designs that it is compared with, a row each. It takes no room while there are none. */
final class DesignListView extends VBox {
    private final DesignListViewModel model;
    private final Workbench bench;
    private final List<Row> rows = new ArrayList<>();
    private final VBox list = Widgets.styled(new VBox(), "design-list");
    private final StackPane ownSwatch = new StackPane();
    private final Memo<Node> drawnOwnSwatch = new Memo<>();
    private final TextField ownName;

    DesignListView(DesignListViewModel model, Workbench bench) {
        this.model = model;
        this.bench = bench;
        ownName = Widgets.identified(Widgets.field(model.ownName, "The present design's name", 4), "own-name");
        Widgets.tip(ownName, () -> "The design under the sliders. Type a name for its legend.");
        HBox.setHgrow(ownName, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Widgets.label("Compare", "name"),
                        Widgets.row(ownSwatch, ownName),
                        Widgets.errors(List.of(model.ownName.errorProperty())),
                        list);
        getStyleClass().add("section");
        Watch.now(
                this::update, bench.results().summaryProperty(), bench.display().lookProperty());
    }

    private void update() {
        Scenario scenario = bench.scenario();
        int count = scenario.designs().size();
        if (count == 0) {
            return;
        }
        while (rows.size() < count) {
            rows.add(new Row(rows.size()));
        }
        if (list.getChildren().size() != count) {
            list.getChildren().setAll(rows.subList(0, count));
        }
        rows.subList(0, count).forEach(row -> row.show(scenario));
        Key own = DesignStyle.ownKey(bench.results().forLegend(scenario));
        ownName.setPromptText(Markup.plain(own.tag().label()));
        showSwatch(ownSwatch, drawnOwnSwatch, own);
    }

    private void showSwatch(StackPane holder, Memo<Node> drawn, Key key) {
        Look look = bench.display().look();
        Node swatch = drawn.get(List.of(key.pen(), key.glyph(), look), () -> new Swatch(key, look));
        if (!holder.getChildren().contains(swatch)) {
            holder.getChildren().setAll(swatch);
        }
    }

    private final class Row extends VBox {
        private final int index;
        private final StackPane swatch = new StackPane();
        private final Memo<Node> drawnSwatch = new Memo<>();
        private final Button hide;

        Row(int index) {
            this.index = index;
            int number = index + 1;
            TextField name = Widgets.identified(
                    Widgets.field(model.name(index), "Name of design " + number, 4), "design-name-" + number);
            HBox.setHgrow(name, Priority.ALWAYS);
            hide = Widgets.identified(
                    Widgets.iconButton(Feather.EYE, "Hide or show this design", () -> model.toggleHidden(index)),
                    "design-hide-" + number);
            Node swap = Widgets.iconButton(
                    Feather.REPEAT,
                    "Swap with the present design, to change it with the sliders",
                    () -> model.swap(index));
            Node remove = Widgets.iconButton(Feather.X, "Remove this design", () -> model.remove(index));
            getChildren()
                    .addAll(
                            Widgets.row(
                                    swatch,
                                    name,
                                    hide,
                                    Widgets.identified(swap, "design-swap-" + number),
                                    Widgets.identified(remove, "design-remove-" + number)),
                            Widgets.errors(List.of(model.name(index).errorProperty())));
        }

        void show(Scenario scenario) {
            ComparedDesign design = scenario.designs().get(index);
            ((FontIcon) hide.getGraphic()).setIconCode(design.hidden() ? Feather.EYE_OFF : Feather.EYE);
            Optional<Compared<Part<Transmission>>> shown = bench.results().summary().sent().designParts().stream()
                    .filter(each -> each.index() == index)
                    .findFirst();
            // A design that is not drawn keeps the swatch's room, so that the names stay in line.
            Scenario alone = shown.map(Compared::scenario).orElse(scenario);
            Key key = DesignStyle.of(new Compared<>(design, index, alone, alone), scenario)
                    .key();
            showSwatch(swatch, drawnSwatch, key);
            swatch.setVisible(shown.isPresent());
        }
    }
}
