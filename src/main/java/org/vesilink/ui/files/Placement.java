package org.vesilink.ui.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesilink.support.Numbers;

/** Where the window stands, in screen pixels. */
public record Placement(double x, double y, double width, double height) {
    private static final double USUAL_WIDTH = 1500;
    private static final double USUAL_HEIGHT = 900;

    /**
     * The remembered place, moved and shrunk to lie on the screen that holds most of it. If that screen is gone, the
     * window goes to the middle of the first.
     */
    public static Placement on(List<Placement> screens, Optional<Placement> remembered) {
        Placement wanted = remembered
                .filter(place -> place.width > 0 && place.height > 0)
                .orElse(new Placement(Double.NaN, 0, USUAL_WIDTH, USUAL_HEIGHT));
        Optional<Placement> host = screens.stream()
                .filter(screen -> screen.overlap(wanted) > 0)
                .max(Comparator.comparingDouble(screen -> screen.overlap(wanted)));
        Placement screen = host.orElse(screens.get(0));
        double width = Math.min(wanted.width, screen.width);
        double height = Math.min(wanted.height, screen.height);
        return host.isEmpty()
                ? new Placement(
                        screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height)
                : new Placement(
                        Numbers.clamp(wanted.x, screen.x, screen.x + screen.width - width),
                        Numbers.clamp(wanted.y, screen.y, screen.y + screen.height - height),
                        width,
                        height);
    }

    private double overlap(Placement other) {
        return Math.max(0, Math.min(x + width, other.x + other.width) - Math.max(x, other.x))
                * Math.max(0, Math.min(y + height, other.y + other.height) - Math.max(y, other.y));
    }
}
