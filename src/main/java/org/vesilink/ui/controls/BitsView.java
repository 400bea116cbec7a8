package org.vesilink.ui.controls;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;

/** The bits to send, and a button that draws others. */
public final class BitsView extends VBox {
    public BitsView(SidebarViewModel model, Display display) {
        TextField field = Widgets.identified(Widgets.field(model.bits, "Bits to send", 10), "field-bits");
        Widgets.tip(
                field,
                () -> "The bits that the time charts and the animation send: 0s and 1s, with spaces if you like.");
        HBox.setHgrow(field, Priority.ALWAYS);
        Button shuffle =
                Widgets.identified(Widgets.iconButton(Feather.SHUFFLE, "Draw random bits", model::shuffle), "shuffle");
        getChildren()
                .addAll(
                        Widgets.row(Widgets.label("Bits", "name"), field, shuffle),
                        Widgets.errors(List.of(model.bits.errorProperty())));
        getStyleClass().add("section");
        IgnoredMark.add(this, TextSetting.BITS, display);
        Widgets.pointable(this, display, Scenario.BITS_KEY);
    }
}
