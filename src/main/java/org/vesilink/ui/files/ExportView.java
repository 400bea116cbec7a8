package org.vesilink.ui.files;

import atlantafx.base.theme.Styles;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSize;
import org.vesilink.io.export.Picture;
import org.vesilink.question.Snapshot;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** The figure editor, which is also the export dialog, and the quick ways out: the clipboard and CSV. */
public final class ExportView implements FigureActions {
    private static final double PREVIEW_WIDTH = 690;
    private static final double PREVIEW_HEIGHT = 470;

    private static final String NOT_KEPT = "The figure was not kept";

    private final ExportViewModel model;
    private final KeptViewModel kept;
    private final Prompts prompts;
    private final Window owner;
    private @Nullable Dialog<ButtonType> dialog;

    public ExportView(ExportViewModel model, KeptViewModel kept, Prompts prompts, Window owner) {
        this.model = model;
        this.kept = kept;
        this.prompts = prompts;
        this.owner = owner;
    }

    private boolean begin(Supplier<Snapshot> snapshot) {
        return prompts.attempt("Nothing was exported", () -> model.begin(snapshot.get()));
    }

    @Override
    public void export(Supplier<Snapshot> snapshot) {
        if (begin(snapshot)) {
            dialog = dialog == null ? build() : dialog;
            dialog.show();
        }
    }

    @Override
    public void keep(Supplier<Snapshot> snapshot) {
        prompts.attempt(NOT_KEPT, () -> {
            model.begin(snapshot.get());
            model.keepIn(kept);
        });
    }

    @Override
    public void copy(Supplier<Snapshot> snapshot) {
        if (begin(snapshot)) {
            model.copy(ExportView::toClipboard);
        }
    }

    @Override
    public void saveNumbers(Supplier<Snapshot> snapshot) {
        if (begin(snapshot)) {
            model.save(ExportFormat.CSV);
        }
    }

    @Override
    public void savePicture(Supplier<Picture> picture, ExportFormat format) {
        prompts.attempt("Nothing was exported", () -> model.savePicture(picture.get(), format));
    }

