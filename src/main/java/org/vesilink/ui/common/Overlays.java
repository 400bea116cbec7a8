package org.vesilink.ui.common;

import impl.org.controlsfx.skin.DecorationPane;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import javafx.util.Duration;
import org.controlsfx.control.Notifications;
import org.controlsfx.control.PopOver;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.decoration.GraphicValidationDecoration;
import org.controlsfx.validation.decoration.ValidationDecoration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** ControlsFX's pop-overs, notifications and validation marks, in the window's theme. */
public final class Overlays {
    private Overlays() {}

    /** The root that validation marks need. Put in later, it would take the whole window out of its scene and back. */
    public static StackPane root(Node content) {
        DecorationPane root = new DecorationPane();
        root.setRoot(content);
        root.setBackground(null);
        return root;
    }

    public static void popOver(Labeled owner, Region content) {
        content.setStyle("-fx-font-size: " + owner.getFont().getSize() + "px");
        PopOver popOver = new PopOver(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
        popOver.getRoot().getStylesheets().addAll(owner.getScene().getStylesheets());
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            // Without a compositor, all that is not the box itself would be drawn opaque.
            popOver.setArrowSize(0);
            popOver.setCornerRadius(0);
        }
        popOver.show(owner, -2);
    }

    /** Says for a moment, in the window's corner, that something is done. */
    public static void notify(Window owner, String text) {
        Notifications.create()
                .owner(owner)
                .text(text)
                .graphic(new FontIcon(Feather.CHECK_CIRCLE))
                .hideCloseButton()
                .hideAfter(Duration.seconds(4))
                .show();
    }

    /** Marks a field while there is a complaint about it: as an error if its text was refused, or else as a warning. */
    static void mark(Control field, String refusal, String trouble) {
        if (field.getScene() != null && field.getScene().getRoot() instanceof DecorationPane) {
            ValidationDecoration marks = new GraphicValidationDecoration();
            marks.removeDecorations(field);
            if (!(refusal + trouble).isEmpty()) {
                marks.applyValidationDecoration(
                        refusal.isEmpty()
                                ? ValidationMessage.warning(field, trouble)
                                : ValidationMessage.error(field, refusal));
            }
        }
    }
}
