package org.vesilink.ui.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.PlayerChoice;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The choice of a scheme and the sentence about its errors, above the errors by pattern and the eye diagram. */
public final class WhyView extends StackPane {
    public WhyView(WhyViewModel model, Workbench bench, FigureActions actions) {
        Display display = bench.display();
        Label finding = Widgets.identified(Widgets.paragraph("", "finding"), "finding");
        finding.textProperty().bind(model.finding);
        HBox.setHgrow(finding, Priority.ALWAYS);
        finding.setMaxWidth(Double.MAX_VALUE);
        // It would give a lesson's answer away.
        finding.visibleProperty().bind(display.predicting.not());
        Button offer = Widgets.identified(Widgets.button("", model::acceptOffer), "pattern-offer");
        Watch.now(() -> offer.setText(model.offer()), model.chosen, model.player);
        ChoiceBox<String> players =
                Widgets.identified(PlayerChoice.of("Scheme", bench.session(), model.player, false), "why-scheme");
        players.setMinWidth(USE_PREF_SIZE);
        Label remark = Widgets.paragraph("", "muted");
        remark.textProperty().bind(model.remark);
        Node top = Widgets.row(
                Widgets.shownWhen(players, display.lessons.not()),
                Widgets.dimmedWhileBehind(finding, model.figure.firstFreshness()),
                Widgets.shownWhen(offer, offer.textProperty().isNotEmpty().and(display.lessons.not())));
        Node controls = Widgets.styled(
                new VBox(
                        top,
                        Widgets.shownWhen(remark, model.remark.isNotEmpty()),
                        Widgets.errors(List.of(model.figure.failureProperty()))),
                "controls");
        FigureView charts = new FigureView(model.figure, display, actions);
        charts.onChoosePanel((panel, at) -> model.click(panel, at.getY()));
        getChildren().add(Widgets.page(controls, charts));
    }
}
