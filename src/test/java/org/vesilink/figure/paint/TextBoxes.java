package org.vesilink.figure.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.vesilink.figure.Mark;

/** A surface that only notes where each text lands. */
public final class TextBoxes implements Surface {
    private final Map<Box, String> boxes = new LinkedHashMap<>();
    private final ToDoubleBiFunction<String, Double> widths;

    public TextBoxes(ToDoubleBiFunction<String, Double> widths) {
        this.widths = widths;
    }

    @Override
    public double plainWidth(String text, double size) {
        return widths.applyAsDouble(text, size);
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        polygon(x, y, 0);
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        assertThat(DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).allMatch(at -> at > -10 && at < 2000))
                .isTrue();
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        polygon(new double[] {x}, new double[] {y}, colour);
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        double lead = lead(markup, size, align);
        double width = width(markup, size);
        boxes.put(
                upward
                        ? new Box(x - 0.72 * size, y + lead - width, x + 0.2 * size, y + lead)
                        : new Box(x - lead, y - 0.72 * size, x - lead + width, y + 0.1 * size),
                markup);
    }

    public Collection<String> texts() {
        return boxes.values();
    }

    /** The texts that leave the room or touch another. */
    public List<String> faults(Box room) {
        return faults(boxes, room);
    }

    public static List<String> faults(Map<Box, String> boxes, Box room) {
        List<String> faults = new ArrayList<>();
        boxes.forEach((box, text) -> {
            if (!room.contains(box.left(), box.top()) || !room.contains(box.right(), box.bottom())) {
                faults.add("'" + text + "' is clipped");
            }
            boxes.keySet().stream()
                    .filter(other -> !other.equals(box) && box.touches(other))
                    .forEach(other -> faults.add("'" + text + "' overlaps '" + boxes.get(other) + "'"));
        });
        return faults;
    }
}
