package org.vesilink.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.vesilink.figure.Key;
import org.vesilink.figure.paint.Look;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** Legend keys, each a button that hides and shows its marks. They are one stop for Tab, and the arrow keys move among them. */
final class LegendView extends FlowPane {
    private final FigureViewModel model;
    private final Display display;
    private final List<KeyButton> buttons = new ArrayList<>();
    private Look drawnIn;

    LegendView(FigureViewModel model, Display display) {
        this.model = model;
        this.display = display;
        drawnIn = display.look();
        getStyleClass().add("legend");
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey()) {
                moveFocus(event.getCode() == KeyCode.RIGHT || event.getCode() == KeyCode.DOWN ? 1 : -1);
                event.consume();
            }
        });
    }

    private List<KeyButton> clickable() {
        return buttons.stream().filter(button -> button.key.hides()).toList();
    }

    private void moveFocus(int step) {
        List<KeyButton> keys = clickable();
        IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).isFocused())
                .findFirst()
                .ifPresent(i -> keys.get(Math.floorMod(i + step, keys.size())).requestFocus());
    }

    /** Tab stops at the key that has the focus, or else at the first. */
    private void chooseStop() {
        List<KeyButton> keys = clickable();
        Optional<KeyButton> stop = keys.stream()
                .filter(Node::isFocused)
                .findFirst()
                .or(() -> keys.stream().findFirst());
        buttons.forEach(button -> button.setFocusTraversable(stop.equals(Optional.of(button))));
    }

    /** With one key in each row. */
    static LegendView column(FigureViewModel model, Display display) {
        LegendView legend = Widgets.styled(new LegendView(model, display), "column");
        legend.setPrefWrapLength(0);
        legend.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        return legend;
    }

    /** Without keys, it is not visible. */
    void showIfAny(List<Key> wanted) {
        show(wanted);
        setVisible(!wanted.isEmpty());
    }

    /** The buttons stay and only change what they must, as this runs for every move of a slider. */
    void show(List<Key> wanted) {
        int keep = drawnIn.equals(display.look()) ? Math.min(buttons.size(), wanted.size()) : 0;
        drawnIn = display.look();
        if (keep < buttons.size()) {
            buttons.subList(keep, buttons.size()).clear();
            getChildren().remove(keep, getChildren().size());
        }
        for (int i = 0; i < wanted.size(); i++) {
            if (i == buttons.size()) {
                buttons.add(new KeyButton(wanted.get(i)));
                getChildren().add(buttons.get(i));
            }
            buttons.get(i).show(wanted.get(i));
        }
        chooseStop();
    }

    private final class KeyButton extends ToggleButton {
        private final RichText label = RichText.line("");
        private final HBox row;
        private Key key;

        KeyButton(Key first) {
            key = first;
            row = Widgets.row(new Swatch(key, drawnIn), label);
            getStyleClass().setAll("key");
            setGraphic(row);
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            setOnAction(event -> model.toggle(key));
            Watch.later(LegendView.this::chooseStop, focusedProperty());
        }

        void show(Key value) {
            if (value.swatch() != key.swatch()
                    || value.glyph() != key.glyph()
                    || !value.pen().equals(key.pen())) {
                row.getChildren().set(0, new Swatch(value, drawnIn));
            }
            key = value;
            label.set(key.label());
            setAccessibleText("Hide " + Markup.plain(key.label()));
            // A remark among the keys hides nothing.
            setMouseTransparent(!key.hides());

            setSelected(model.isHidden(key));
        }
    }
}
