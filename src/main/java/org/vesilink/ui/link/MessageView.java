package org.vesilink.ui.link;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.figure.Key;
import org.vesilink.figure.paint.Look;
import org.vesilink.modulation.Scheme;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** The message's field, each scheme's delivery, and the counts behind them. */
public final class MessageView extends StackPane {
    private final GridPane deliveries = Widgets.styled(new GridPane(), "deliveries");

    public MessageView(MessageViewModel model, Display display, FigureActions actions) {
        TextField field = Widgets.identified(
                Widgets.styled(Widgets.field(model.field, "Message to send", 20), "first-focus"), "message");
        field.setOnAction(event -> model.send());
        HBox.setHgrow(field, Priority.ALWAYS);
        Button send = Widgets.identified(
                Widgets.withIcon(
                        Widgets.button("Send", model::send, Styles.ACCENT),
                        Feather.SEND,
                        "Send, with new noise each time"),
                "send");
        Label summary = Widgets.paragraph("", "caption");
        ColumnConstraints wide = new ColumnConstraints(0, 0, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        deliveries.getColumnConstraints().addAll(new ColumnConstraints(), wide, new ColumnConstraints());
        Watch.now(
                () -> model.job.result().ifPresent(outcome -> {
                    summary.setText(outcome.summary());
                    deliveries.getChildren().clear();
                    outcome.scenario()
                            .schemes()
                            .forEach(scheme -> addRow(
                                    scheme,
                                    outcome.deliveries().stream()
                                            .filter(delivery ->
                                                    delivery.scheme().equals(scheme))
                                            .findFirst(),
                                    display.look()));
                }),
                model.job.resultProperty(),
                display.lookProperty());
        Node controls = Widgets.styled(
                new VBox(
                        Widgets.row(Widgets.label("Message", "heading"), field, send),
                        Widgets.errors(List.of(model.field.errorProperty(), model.job.failureProperty())),
                        Widgets.dimmedWhileBehind(deliveries, model.job),
                        Widgets.dimmedWhileBehind(summary, model.job)),
                "controls");
        getChildren()
                .add(Widgets.page(
                        controls,
                        Widgets.shownWhen(
                                new FigureView(model.figure, display, actions),
                                display.presenting.or(display.lessons).not())));
    }

    private void addRow(Scheme scheme, Optional<ReceivedText> delivery, Look look) {
        TextFlow text =
                Widgets.identified(Widgets.styled(new TextFlow(), "rich", "delivered"), "delivered-" + scheme.key());
        List<ReceivedText.Letter> letters = delivery.map(ReceivedText::letters).orElse(List.of());
        letters.forEach(letter -> text.getChildren()
                .add(Widgets.styled(
                        new Text(letter.text()),
                        letter.wrong() ? "damaged" : letter.corrected() ? "corrected" : "intact")));
        text.pseudoClassStateChanged(PseudoClass.getPseudoClass("long"), letters.size() > 50);
        String score = delivery.map(MessageView::score).orElse("unavailable");
        text.setAccessibleRole(AccessibleRole.TEXT);
        text.setAccessibleText(scheme.label() + " delivered "
                + letters.stream().map(ReceivedText.Letter::text).collect(Collectors.joining()) + ". " + score);
        deliveries.addRow(
                deliveries.getRowCount(),
                Widgets.row(new Swatch(Key.of(scheme), look), Widgets.label(scheme.label(), "name")),
                text,
                Widgets.label(score, "caption"));
    }

    private static String score(ReceivedText got) {
        int read = got.detected().errors(got.detected().counts().length);
        return got.wrongLetters() + " of " + got.letters().size() + " characters wrong\n" + read
                + (read == 1 ? " bit error" : " bit errors")
                + (read == got.wrongDataBits() ? "" : ", " + got.wrongDataBits() + " after decoding");
    }
}
