package org.vesilink.ui.link;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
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
import org.vesilink.modulation.Scheme;
import org.vesilink.question.MessageQuestion;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.SettingsPane;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** The message's field, each scheme's delivery, and the counts behind them. */
public final class MessageView extends StackPane {
    /** The least height of the charts, in type sizes: for one, and for two under the buttons that choose them. */
    private static final double LOWEST_CHART = 12;

    private static final double LOWEST_PAIR_OF_CHARTS = 20;

    /** The height of the message's field and the summary, in type sizes. */
    private static final double FIELD_AND_SUMMARY = 6;

    private final GridPane deliveries = Widgets.styled(new GridPane(), "deliveries");

    private final MessageViewModel model;
    private final Display display;

    /** Each writes a row's BER, which comes later than its delivery. */
    private final List<Runnable> errorRateUpdates = new ArrayList<>();

    private boolean onlyOneChart;

    public MessageView(MessageViewModel model, Display display, FigureActions actions) {
        this.model = model;
        this.display = display;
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
                () -> model.outcome.get().ifPresent(outcome -> {
                    summary.setText(outcome.summary());
                    show(outcome);
                }),
                model.outcome,
                display.lookProperty());
        Watch.later(() -> errorRateUpdates.forEach(Runnable::run), model.errorRateChanges());
        ScrollPane scroll = SettingsPane.of(Widgets.dimmedWhileBehind(deliveries, model.figure.firstFreshness()), this);
        // The deliveries come first, and may take the whole tab.
        scroll.maxHeightProperty().bind(heightProperty());
        BooleanProperty roomForCharts = new SimpleBooleanProperty(true);
        // Heights change during layout, when nothing may come or go.
        Watch.later(
                () -> Platform.runLater(() -> roomForCharts.set(fitCharts())),
                heightProperty(),
                deliveries.heightProperty());
        Label noRoom = Widgets.paragraph(
                "The charts of the counts need a higher window, or fewer schemes or designs.", "caption");
        Node controls = Widgets.styled(
                new VBox(
                        Widgets.row(
                                Widgets.label("Message", "heading"),
                                field,
                                send,
                                PictureMenu.of("message-picture", actions, model::picture)),
                        Widgets.errors(List.of(model.field.errorProperty(), model.figure.failureProperty())),
                        scroll,
                        Widgets.dimmedWhileBehind(summary, model.figure.firstFreshness()),
                        Widgets.shownWhen(noRoom, roomForCharts.not())),
                "controls");
        getChildren()
                .add(Widgets.page(
                        controls, Widgets.shownWhen(new FigureView(model.figure, display, actions), roomForCharts)));
    }

    /** Shows one chart where two would be too flat. Returns whether there is room for any. */
    private boolean fitCharts() {
        double room = (getHeight() - deliveries.getHeight()) / display.em() - FIELD_AND_SUMMARY;
        boolean wanted =
                room < LOWEST_PAIR_OF_CHARTS && model.figure.figure().panels().size() > 2;
        int enlarged = model.figure.enlarged();
        if (wanted ? enlarged < 0 : onlyOneChart && enlarged >= 0) {
            model.figure.toggleEnlarged(Math.max(0, enlarged));
        }
        onlyOneChart = wanted;
        return room >= LOWEST_CHART;
    }

    private void show(MessageViewModel.Outcome outcome) {
        deliveries.getChildren().clear();
        errorRateUpdates.clear();
        // Several designs need the room that a lone one gives to large type.
        deliveries.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("compared"), !outcome.designs().isEmpty());
        if (!outcome.designs().isEmpty()) {
            addName(Comparisons.ownName(outcome.scenario()));
        }
        addRows(OptionalInt.empty(), outcome.scenario(), outcome.own().deliveries());
        for (Compared<MessageQuestion.Sent> design : outcome.designs()) {
            addName(design.design().name());
            addRows(
                    OptionalInt.of(design.index()),
                    design.scenario(),
                    design.result().deliveries());
        }
        errorRateUpdates.forEach(Runnable::run);
    }

    private void addName(String name) {
        deliveries.add(new RichText(name, "design-name"), 0, deliveries.getRowCount(), GridPane.REMAINING, 1);
    }

    private void addRows(OptionalInt design, Scenario scenario, List<ReceivedText> delivered) {
        for (Scheme scheme : scenario.schemes()) {
            addRow(
                    design,
                    scheme,
                    delivered.stream()
                            .filter(got -> got.scheme().equals(scheme))
                            .findFirst());
        }
    }

    private void addRow(OptionalInt design, Scheme scheme, Optional<ReceivedText> delivery) {
        String id = scheme.key() + (design.isPresent() ? "-" + (design.getAsInt() + 1) : "");
        List<ReceivedText.Letter> letters = delivery.map(ReceivedText::letters).orElse(List.of());
        TextFlow text = Widgets.identified(written(letters), "delivered-" + id);
        String score = delivery.map(MessageView::score).orElse("unavailable");
        text.setAccessibleRole(AccessibleRole.TEXT);
        text.setAccessibleText(scheme.label() + " delivered "
                + letters.stream().map(ReceivedText.Letter::text).collect(Collectors.joining()) + ". " + score);
        VBox name = new VBox(
                Widgets.row(new Swatch(Key.of(scheme), display.look()), Widgets.label(scheme.label(), "name")));
        name.setAlignment(Pos.CENTER_LEFT);
        if (delivery.isPresent()) {
            Label errorRate = Widgets.identified(Widgets.label("", "caption"), "message-ber-" + id);
            errorRateUpdates.add(() -> errorRate.setText(model.errorRate(design, scheme)));
            // A lesson may be asking for it.
            name.getChildren().add(Widgets.shownWhen(errorRate, display.predicting.not()));
        }
        List<List<ReceivedText.Letter>> earlier =
                delivery.map(ReceivedText::earlierRounds).orElse(List.of());
        int firstRow = deliveries.getRowCount();
        deliveries.add(name, 0, firstRow, 1, earlier.size() + 1);
        for (int round = 0; round < earlier.size(); round++) {
            addEarlierRound(firstRow + round, round + 1, earlier.get(round), id);
        }
        deliveries.add(text, 1, firstRow + earlier.size());
        deliveries.add(
                Widgets.label((earlier.isEmpty() ? "" : "Round " + (earlier.size() + 1) + ": ") + score, "caption"),
                2,
                firstRow + earlier.size());
    }

    private void addEarlierRound(int row, int round, List<ReceivedText.Letter> letters, String id) {
        long wrong = letters.stream().filter(ReceivedText.Letter::wrong).count();
        String score = "Round " + round + ": " + wrong + " of " + letters.size() + " characters wrong";
        TextFlow text = Widgets.identified(written(letters), "round-" + round + "-" + id);
        text.setAccessibleRole(AccessibleRole.TEXT);
        text.setAccessibleText(score);
        deliveries.add(text, 1, row);
        deliveries.add(Widgets.label(score, "caption"), 2, row);
    }

    private static TextFlow written(List<ReceivedText.Letter> letters) {
        TextFlow text = Widgets.styled(new TextFlow(), "rich", "delivered");
        for (ReceivedText.Letter letter : letters) {
            String style = letter.wrong() ? "damaged" : letter.corrected() ? "corrected" : "intact";
            text.getChildren().add(Widgets.styled(new Text(letter.text()), style));
        }
        text.pseudoClassStateChanged(PseudoClass.getPseudoClass("long"), letters.size() > 50);
        return text;
    }

    private static String score(ReceivedText got) {
        int read = got.detected().errors(got.detected().counts().length);
        return got.wrongLetters() + " of " + got.letters().size() + " characters wrong\n" + read
                + (read == 1 ? " bit error" : " bit errors")
                + (read == got.wrongDataBits() ? "" : ", " + got.wrongDataBits() + " after decoding");
    }
}
