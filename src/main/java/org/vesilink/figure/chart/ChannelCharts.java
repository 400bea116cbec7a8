package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.vesilink.channel.Channel;
import org.vesilink.channel.ChannelTable;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Topic;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** A channel's F and F′, with the built-in channel beside an own one. The time is logarithmic, as the two may differ by decades. */
public final class ChannelCharts {
    private static final int POINTS = 400;

    /** The charts begin where this share of all arrivals has come. */
    private static final double FIRST = 1e-4;

    private static final double DECADES_OF_RATE = 5;

    private record Named(Key key, Channel channel) {}

    private ChannelCharts() {}

    public static Figure of(Channel builtIn, Optional<ChannelTable> own) {
        List<Named> channels = new ArrayList<>();
        Pen main = Pen.solid(Ink.SERIES_3).weighted(1.25);
        channels.add(new Named(
                Key.line(
                        "Built-in channel",
                        own.isPresent() ? Pen.solid(Ink.SERIES_1).dashed(Pen.Dash.DASHED) : main),
                builtIn));
        own.ifPresent(table -> channels.add(new Named(Key.line(Markup.literal(table.name()), main), table)));
        double from = channels.stream()
                        .mapToDouble(each -> timeOf(each.channel, FIRST))
                        .min()
                        .orElseThrow()
                / 2;
        double to =
                1.5 * Math.max(timeOf(builtIn, 0.95), own.map(ChannelTable::end).orElse(0.0));
        // A table's own times are among the points, so that no sharp rise is missed.
        DoubleStream knots = own.stream()
                .flatMapToDouble(table -> Arrays.stream(table.points().x()))
                .filter(time -> time > from);
        double[] times = DoubleStream.concat(Arrays.stream(Numbers.spaced(from, to, POINTS, true)), knots)
                .sorted()
                .distinct()
                .toArray();

        List<Mark.Line> shares = lines(channels, times, channel -> channel::absorbed);
        List<Mark.Line> rates = lines(channels, times, channel -> channel::absorptionRate);
        double top = Math.pow(10, Math.ceil(Math.log10(Math.max(1e-200, peak(rates)))));
        Axis x = Axis.log("Time since the release", "t", "s", from, to);
        List<Key> legend = channels.stream().map(Named::key).toList();
        return Figure.row(
                "Channel",
                List.of(
                        new Panel(
                                Topic.CHANNEL,
                                x,
                                Axis.upTo("Chance of arrival", "F", "", 1.02 * peak(shares)),
                                List.copyOf(shares),
                                legend),
                        new Panel(
                                Topic.CHANNEL_RATE,
                                x,
                                Axis.log("Impulse response", "F′", "1/s", top / Math.pow(10, DECADES_OF_RATE), top),
                                List.copyOf(rates),
                                legend)));
    }

    /** Roughly when a share of all arrivals has come. */
    private static double timeOf(Channel channel, double share) {
        double time = Math.max(channel.earliestArrival(), 1e-9);
        while (time < 1e12 && !(channel.absorbed(time) > share * channel.reach())) {
            time *= 1.2;
        }
        return time < 1e12 ? time : 1;
    }

    private static List<Mark.Line> lines(
            List<Named> channels, double[] times, Function<Channel, DoubleUnaryOperator> quantity) {
        return channels.stream()
                .map(each -> new Mark.Line(
                        Series.of(each.key.tag()),
                        each.key.pen(),
                        times,
                        Arrays.stream(times).map(quantity.apply(each.channel)).toArray()))
                .toList();
    }

    private static double peak(List<Mark.Line> lines) {
        return lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.y()))
                .max()
                .orElse(0);
    }
}
