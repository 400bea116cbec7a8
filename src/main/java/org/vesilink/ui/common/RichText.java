package org.vesilink.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.Markup;

/** Shows {@link Markup}. */
public final class RichText extends TextFlow {
    private String markup = "";

    /** The text wraps. */
    public RichText(String markup, String... styleClasses) {
        getStyleClass().add("rich");
        getStyleClass().addAll(styleClasses);
        setAccessibleRole(AccessibleRole.TEXT);
        set(markup);
    }

    /** Text that stays on one line. */
    public static RichText line(String markup, String... styleClasses) {
        RichText text = new RichText(markup, styleClasses);
        text.setMinWidth(USE_PREF_SIZE);
        text.setMaxHeight(USE_PREF_SIZE);
        return text;
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return getMinWidth() == USE_PREF_SIZE ? null : super.getContentBias();
    }

    public void set(String value) {
        if (value.equals(markup)) {
            return;
        }
        List<Markup.Run> runs = Markup.runs(value);
        boolean alike = styles(runs).equals(styles(Markup.runs(markup)));
        markup = value;
        setAccessibleText(Markup.plain(value));
        // New nodes would have to be styled, and a number changes with every move of a slider.
        if (alike) {
            IntStream.range(0, runs.size())
                    .forEach(i ->
                            ((Text) getChildren().get(i)).setText(runs.get(i).text()));
            return;
        }
        List<Text> texts = new ArrayList<>();
        for (Markup.Run run : runs) {
            Text text = Widgets.styled(new Text(run.text()), "run");
            if (run.scale() != 1 && !texts.isEmpty()) {
                // Sizes in em do not compound in JavaFX's CSS, so a script takes its size from the first run.
                ObservableValue<Font> base = texts.get(0).fontProperty();
                text.fontProperty()
                        .bind(base.map(font -> Font.font(
                                font.getFamily(),
                                font.getStyle().contains("Bold") ? FontWeight.BOLD : FontWeight.NORMAL,
                                Typography.posture(run.italic()),
                                run.size(font.getSize()))));
                text.translateYProperty().bind(base.map(font -> run.drop(font.getSize())));
            } else if (run.italic()) {
                text.getStyleClass().add("variable");
            }
            texts.add(text);
        }
        getChildren().setAll(texts);
    }

    private static List<Markup.Run> styles(List<Markup.Run> runs) {
        return runs.stream().map(run -> run.withText("")).toList();
    }
}
