package org.vesilink.ui.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.vesilink.scenario.SeriesStyle;
import org.vesilink.support.Keyed;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** The colour, the line and the marker of one series. */
final class SeriesStyleView extends VBox {
    private final ObjectProperty<SeriesStyle> style;

    SeriesStyleView(String name, ObjectProperty<SeriesStyle> style, IntSupplier usualColour) {
        this.style = style;
        ColorPicker colour = new ColorPicker();
        colour.setAccessibleText("Colour of " + name);
        Watch.now(() -> colour.setValue(opaque(style.get().colour().orElseGet(usualColour::getAsInt))), style);
        Watch.later(
                () -> {
                    int rgb = rgb(colour.getValue());
                    if (rgb != style.get().colour().orElseGet(usualColour::getAsInt)) {
                        style.set(style.get().withColour(Optional.of(rgb)));
                    }
                },
                colour.valueProperty());
        Button reset = Widgets.button("Usual style", () -> style.set(SeriesStyle.NONE));
        reset.disableProperty().bind(style.isEqualTo(SeriesStyle.NONE));
        Node line = choice("line", SeriesStyle.Line.values(), SeriesStyle::line, SeriesStyle::withLine);
        Node marker = choice("marker", SeriesStyle.Marker.values(), SeriesStyle::marker, SeriesStyle::withMarker);
        getChildren().addAll(Widgets.row(colour, reset), Widgets.row(line, marker));
        getStyleClass().add("series-rows");
    }

    private static Color opaque(int rgb) {
        return CanvasSurface.colour(0xFF000000 | rgb);
    }

    private static int rgb(Color colour) {
        return (int) (Math.round(255 * colour.getRed()) << 16
                | Math.round(255 * colour.getGreen()) << 8
                | Math.round(255 * colour.getBlue()));
    }

    /** The first item leaves it to the chart. */
    private <T extends Keyed> Node choice(
            String what,
            T[] values,
            Function<SeriesStyle, Optional<T>> get,
            BiFunction<SeriesStyle, Optional<T>, SeriesStyle> set) {
        String usual = "Usual " + what;
        ChoiceBox<String> box = Widgets.styled(new ChoiceBox<>(), "style-" + what);
        box.setAccessibleText(what);
        box.getItems().add(usual);
        Arrays.stream(values).map(Keyed::key).forEach(box.getItems()::add);
        Watch.now(() -> box.setValue(get.apply(style.get()).map(Keyed::key).orElse(usual)), style);
        Watch.later(
                () -> style.set(set.apply(style.get(), Keyed.find(List.of(values), box.getValue()))),
                box.valueProperty());
        return box;
    }
}
