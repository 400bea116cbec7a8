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
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.PageSize;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** The export dialog, and the quick ways out: the clipboard and CSV. */
public final class ExportView implements FigureActions {
    private static final double PREVIEW_WIDTH = 620;
    private static final double PREVIEW_HEIGHT = 440;

    private final ExportViewModel model;
    private final Prompts prompts;
    private final Window owner;
    private @Nullable Dialog<ButtonType> dialog;

    public ExportView(ExportViewModel model, Prompts prompts, Window owner) {
        this.model = model;
        this.prompts = prompts;
        this.owner = owner;
    }

    private boolean begin(Supplier<FigureViewModel.Snapshot> snapshot) {
        return prompts.attempt("Nothing was exported", () -> model.begin(snapshot.get()));
    }

    @Override
    public void export(Supplier<FigureViewModel.Snapshot> snapshot) {
        if (begin(snapshot)) {
            dialog = dialog == null ? build() : dialog;
            dialog.show();
        }
    }

    @Override
    public void copy(Supplier<FigureViewModel.Snapshot> snapshot) {
        if (begin(snapshot)) {
            model.copy(ExportView::toClipboard);
        }
    }

    @Override
    public void saveNumbers(Supplier<FigureViewModel.Snapshot> snapshot) {
        if (begin(snapshot)) {
            model.save(ExportFormat.CSV);
        }
    }

    private static void toClipboard(byte[] png) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, new Image(new ByteArrayInputStream(png))));
    }

    private Dialog<ButtonType> build() {
        ImageView picture = Widgets.identified(new ImageView(), "export-preview");
        picture.setPreserveRatio(true);
        picture.setFitWidth(PREVIEW_WIDTH);
        picture.setFitHeight(PREVIEW_HEIGHT);
        picture.setAccessibleText("Preview of the exported figure");
        Watch.now(
                () -> picture.setImage(model.preview
                        .result()
                        .map(png -> new Image(
                                new ByteArrayInputStream(png),
                                1.0 * PREVIEW_WIDTH * owner.getOutputScaleX(),
                                PREVIEW_HEIGHT * owner.getOutputScaleY(),
                                true,
                                true))
                        .orElse(null)),
                model.preview.resultProperty());
        picture.visibleProperty().bind(model.preview.failureProperty().isEmpty());
        StackPane frame = Widgets.styled(new StackPane(picture), "preview");
        frame.setMinSize(PREVIEW_WIDTH + 24, PREVIEW_HEIGHT + 24);

        Dialog<ButtonType> made = new Dialog<>();
        made.initOwner(owner);
        // On X11 a modal dialog un-maximises its owner.
        made.initModality(Modality.NONE);
        made.setTitle("Export figure");
        model.previewing.bind(made.showingProperty());
        made.getDialogPane().setContent(Widgets.styled(new HBox(frame, options()), "export"));
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.OTHER);
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.APPLY);
        made.getDialogPane().getButtonTypes().addAll(copy, save, ButtonType.CANCEL);
        Node saveButton = Widgets.identified(
                Widgets.styled(made.getDialogPane().lookupButton(save), Styles.ACCENT), "export-save");
        saveButton.addEventFilter(ActionEvent.ACTION, event -> {
            if (!model.save(model.format.get())) {
                event.consume();
            }
        });
        made.getDialogPane()
                .lookupButton(copy)
                .addEventFilter(ActionEvent.ACTION, event -> model.copy(ExportView::toClipboard));
        return made;
    }

    private Node options() {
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
                        Widgets.captioned(
                                "Format",
                                Widgets.segments("format", ExportFormat.ALL, ExportFormat::name, model.format)),
                        page,
                        Widgets.paragraph(
                                "SVG, PDF and PNG carry the scenario: open the figure in VesiLink to get these settings back.",
                                "muted"),
                        Widgets.errors(model.errors())),
                "options");
    }
}
