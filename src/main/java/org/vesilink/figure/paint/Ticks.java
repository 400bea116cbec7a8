package org.vesilink.figure.paint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Mark;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/**
 * Where an axis has ticks, and what they say. The chart libraries label a logarithmic axis at whole decades only, and
 * repeat labels on a tiny range.
 *
 * @param labels one for each major tick, in markup
 */
public record Ticks(List<Double> major, List<String> labels, List<Double> minor) {
    /** Chooses ticks for an axis that is {@code length} long, in type sizes. */
    public static Ticks of(Axis axis, double length, boolean horizontal) {
        if (!axis.categories().isEmpty()) {
            List<Integer> shown = IntStream.range(0, axis.categories().size())
                    .filter(axis::contains)
                    .boxed()
                    .toList();
            return new Ticks(
                    shown.stream().map(Integer::doubleValue).toList(),
                    shown.stream().map(axis.categories()::get).toList(),
                    List.of());
        }
        double most = Numbers.clamp(length / (horizontal ? 3.2 : 1.7), 2.2, 11);
        while (true) {
            Ticks ticks = axis.log() && axis.max() / axis.min() > 7 ? logarithmic(axis, most) : linear(axis, most);
            int longest = ticks.labels.stream()
                    .mapToInt(label -> Markup.plain(label).length())
                    .max()
                    .orElse(0);
            if (!horizontal || most < 1 || ticks.major.size() * (0.62 * longest + 1) <= length) {
                return axis.lanes().isEmpty() ? ticks : ticks.withLanes(axis, length);
            }
            most *= 0.75;
        }
    }

    /** Names the lanes if there is room, in place of the ticks beside them. */
    private Ticks withLanes(Axis axis, double length) {
        double free = 1 - Mark.Lane.depth(axis.lanes().size() - 1) - 1 / length;
        List<Double> places = new ArrayList<>(
                major.stream().filter(tick -> axis.fraction(tick) < free).toList());
        List<String> texts = new ArrayList<>(labels.subList(0, places.size()));
        for (int row = axis.lanes().size() - 1; row >= 0 && Mark.Lane.HEIGHT * length >= 0.7; row--) {
            places.add(axis.valueAt(1 - Mark.Lane.depth(row)));
            // The legend has all of a long name.
            texts.add(Markup.shortened(axis.lanes().get(row), 12));
        }
        return new Ticks(places, texts, minor);
    }

    private static Ticks linear(Axis axis, double most) {
        double rough = (axis.max() - axis.min()) / most;
        int exponent = (int) Math.floor(Math.log10(rough));
        int digit = IntStream.of(1, 2, 5)
                .filter(d -> d * Math.pow(10, exponent) >= rough)
                .findFirst()
                .orElse(10);
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        long first = (long) Math.floor(axis.min() / step.doubleValue());
        List<Double> major = LongStream.rangeClosed(first, first + 13)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                .filter(axis::contains)
                .distinct()
                .toList();
        return new Ticks(major, major.stream().map(value -> label(value, false)).toList(), List.of());
    }

    private static Ticks logarithmic(Axis axis, double most) {
        double decades = Math.log10(axis.max()) - Math.log10(axis.min());
        int stride = decades < 2
                ? 1
                : IntStream.of(1, 2, 3, 5, 10, 20, 50, 100)
                        .filter(s -> decades / s <= most)
                        .findFirst()
                        .orElse(200);
        Set<Integer> labelled = labelledDigits(decades, most);
        List<Double> major = new ArrayList<>();
        List<Double> minor = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(axis.min()));
                exponent <= Math.log10(axis.max()) + 1e-9;
                exponent++) {
            for (int digit = 1; digit <= (decades < 2 || (stride == 1 && decades * 2 < most + 2) ? 9 : 1); digit++) {
                double value =
                        BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).doubleValue();
                if (!axis.contains(value)) {
                    continue;
                }
                if (labelled.contains(digit) && exponent % stride == 0) {
                    major.add(value);
                } else if (stride <= 5) {
                    minor.add(value);
                }
            }
        }
        boolean powers = major.stream().anyMatch(value -> value < 1e-3 || value > 1e4);
        return new Ticks(
                major, major.stream().map(value -> label(value, powers)).toList(), minor);
    }

    /** A number in markup, as a power of ten if asked for or if it is very small or large. */
    public static String label(double value, boolean asPower) {
        String text = Numbers.format(value, 14);
        if (asPower && value != 1) {
            BigDecimal exact = new BigDecimal(text);
            int exponent = exact.precision() - exact.scale() - 1;
            text = Numbers.format(exact.scaleByPowerOfTen(-exponent)) + "e" + exponent;
        }
        return text.replace('-', '−').replaceFirst("e(.*)", "×10^{$1}").replaceFirst("^1×", "");
    }

    /** The leading digits whose ticks get a label, if there is room for at most so many labels. */
    private static Set<Integer> labelledDigits(double decades, double most) {
        if (decades * 2.5 <= most) {
            return Set.of(1, 2, 5);
        }
        return decades < 2 && (decades < 1.5 || decades * 2 <= most) ? Set.of(1, 3) : Set.of(1);
    }
}
