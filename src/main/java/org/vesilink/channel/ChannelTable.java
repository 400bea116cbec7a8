package org.vesilink.channel;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/** An own channel: F(t) as a table, from a simulation or an experiment. Between its points it is a monotone cubic. Immutable. */
public final class ChannelTable implements Channel {
    public static final int MOST_POINTS = 10_000;

    /** Closer times would make the cubic's coefficients overflow. */
    private static final double SHORTEST_STEP = 1e-30;

    private static final double LATEST = 1e12;

    private final String name;
    private final Curve points;
    private final int hash;
    private final TableKernel absorbed;
    private final TableKernel rate;

    /**
     * Refuses a table that is no F(t).
     *
     * @param points the times in seconds, and the shares; (0, 0) may be missing
     * @param place names a point in a message, by its index
     */
    public ChannelTable(String name, Curve points, IntFunction<String> place) {
        requireLength(points, place);
        for (int i = 0; i < points.x().length; i++) {
            Optional<String> fault = fault(points, i);
            if (fault.isPresent()) {
                throw new InputException(fault.get()).at(place.apply(i));
            }
        }
        this.name = name;
        this.points = points;
        hash = Objects.hash(name, points);
        boolean hasOrigin = points.x()[0] == 0;
        PiecewisePolynomial cubic =
                PiecewisePolynomial.pchip(fromZero(points.x(), hasOrigin), fromZero(points.y(), hasOrigin));
        absorbed = new TableKernel(cubic);
        rate = new TableKernel(cubic.derivative());
    }

    private static void requireLength(Curve points, IntFunction<String> place) {
        int count = points.x().length;
        if (count != points.y().length) {
            throw new InputException("the channel has " + count + " times and " + points.y().length
                    + " shares; it needs as many of each.");
        }
        if (count < 2 || count > MOST_POINTS) {
            String size = count < 2 ? "too short" : "too long";
            InputException fault = new InputException("the channel's table is " + size + ": it has " + count
                    + (count == 1 ? " point" : " points") + ", and needs 2 to " + MOST_POINTS + ".");
            throw count == 0 ? fault : fault.at(place.apply(Math.min(count - 1, MOST_POINTS)));
        }
    }

    private static Optional<String> fault(Curve points, int index) {
        double time = points.x()[index];
        double share = points.y()[index];
        double timeBefore = index == 0 ? 0 : points.x()[index - 1];
        double shareBefore = index == 0 ? 0 : points.y()[index - 1];
        String at = " at " + Unit.SECOND.show(time, 6);
        if (index == 0 && time == 0) {
            return Optional.of("the absorbed share is " + Numbers.format(share, 6) + at + "; it must start at 0.")
                    .filter(text -> share != 0);
        }
        if (!(time >= timeBefore + SHORTEST_STEP && time > timeBefore && time <= LATEST)) {
            return Optional.of("the time " + Unit.SECOND.show(time, 6) + " follows " + Unit.SECOND.show(timeBefore, 6)
                    + "; the times must rise from 0, to at most 1e12 s.");
        }
        if (share < shareBefore) {
            return Optional.of("the absorbed share falls from " + Numbers.exact(shareBefore) + " to "
                    + Numbers.exact(share) + at + "; it counts all that has arrived so far, so it can never fall.");
        }
        return share <= 1
                ? Optional.empty()
                : Optional.of("the absorbed share passes 1 (" + Numbers.format(share, 6) + at
                        + "); it is a share of the released molecules.");
    }

    private static double[] fromZero(double[] values, boolean hasOrigin) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values).skip(hasOrigin ? 1 : 0))
                .toArray();
    }

    public String name() {
        return name;
    }

    /** As they were given. */
    public Curve points() {
        return points;
    }

    /** The last time, from which on F is constant. */
    public double end() {
        return points.x()[points.x().length - 1];
    }

    /** Present if molecules are still arriving at the table's end, or if none ever do. */
    public Optional<String> warning() {
        String subject = "The table of the channel " + InputException.quote(name);
        if (reach() == 0) {
            return Optional.of(subject + " is 0 throughout, so nothing arrives.");
        }
        double late = 1 - absorbed(0.9 * end()) / reach();
        return late > 0.01
                ? Optional.of(
                        subject + " ends too early: the last tenth of its time brings " + Numbers.format(100 * late, 2)
                                + "% of the molecules, and none are counted after " + Unit.SECOND.show(end(), 4) + ".")
                : Optional.empty();
    }

    TableKernel kernel(boolean ofRate) {
        return ofRate ? rate : absorbed;
    }

    @Override
    public double earliestArrival() {
        return 0;
    }

    @Override
    public double absorbed(double t) {
        return absorbed.at(t);
    }

    @Override
    public double absorptionRate(double t) {
        return Math.max(0, rate.at(t));
    }

    @Override
    public double reach() {
        return points.y()[points.y().length - 1];
    }

    /** A table knows no places, so the track is told nothing. The time of arrival is drawn from F. */
    @Override
    public Fate follow(double duration, UniformRandomProvider random, BrownianWalk.Track track) {
        double share = random.nextDouble();
        if (share >= absorbed(duration)) {
            return Fate.ON_ITS_WAY;
        }
        return new Fate(
                new BrentSolver(1e-9, 0, 0).findRoot(t -> absorbed(t) - share, 0, Math.min(duration, end())), true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChannelTable that && name.equals(that.name) && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}
