package org.vesilink.ui.files;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.format.Table;
import org.vesilink.io.KeptFigures;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.support.InputException;
import org.vesilink.ui.common.TablePane;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Watch;

/** The kept figure at one place in the list: its thumbnail, name, caption and table, and what can be done with it. */
final class KeptRow extends HBox {
    private static final double PICTURE_WIDTH = 230;
    private static final double PICTURE_HEIGHT = 140;

    /** In type sizes. */
    private static final double TABLE_ROW = 2.1;

    private final KeptViewModel model;
    private final int index;
    private final ImageView picture = new ImageView();
    private final Label remark = Widgets.paragraph("", "muted");
    private final Label release = Widgets.label("", "caption");
    private final VBox table = new VBox();
    private final Button down;
    private String content = "";
    private Optional<Thumbnails.Thumbnail> shown = Optional.empty();

    KeptRow(KeptViewModel model, int index) {
        this.model = model;
        this.index = index;
        picture.setPreserveRatio(true);
        picture.setSmooth(true);
        picture.setFitWidth(PICTURE_WIDTH);
        picture.setFitHeight(PICTURE_HEIGHT);
        StackPane frame = Widgets.styled(new StackPane(picture, remark), "thumbnail");
        frame.setPrefWidth(PICTURE_WIDTH);
        frame.setMinSize(USE_PREF_SIZE, PICTURE_HEIGHT);
        frame.setOnMouseClicked(event -> model.open(index));

        FieldViewModel nameModel = model.nameField(index);
        TextField name =
                Widgets.identified(Widgets.styled(Widgets.field(nameModel, "Name", 8), "name"), "kept-name-" + index);
        HBox.setHgrow(name, Priority.ALWAYS);
        TextField caption =
                Widgets.identified(Widgets.field(model.captionField(index), "Caption", 8), "kept-caption-" + index);
        caption.setPromptText("Caption");
        Button up = Widgets.identified(
                Widgets.iconButton(Feather.ARROW_UP, "Move up", () -> model.move(index, -1)), "kept-up-" + index);
        up.setDisable(index == 0);
        down = Widgets.iconButton(Feather.ARROW_DOWN, "Move down", () -> model.move(index, 1));
        Button remove = Widgets.identified(
                Widgets.iconButton(Feather.TRASH_2, "Remove", () -> model.remove(index)), "kept-remove-" + index);
        Button open = Widgets.identified(Widgets.button("Open", () -> model.open(index)), "kept-open-" + index);
        VBox words = Widgets.styled(
                new VBox(
                        Widgets.row(name, open, up, down, remove),
                        Widgets.errors(List.of(nameModel.errorProperty())),
                        caption,
                        table,
                        release),
                "series-rows");
        HBox.setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(frame, words);
        setId("kept-" + index);
        getStyleClass().add("kept-row");
        Watch.now(() -> model.at(index).ifPresent(this::show), model.figures, model.thumbnails.arrivals);
    }

    private void show(KeptFigure figure) {
        down.setDisable(model.at(index + 1).isEmpty());
        release.setText(figure.release().isEmpty() ? "" : "Made by VesiLink " + figure.release());
        picture.setAccessibleText("Thumbnail of " + figure.name());
        Optional<Thumbnails.Thumbnail> thumbnail = model.thumbnails.of(figure);
        remark.setText(thumbnail.map(Thumbnails.Thumbnail::remark).orElse("Drawing…"));
        if (!thumbnail.equals(shown)) {
            shown = thumbnail;
            picture.setImage(thumbnail
                    .map(Thumbnails.Thumbnail::png)
                    .filter(png -> png.length > 0)
                    .map(png ->
                            new Image(new ByteArrayInputStream(png), 2 * PICTURE_WIDTH, 2 * PICTURE_HEIGHT, true, true))
                    .orElse(null));
        }
        if (!figure.content().equals(content)) {
            content = figure.content();
            table.getChildren().setAll(tableOf(figure).map(this::pane).stream().toList());
        }
    }

    private static Optional<Table> tableOf(KeptFigure figure) {
        try {
            return KeptFigures.open(figure).table();
        } catch (InputException damaged) {
            // The thumbnail's place says so.
            return Optional.empty();
        }
    }

    private Node pane(Table numbers) {
        TablePane pane = Widgets.identified(new TablePane("The figure's numbers"), "kept-table-" + index);
        pane.show(numbers);
        pane.setStyle(
                "-fx-pref-height: " + TABLE_ROW * (Math.min(8, pane.getItems().size()) + 1.4) + "em");
        return pane;
    }
}
