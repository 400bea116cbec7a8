package org.vesilink.design;

import java.util.OptionalDouble;
import java.util.Set;

/** What the optimiser is asked for: the lowest BER at the scenario's rate or, given a target BER, the highest rate that meets it. */
public record Constraints(OptionalDouble targetBer, boolean allowPreload, Set<DesignVariable> freedoms) {}
