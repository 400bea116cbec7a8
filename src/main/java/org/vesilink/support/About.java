package org.vesilink.support;

import java.util.Objects;

/** What the program says about itself. */
public final class About {
    public static final String CITATION =
            "T. tom Dieck, L. Brand, S. Lotter, K. Castiglione, R. Schober and M. Schäfer, “Modulation Schemes for Functionalized Vesicle-based MC Transmitters”, arXiv:2510.25676.";

    private About() {}

    /** From the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(About.class.getPackage().getImplementationVersion(), "(development build)");
    }
}
