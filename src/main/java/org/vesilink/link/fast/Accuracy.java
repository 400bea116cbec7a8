package org.vesilink.link.fast;

/** How closely a link follows the equations. */
public enum Accuracy {
    /** The solver runs for every bit. */
    PLAIN(1, 1, 0),
    /** The fast path of every reported result; {@link PulseTable} states its bound. */
    TABULATED(40, 250, 1e-5),
    /** Only for ranking candidates during a search. */
    ROUGH(500, 500, 3e-4);

    /** The factor on the solver's tolerance at a tile's nodes, where an error must pass for smooth and is repeated in every bit. */
    final double slack;

    /** The same for the few bits that no tile answers. */
    final double directSlack;

    /** A tile's: relative to the protons for the protons, and to its typical release for the signature. */
    final double tolerance;

    Accuracy(double slack, double directSlack, double tolerance) {
        this.directSlack = directSlack;
        this.slack = slack;
        this.tolerance = tolerance;
    }
}
