package org.vesilink.design;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * What the optimiser is asked for, and what it may change.
 *
 * @param targetBer with one, it finds the highest rate that meets it; without, the lowest BER at the scenario's rate
 * @param variables what it searches beyond the schemes' timings; commands and the manual call these freedoms
 */
public record Constraints(OptionalDouble targetBer, boolean allowPreload, Set<DesignVariable> variables) {}
