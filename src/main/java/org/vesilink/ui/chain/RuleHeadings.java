package org.vesilink.ui.chain;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;

/** The headings of the rules' columns, with the time scale of their strips. */
final class RuleHeadings extends HBox {
    /** The headings take their widths from a rule's pattern field and its strip. */
    RuleHeadings(Region pattern, PulseStrip strip, Session session) {
        Label bits = Widgets.label("For the bits", "caption");
        bits.prefWidthProperty().bind(pattern.widthProperty());
        bits.setMinWidth(0);
        Label start = Widgets.label("0", "caption");
        Label middle = Widgets.label("", "caption");
        Label end = Widgets.identified(Widgets.label("", "caption"), "rule-scale-end");
        StackPane.setAlignment(start, Pos.CENTER_LEFT);
        StackPane.setAlignment(end, Pos.CENTER_RIGHT);
        Watch.now(
                () -> {
                    double bitDuration = session.scenario().parameters().number(Parameter.BIT_DURATION);
                    middle.setText(Unit.showTime(bitDuration / 2));
                    end.setText(Unit.showTime(bitDuration));
                },
                session.scenarioProperty());
        VBox scale = new VBox(Widgets.label("Light during one bit", "caption"), new StackPane(start, middle, end));
        scale.setAlignment(Pos.CENTER);
        scale.minWidthProperty().bind(strip.widthProperty());
        scale.maxWidthProperty().bind(strip.widthProperty());
        getChildren().addAll(bits, scale, Widgets.label("LED on, from … to", "caption"));
        getStyleClass().addAll("row", "rule-headings");
    }
}
