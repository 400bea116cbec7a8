package org.vesilink.transmitter;

/**
 * The inside of the vesicle at one instant.
 *
 * @param protons C, in mol/m³
 * @param cargo the molecules left
 */
public record VesicleState(double protons, double cargo) {}
