package org.vesilink.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.figure.Key;
import org.vesilink.figure.paint.Look;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Swatch;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;

/** A strip of key numbers, and under it a line for notices. The line is always there, so that the charts do not jump. */
public final class ReadoutView extends VBox {
    private static final String HINT =
            "Point at a chart for its values. Scroll to zoom, drag to pan, double-click to reset, right-click to export.";
    private static final String PRESENTING_HINT = "Esc leaves the presentation. F1 lists the keys.";
    private static final String LESSON_HINT = "Page Down goes on, and Page Up back.";
    private static final String PREDICTING_HINT = "An answer's number chooses it. Page Down shows it.";
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    /** A tile's width, in type sizes. */
    private static final double TILE_WIDTH = 9.1;

    private final FlowPane strip = Widgets.styled(new FlowPane(), "tiles");
    private final List<TileView> views = new ArrayList<>();

    /** @param change what a lesson's step has changed; while it is visible, it stands in for the other numbers */
    public ReadoutView(ReadoutViewModel model, Display display, Node change) {
        Label notice = Widgets.identified(Widgets.paragraph("", "notice"), "notice");
        notice.setMaxWidth(Double.MAX_VALUE);
        FontIcon icon = new FontIcon(Feather.ALERT_TRIANGLE);
        Watch.now(
                () -> {
                    List<String> notices = display.predicting.get()
                            ? List.of()
                            : model.noticesProperty().get();
                    String all = Stream.concat(Stream.of(display.status.get()), notices.stream())
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining("  "));
                    notice.setText(all.isEmpty() ? hint(model, display) : all);
                    notice.setGraphic(notices.isEmpty() ? null : icon);
                    notice.pseudoClassStateChanged(WARNING, !notices.isEmpty());
                },
                model.noticesProperty(),
                display.predicting,
                display.status,
                display.presenting,
                display.page,
                model.inLesson());
        Runnable showTiles = () -> show(model.tilesProperty().get(), display);
        Watch.now(showTiles, model.tilesProperty(), display.lookProperty(), display.lessons);
        // The width changes during layout, when no tile may come or go.
        Watch.later(() -> Platform.runLater(showTiles), widthProperty());
        Widgets.pointable(strip, display, "readout");
        // The animation needs the height, and its strips are no charts to zoom. Before a prediction, the numbers would
        // give it away.

