package org.vesilink.design;

import java.util.OptionalDouble;
import java.util.Set;
import org.vesilink.support.InputException;

/**
 * What the optimiser is asked for, and what it may change.
 *
 * @param targetBer with one, it finds the highest rate that meets it; without, the lowest BER at the scenario's rate
 * @param variables what it searches beyond the schemes' timings; commands and the manual call these freedoms
 * @param yieldShare the share of a batch's transmitters that must meet the target; without one, half of them
 */
public record Constraints(
        OptionalDouble targetBer, boolean allowPreload, Set<DesignVariable> variables, OptionalDouble yieldShare) {
    public Constraints {
        if (yieldShare.isPresent() && targetBer.isEmpty()) {
            throw new InputException("A yield needs a target BER, which that share of the transmitters must meet.");
        }
    }

    public Constraints(OptionalDouble targetBer, boolean allowPreload, Set<DesignVariable> variables) {
        this(targetBer, allowPreload, variables, OptionalDouble.empty());
    }
}
