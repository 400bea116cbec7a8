package org.vesilink.scenario;

import java.util.List;
import org.vesilink.support.KeyedEnum;

/** The charts that a scenario can edit: whole figures, and the panels of those that have several kinds. */
public enum ChartName implements KeyedEnum {
    HILL,
    BUFFER,
    MODULATION,
    BOUNDS,
    TIMING,
    RECEIVED,
    BER,
    OVERVIEW,
    PROTONS,
    TOTAL,
    ARRIVAL,
    COUNTS,
    SWEEP,
    SENSITIVITY,
    OPTIMIZE,
    FIT,
    LOADING,
    DELOADING,
    TRACE,
    RESIDUALS,
    OUTLOOK,
    DETECTION,
    YIELD,
    ERRORS,
    EYE,
    CHANNEL,
    CHANNEL_RATE;

    public static final List<ChartName> ALL = List.of(values());

    /** Whether its x axis is always logarithmic unless edited. Where that depends on the result, it is checked when the chart is drawn. */
    public boolean hasLogX() {
        return switch (this) {
            case BER, TIMING, LOADING, DELOADING, OUTLOOK, CHANNEL, CHANNEL_RATE -> true;
            default -> false;
        };
    }

    public boolean hasLogY() {
        return (hasLogX() && this != CHANNEL) || this == BUFFER || this == YIELD;
    }

    /** How a message names its place in a file. */
    public String place() {
        return "charts." + key();
    }
}