    private static void toClipboard(byte[] png) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, new Image(new ByteArrayInputStream(png))));
    }

    /** Pixels in a millimetre. A screen that reports no usable resolution counts as 96 dpi. */
    private double pixelsPerMillimetre() {
        double dpi = Screen.getScreensForRectangle(owner.getX(), owner.getY(), 1, 1).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getDpi();
        return (dpi >= 50 && dpi <= 400 ? dpi : 96) / 25.4;
    }

    private void showPreview(ImageView picture) {
        boolean enlarged = model.enlarged.get();
        double width = enlarged ? PREVIEW_WIDTH : model.pageWidth() * pixelsPerMillimetre();
        double height = enlarged ? PREVIEW_HEIGHT : 0;
        picture.setFitWidth(width);
        picture.setFitHeight(height);
        picture.setImage(model.preview
                .result()
                .map(png -> new Image(
                        new ByteArrayInputStream(png),
                        width * owner.getOutputScaleX(),
                        height * owner.getOutputScaleY(),
                        true,
                        true))
                .orElse(null));
    }

    private Node preview() {
        ImageView picture = Widgets.identified(new ImageView(), "export-preview");
        picture.setPreserveRatio(true);
        picture.setAccessibleText("Preview of the exported figure");
        Watch.now(() -> showPreview(picture), model.preview.resultProperty(), model.enlarged);
        picture.visibleProperty().bind(model.preview.failureProperty().isEmpty());
        ScrollPane frame = Widgets.styled(new ScrollPane(new StackPane(picture)), "preview");
        frame.setFitToWidth(true);
        frame.setFitToHeight(true);
        frame.setMinWidth(PREVIEW_WIDTH + 6);
        frame.setPrefSize(PREVIEW_WIDTH + 6, PREVIEW_HEIGHT + 6);
        VBox.setVgrow(frame, Priority.ALWAYS);
        Label scale = Widgets.label("", "muted");
        scale.textProperty().bind(model.enlarged.map(on -> on ? "Not at true size" : "At true size"));
        Label warning = Widgets.paragraph("", "muted");
        warning.textProperty().bind(model.warning);
        Node forget = Widgets.shownWhen(
                Widgets.identified(
                        Widgets.button("Forget those names", model.editor::forgetUnusedNames), "forget-names"),
                model.warning.map(text -> !model.editor.unusedNames().isEmpty()));
        VBox column = new VBox(
                frame,
                Widgets.row(scale, Widgets.check("Fit to the frame", model.enlarged), Widgets.spacer(), history()),
                Widgets.errors(model.errors()),
                Widgets.shownWhen(Widgets.row(warning, forget), model.warning.isNotEmpty()));
        column.setPrefWidth(PREVIEW_WIDTH + 6);
        HBox.setHgrow(column, Priority.ALWAYS);
        return Widgets.styled(column, "series-rows");
    }

    private Node history() {
        ChartHistory history = model.editor.history;
        Button undo = Widgets.identified(Widgets.button("Undo", history::undo), "edit-undo");
        Button redo = Widgets.button("Redo", history::redo);
        undo.disableProperty().bind(history.canUndo.not());
        redo.disableProperty().bind(history.canRedo.not());
        return Widgets.row(undo, redo, Widgets.button("Clear this chart's edits", model.editor::clear));
    }

    private Node settings() {
        TabPane tabs = new TabPane(
                new Tab("Chart", Widgets.scrolling(new ChartEditorView(model.editor))), new Tab("Page", pageOptions()));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setPrefHeight(PREVIEW_HEIGHT);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        return Widgets.styled(
                new VBox(Widgets.segments("format", ExportFormat.ALL, ExportFormat::label, model.format), tabs),
                "options");
    }

    private Dialog<ButtonType> build() {
        Dialog<ButtonType> made = new Dialog<>();
        made.initOwner(owner);
        // On X11 a modal dialog un-maximises its owner.
        made.initModality(Modality.NONE);
        made.setTitle("Edit and export the figure");
        made.setResizable(true);
        ChartHistory history = model.editor.history;
        made.getDialogPane()
                .getScene()
                .getAccelerators()
                .putAll(Map.of(
                        KeyCombination.keyCombination("Shortcut+Z"), history::undo,
                        KeyCombination.keyCombination("Shortcut+Shift+Z"), history::redo,
                        KeyCombination.keyCombination("Shortcut+Y"), history::redo));
        model.previewing.bind(made.showingProperty());
        made.getDialogPane().setContent(Widgets.styled(new HBox(preview(), settings()), "export"));
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.OTHER);
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.APPLY);
        ButtonType keep = new ButtonType("Keep…", ButtonBar.ButtonData.OTHER);
        made.getDialogPane().getButtonTypes().addAll(copy, keep, save, ButtonType.CLOSE);
        Widgets.identified(made.getDialogPane().lookupButton(keep), "export-keep")
                .addEventFilter(ActionEvent.ACTION, event -> {
                    // The dialog stays, as a figure is often both kept and saved.
                    event.consume();
                    if (model.editor.commit()) {
                        prompts.attempt(NOT_KEPT, () -> model.keepIn(kept));
                    }
                });
        Node saveButton = Widgets.identified(
                Widgets.styled(made.getDialogPane().lookupButton(save), Styles.ACCENT), "export-save");
        saveButton.addEventFilter(ActionEvent.ACTION, event -> {
            if (!model.editor.commit() || !model.save(model.format.get())) {
                event.consume();
            }
        });
        made.getDialogPane()
                .lookupButton(copy)
                .addEventFilter(ActionEvent.ACTION, event -> model.copy(ExportView::toClipboard));
        return made;
    }

    private Node pageOptions() {
        List<Optional<PageSize>> sizes = Stream.concat(
                        Arrays.stream(PageSize.values()).map(Optional::of), Stream.of(Optional.<PageSize>empty()))
                .toList();
        CheckBox greyscale = Widgets.check("Print style (greyscale)", model.greyscale);
        Node dpi = Widgets.captionedField("Resolution (dpi)", model.dpi, 6, "export-dpi");
        dpi.disableProperty().bind(model.format.isNotEqualTo(ExportFormat.PNG));
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.captioned(
                                "Size",
                                Widgets.choice(
                                        "Size",
                                        sizes,
                                        size -> size.map(PageSize::label).orElse("Custom"),
                                        model.size)),
                        Widgets.row(
                                Widgets.captionedField("Width (mm)", model.width, 6, "export-width"),
                                Widgets.captionedField("Height (mm)", model.height, 6, "export-height")),
                        Widgets.row(Widgets.captionedField("Type size (pt)", model.typeSize, 6, "export-type"), dpi),
                        greyscale),
                "options");
        page.disableProperty().bind(model.format.isEqualTo(ExportFormat.CSV));
        return Widgets.styled(
                new VBox(
                        page,
                        Widgets.paragraph(
                                "SVG, PDF, PNG and LaTeX carry the scenario and the view: open the figure in VesiLink to get both back.",
                                "muted")),
                "chart-editor");
    }
}
