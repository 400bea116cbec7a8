package org.vesilink.api;

/** One scheme's transmission. Each array has sent bits × samples + 1 values, from t = 0; the sent bits are the preamble and the coded data. */
public interface Signal {
    /** "ook", "ook-gi", "mam", "mem" or an own scheme's name. */
    String scheme();

    /** In seconds. */
    double[] time();

    /** 1 while the LED is on, else 0. */
    int[] led();

    /** Inside the vesicle, in mol/m³; empty for an ideal transmitter. */
    double[] protons();

    /** Inside the vesicle, in mol/m³; empty for an ideal transmitter. */
    double[] cargo();

    /** Molecules released so far. */
    double[] released();

    /** Molecules absorbed so far. */
    double[] received();

    /** Molecules absorbed each second. */
    double[] receivedRate();
}
