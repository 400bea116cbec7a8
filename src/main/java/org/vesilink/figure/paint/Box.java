package org.vesilink.figure.paint;

import org.vesilink.figure.Axis;
import org.vesilink.support.Numbers;

/** A rectangle on a surface. */
public record Box(double left, double top, double right, double bottom) {
    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    double x(Axis axis, double value) {
        return left + width() * axis.fraction(value);
    }

    double y(Axis axis, double value) {
        return bottom - height() * axis.fraction(value);
    }

    public boolean contains(double x, double y) {
        return x >= left - 0.01 && x <= right + 0.01 && y >= top - 0.01 && y <= bottom + 0.01;
    }

    public boolean touches(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** The part of this box between two corners, in any order. It is empty if they lie outside. */
    Box cut(double x0, double y0, double x1, double y1) {
        return new Box(
                Numbers.clamp(Math.min(x0, x1), left, right),
                Numbers.clamp(Math.min(y0, y1), top, bottom),
                Numbers.clamp(Math.max(x0, x1), left, right),
                Numbers.clamp(Math.max(y0, y1), top, bottom));
    }

    boolean isEmpty() {
        return !(right > left && bottom > top);
    }
}
