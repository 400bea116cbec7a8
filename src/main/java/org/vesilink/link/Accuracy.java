package org.vesilink.link;

/** How closely a {@link LinkModel} follows the equations. */
public enum Accuracy {
    /** The solver runs for every bit. */
    PLAIN(1, 0),
    /** The fast path of every reported result; {@link PulseTable} states its bound. */
    TABULATED(40, 1e-5),
    /** Only for ranking candidates during a search. */
    ROUGH(500, 3e-4);

    /** The factor on the solver's tolerance. */
    final double slack;

    /** A tile's: relative to the protons for the protons, and to its typical release for the signature. */
    final double tolerance;

    Accuracy(double slack, double tolerance) {
        this.slack = slack;
        this.tolerance = tolerance;
    }
}
