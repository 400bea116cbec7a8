package org.vesilink.ui.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.question.NamedFigure;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** A row of the paper's figures to choose from, and the chosen one. */
public final class PaperView extends StackPane {
    public PaperView(PaperViewModel model, Display display, FigureActions actions) {
        Label caption = Widgets.paragraph("", "muted");
        Watch.now(() -> caption.setText(model.chosen.get().caption()), model.chosen);
        Node restore = Widgets.shownWhen(
                Widgets.button("Use the paper's values", model::usePaperValues), model.differsFromPaper());
        Node export = Widgets.button("Export…", () -> actions.export(() -> model.figure.snapshot(-1)));
        Node controls = Widgets.styled(
                new VBox(
                        Widgets.toolRow(
                                Widgets.segments("paper", NamedFigure.PAPER, NamedFigure::label, model.chosen),
                                Widgets.shownWhen(
                                        Widgets.segments(
                                                "paper",
                                                List.of(NamedFigure.CHANNEL),
                                                NamedFigure::label,
                                                model.chosen),
                                        model.hasOwnChannel()),
                                Widgets.shownWhen(
                                        Widgets.identified(
                                                Widgets.check("With its bounds", model.withBounds), "with-bounds"),
                                        model.chosen.isEqualTo(NamedFigure.TIMING)),
                                export,
                                restore),
                        caption,
                        Widgets.errors(List.of(model.figure.failureProperty()))),
                "controls");
        getChildren().add(Widgets.page(controls, new FigureView(model.figure, display, actions)));
    }
}
