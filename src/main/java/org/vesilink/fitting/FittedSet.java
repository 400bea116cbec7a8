package org.vesilink.fitting;

import java.util.List;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Dataset;

/**
 * How one set of data stands to a fit.
 *
 * @param data with the fitted calibration
 * @param rms of the residuals, unweighted and in the data's unit
 * @param outliers the indices of the points that lie far off the curve, the farthest first
 */
public record FittedSet(Dataset data, double rms, List<Integer> outliers) {
    /** A point's time, for people to read. */
    public String timeOf(int point) {
        return Unit.SECOND.show(data.points().x()[point], 5);
    }
}
