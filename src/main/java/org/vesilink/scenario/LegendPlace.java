package org.vesilink.scenario;

import java.util.List;
import org.vesilink.support.KeyedEnum;

/** Where a chart's legend stands. The corners are inside the plot. */
public enum LegendPlace implements KeyedEnum {
    AUTO,
    BELOW,
    RIGHT,
    NONE,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT;

    public static final List<LegendPlace> ALL = List.of(values());

    public boolean isCorner() {
        return isTop() || this == BOTTOM_LEFT || this == BOTTOM_RIGHT;
    }

    public boolean isTop() {
        return this == TOP_LEFT || this == TOP_RIGHT;
    }

    public boolean isLeft() {
        return this == TOP_LEFT || this == BOTTOM_LEFT;
    }
}
