package org.vesilink.ui.chart;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import org.vesilink.figure.Key;
import org.vesilink.figure.paint.Look;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;

/** Legend keys, each a button that hides and shows its marks. */
final class LegendView extends FlowPane {
    private final FigureViewModel model;
    private final Display display;
    private final List<Key> keys = new ArrayList<>();
    private Look drawnIn;

    LegendView(FigureViewModel model, Display display) {
        this.model = model;
        this.display = display;
        drawnIn = display.look();
        getStyleClass().add("legend");
    }

    /** Only keys that have changed are rebuilt, as this runs for every move of a slider. */
    void show(List<Key> wanted) {
        int keep = drawnIn.equals(display.look()) ? Math.min(keys.size(), wanted.size()) : 0;
        drawnIn = display.look();
        keys.subList(keep, keys.size()).clear();
        getChildren().remove(keep, getChildren().size());
        for (int i = 0; i < wanted.size(); i++) {
            Key key = wanted.get(i);
            if (i == keys.size()) {
                keys.add(key);
                getChildren().add(button(key));
            } else if (!keys.set(i, key).equals(key)) {
                getChildren().set(i, button(key));
            }
            ((ToggleButton) getChildren().get(i)).setSelected(model.isHidden(key));
        }
    }

    private ToggleButton button(Key key) {
        ToggleButton button = new ToggleButton();
        button.getStyleClass().setAll("key");
        button.setGraphic(Widgets.row(new Swatch(key, drawnIn), RichText.line(key.label())));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setAccessibleText("Hide " + Markup.plain(key.label()));
        button.setOnAction(event -> model.toggle(key));
        // A remark among the keys hides nothing.
        button.setMouseTransparent(!key.hides());
        button.setFocusTraversable(key.hides());
        return button;
    }
}
