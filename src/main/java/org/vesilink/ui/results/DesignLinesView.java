package org.vesilink.ui.results;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.vesilink.figure.paint.Look;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** The compared designs' error rates, under the scenario's own. */
final class DesignLinesView extends FlowPane {
    private final List<LineView> lines = new ArrayList<>();

    DesignLinesView(ReadoutViewModel model, Display display) {
        getStyleClass().add("design-lines");
        setMinWidth(0);
        Watch.now(
                () -> show(model.designsProperty().get(), display.look()),
                model.designsProperty(),
                display.lookProperty());
    }

    /** The nodes stay and only change their text, as this may run for every move of a slider. */
    private void show(List<ReadoutViewModel.DesignLine> wanted, Look look) {
        while (lines.size() < wanted.size()) {
            LineView line = new LineView();
            // A line with many schemes wraps, and does not run off the window's edge.
            line.maxWidthProperty().bind(widthProperty().multiply(0.96));
            lines.add(line);
        }
        if (getChildren().size() != wanted.size()) {
            getChildren().setAll(lines.subList(0, wanted.size()));
        }
        for (int i = 0; i < wanted.size(); i++) {
            lines.get(i).show(wanted.get(i), look);
        }
    }

    private static final class LineView extends HBox {
        private final RichText name = RichText.line("", "name");
        private final Label errorRates = Widgets.paragraph("");
        private List<Object> drawn = List.of();

        LineView() {
            getStyleClass().add("row");
        }

        void show(ReadoutViewModel.DesignLine line, Look look) {
            name.set(line.key().tag().label());
            errorRates.setText(line.errorRates());
            if (!drawn.equals(List.of(line.key(), look))) {
                drawn = List.of(line.key(), look);
                getChildren().setAll(new Swatch(line.key(), look), name, errorRates);
            }
        }
    }
}