        BooleanBinding charts = display.page.isNotEqualTo(Page.LINK).and(display.predicting.not());
        // The deliveries have their own error rates, and a projector has no room to repeat them.
        BooleanBinding repeated = display.presenting.and(display.page.isEqualTo(Page.MESSAGE));
        BooleanBinding numbers = charts.and(change.visibleProperty().not()).and(repeated.not());
        getChildren()
                .addAll(
                        change,
                        Widgets.shownWhen(strip, numbers.or(charts.and(display.pointer.isEqualTo("readout")))),
                        Widgets.shownWhen(
                                new DesignLinesView(model, display),
                                numbers.and(model.designsProperty().isNotEqualTo(List.of()))),
                        Widgets.shownWhen(
                                vesicleCost(model),
                                numbers.and(model.vesicleCostProperty().isNotEmpty())),
                        departures(model, display),
                        internalError(model),
                        new HBox(
                                Widgets.shownWhen(
                                        notice, charts.or(notice.textProperty().isNotEqualTo(HINT))),
                                followBuffer(model),
                                new ActivityView(model.activity())));
        HBox.setHgrow(notice, Priority.ALWAYS);
        getStyleClass().add("readout");
    }

    private static Node vesicleCost(ReadoutViewModel model) {
        Label line = Widgets.identified(Widgets.paragraph(""), "vesicle-cost");
        line.textProperty().bind(model.vesicleCostProperty());
        return Widgets.styled(new StackPane(line), "design-lines", "vesicle-cost");
    }

    private static Node internalError(ReadoutViewModel model) {
        Runnable copy = () -> {
            Clipboard.getSystemClipboard()
                    .setContent(
                            Map.of(DataFormat.PLAIN_TEXT, model.internalError().get()));
            model.internalError().set("");
        };
        Node line = Widgets.row(
                Widgets.paragraph(
                        "VesiLink has met an internal error. Your input is not at fault, and your scenario is unchanged."),
                Widgets.identified(Widgets.button("Copy the details", copy), "copy-details"));
        return Widgets.shownWhen(
                Widgets.styled(line, "departures"), model.internalError().isNotEmpty());
    }

    private static Node followBuffer(ReadoutViewModel model) {
        Button follow =
                Widgets.identified(Widgets.button("Follow the buffer", model::followBuffer, "small"), "follow-buffer");
        follow.setMinWidth(USE_PREF_SIZE);
        return Widgets.shownWhen(follow, model.leavesOutBuffer());
    }

    private static String hint(ReadoutViewModel model, Display display) {
        if (model.inLesson().get()) {
            return (display.page.get() == Page.LINK ? "Space plays. " : "")
                    + (display.predicting.get() ? PREDICTING_HINT : LESSON_HINT)
                    + (display.presenting.get() ? " Esc leaves." : "");
        }
        return display.presenting.get() ? PRESENTING_HINT : HINT;
    }

    /** A line that is there only while the link is not the paper's. A lesson says that itself, until the user takes all the sliders. */
    private static Node departures(ReadoutViewModel model, Display display) {
        Label text = Widgets.identified(Widgets.paragraph(""), "departures");
        text.textProperty().bind(model.departures().map(words -> "Not the paper's link: " + words + "."));
        Node back = Widgets.identified(Widgets.button("Use the paper's link", model::usePapersLink), "papers-link");
        Node line = Widgets.styled(Widgets.row(text, Widgets.shownWhen(back, display.lessons.not())), "departures");
        BooleanBinding departs = BooleanExpression.booleanExpression(
                        model.departures().map(words -> !words.isEmpty()))
                .and(model.inLesson().not().or(display.sidebar));
        return Widgets.shownWhen(line, departs);
    }

    /** The error rates always show. The other tiles give way to them, from the first on, to keep the strip to one row. */
    private int firstShown(List<ReadoutViewModel.Tile> tiles, Display display) {
        int others =
                (int) tiles.stream().filter(tile -> tile.scheme().isEmpty()).count();
        if (display.presenting.get() || display.lessons.get()) {
            return others;
        }
        int room = getWidth() == 0 ? tiles.size() : (int) ((getWidth() / display.em() - 1.2) / TILE_WIDTH);
        return Math.min(others, Math.max(0, tiles.size() - room));
    }

    private void show(List<ReadoutViewModel.Tile> tiles, Display display) {
        int first = firstShown(tiles, display);
        while (views.size() < tiles.size()) {
            views.add(new TileView());
            strip.getChildren().add(views.get(views.size() - 1));
        }
        for (int i = 0; i < views.size(); i++) {
            boolean shown = i >= first && i < tiles.size();
            views.get(i).setVisible(shown);
            views.get(i).setManaged(shown);
            if (shown) {
                views.get(i).show(tiles.get(i), display.look());
            }
        }
    }

    private static final class TileView extends VBox {
        private final RichText caption = RichText.line("", "caption");
        private final Label value = Widgets.label("", "value");
        private final Label detail = Widgets.label("", "caption");
        private final HBox top = Widgets.row(caption);
        private List<Object> sample = List.of();

        private String tip = "";

        TileView() {
            getChildren().addAll(top, value, detail);
            getStyleClass().add("figure-tile");
            Widgets.tip(value, () -> tip);
        }

        void show(ReadoutViewModel.Tile tile, Look look) {
            caption.set(tile.caption());
            setPrefWidth(TILE_WIDTH * look.em() / Display.CHART_TYPE_SCALE);
            value.setText(tile.value());
            value.setAccessibleText(Markup.plain(tile.caption()) + " " + tile.value());
            value.pseudoClassStateChanged(STALE, tile.stale());
            detail.setText(tile.detail());
            tip = tile.tip().isEmpty() ? Markup.plain(tile.caption()) : tile.tip();
            value.setAccessibleHelp(tip);
            if (!sample.equals(List.of(tile.scheme(), look))) {
                sample = List.of(tile.scheme(), look);
                top.getChildren().setAll(caption);
                tile.scheme().ifPresent(scheme -> top.getChildren().add(new Swatch(Key.of(scheme), look)));
            }
        }
    }
}
