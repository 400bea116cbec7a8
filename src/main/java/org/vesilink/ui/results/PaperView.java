package org.vesilink.ui.results;

import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.vesilink.question.NamedFigure;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.files.KeptView;
import org.vesilink.ui.files.KeptViewModel;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** A row of the paper's figures to choose from, and the chosen one; or else the list of kept figures. */
public final class PaperView extends StackPane {
    public PaperView(PaperViewModel model, KeptViewModel kept, Display display, FigureActions actions) {
        Label caption = Widgets.paragraph("", "muted");
        Watch.now(() -> caption.setText(model.chosen.get().caption()), model.chosen);
        Node restore = Widgets.shownWhen(
                Widgets.button("Use the paper's values", model::usePaperValues), model.differsFromPaper());
        Node export = Widgets.button("Export…", () -> actions.export(() -> model.figure.snapshot(-1)));
        Node keep = Widgets.button("Keep…", () -> actions.keep(() -> model.figure.snapshot(-1)));
        Node bounds = Widgets.shownWhen(
                Widgets.identified(Widgets.check("With its bounds", model.withBounds), "with-bounds"),
                model.chosen.isEqualTo(NamedFigure.TIMING));
        SegmentedButton paper = Widgets.segments("paper", NamedFigure.PAPER, NamedFigure::label, model.chosen);
        SegmentedButton channel = Widgets.shownWhen(
                Widgets.segments("paper", List.of(NamedFigure.CHANNEL), NamedFigure::label, model.chosen),
                model.hasOwnChannel());
        ToggleButton list = Widgets.identified(new ToggleButton(), "kept-figures");
        list.textProperty().bind(kept.figures.map(figures -> "Kept (" + figures.size() + ")"));
        list.selectedProperty().bindBidirectional(kept.listed);
        for (SegmentedButton figures : List.of(paper, channel)) {
            // The figure that was chosen before the list can be pressed too, and must not look chosen meanwhile.
            figures.addEventFilter(ActionEvent.ACTION, event -> kept.listed.set(false));
            Watch.now(
                    () -> figures.pseudoClassStateChanged(PseudoClass.getPseudoClass("resting"), kept.listed.get()),
                    kept.listed);
        }
        BooleanBinding drawn = kept.listed.not();
        Node tools = Widgets.toolRow(
                paper, channel, list, Widgets.shownWhen(Widgets.row(bounds, export, keep, restore), drawn));
        Node words =
                Widgets.shownWhen(new VBox(caption, Widgets.errors(List.of(model.figure.failureProperty()))), drawn);
        Node content = new StackPane(
                Widgets.shownWhen(new FigureView(model.figure, display, actions), drawn),
                new LazyPane(() -> new KeptView(kept), kept.listed));
        getChildren().add(Widgets.page(Widgets.styled(new VBox(tools, words), "controls"), content));
    }
}
