package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.List;

/** The 95% interval of one variable, with the points that its profile passed on the way to each end. */
record ConfidenceInterval(FitVariable variable, End lower, End upper) {
    /**
     * Where the profile stopped on one side.
     *
     * @param closed whether the data reject values beyond it; if not, the interval is open on this side
     * @param path the points inside the interval, from the optimum outwards
     */
    record End(Evaluation last, boolean closed, List<Evaluation> path) {}

    End end(Side side) {
        return side == Side.LOWER ? lower : upper;
    }

    /** In SI units; NaN for an open end. */
    double limit(Side side) {
        End end = end(side);
        return end.closed() ? variable.toSi(end.last().coordinate(variable)) : Double.NaN;
    }

    /**
     * The end on one side, and points of its path that are more than a factor of two apart. The BER need not be highest or lowest at
     * an end.
     */
    List<FitPoint> samples(Side side) {
        End end = end(side);
        FitPoint previous = end.last().point();
        List<FitPoint> samples = new ArrayList<>(List.of(previous));
        for (int step = end.path().size() - 1; step >= 0; step--) {
            FitPoint point = end.path().get(step).point();
            if (Math.abs(point.get(variable) - previous.get(variable)) > Math.log(2)) {
                samples.add(point);
                previous = point;
            }
        }
        return samples;
    }

    /** Every point on the paths of these intervals. */
    static List<Evaluation> allPaths(List<ConfidenceInterval> intervals) {
        List<Evaluation> points = new ArrayList<>();
        for (ConfidenceInterval interval : intervals) {
            points.addAll(interval.lower.path());
            points.addAll(interval.upper.path());
        }
        return points;
    }
}
