package org.vesilink.ui.controls;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.vesilink.support.Keyed;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Wording;

/** Greys a control out while the view in front ignores its setting, and says why. It can still be used, for the other views. */
final class IgnoredMark {
    private static final PseudoClass IGNORED = PseudoClass.getPseudoClass("ignored");

    private IgnoredMark() {}

    static void add(VBox control, Keyed setting, Display display) {
        control.getStyleClass().add("ignorable");
        Label why = Widgets.paragraph("", "caption", "why-ignored");
        control.getChildren().add(Widgets.shownWhen(why, why.textProperty().isNotEmpty()));
        Watch.now(
                () -> {
                    String reason = display.ignored.get().reasons().get(setting.key());
                    why.setText(reason == null ? "" : "No effect in this view: " + Wording.of(reason) + ".");
                    control.pseudoClassStateChanged(IGNORED, reason != null);
                },
                display.ignored);
    }
}
