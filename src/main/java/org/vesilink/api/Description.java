package org.vesilink.api;

/** The nominal vesicle's levels, in mol/m³, and the bounds on its timing, in seconds. What is undefined is NaN. */
public interface Description {
    /** The proton level above which the vesicle counts as releasing. */
    double threshold();

    /** How it was found, such as "curvature"; empty without a threshold. */
    String thresholdRule();

    /** The proton level under lasting light. */
    double equilibrium();

    /** The proton level in lasting darkness. */
    double darkRest();

    double loadMin();

    double loadMax();

    double deloadMin();

    double deloadMax();
}
