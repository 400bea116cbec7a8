package org.vesilink.support;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Points joined by straight lines, with x rising. */
public record Curve(double[] x, double[] y) {
    /** The value at {@code at}; the end values hold beyond the ends. */
    public double at(double at) {
        int found = Arrays.binarySearch(x, at);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == x.length) {
            return y[found >= 0 ? found : Math.max(0, next - 1)];
        }
        return y[next - 1] + (y[next] - y[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
    }

    /** Where the curve passes from below a level to at least it, or back. */
    public double[] crossings(double level) {
        return IntStream.range(1, x.length)
                .filter(i -> (y[i - 1] < level) != (y[i] < level))
                .mapToDouble(i -> x[i - 1] + (x[i] - x[i - 1]) * (level - y[i - 1]) / (y[i] - y[i - 1]))
                .toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve that && Arrays.equals(x, that.x) && Arrays.equals(y, that.y);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(x) + Arrays.hashCode(y);
    }
}
