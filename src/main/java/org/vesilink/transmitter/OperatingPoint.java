package org.vesilink.transmitter;

import java.util.OptionalDouble;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.support.Numbers;

/**
 * The proton levels that a vesicle works between, in mol/m³, and the threshold between them.
 *
 * @param threshold C_ξ; empty if there is no usable one
 * @param rule "curvature", "midpoint" or "fixed"
 * @param remark why the rule fell back, or why there is no threshold; otherwise empty
 */
public record OperatingPoint(
        double ambient, double equilibrium, double darkRest, OptionalDouble threshold, String rule, String remark) {

    public static OperatingPoint of(Vesicle vesicle, Value choice) {
        OperatingPoint levels = new OperatingPoint(
                vesicle.ambientProtons(),
                vesicle.restingProtons(true),
                vesicle.restingProtons(false),
                OptionalDouble.empty(),
                "",
                "");
        if (levels.equilibrium <= levels.ambient * (1 + 1e-6)) {
            return levels.without("the pump is too weak to raise the protons above the ambient level");
        }
        if (choice instanceof Value.Amount typed) {
            return levels.admits(vesicle.hill(), typed.si())
                    ? levels.with(typed.si(), "fixed", "")
                    : levels.without("the proton threshold of " + Unit.MICROMOLAR.show(typed.si(), 4) + " lies outside "
                            + levels.interval());
        }
        String remark = "";
        if (choice != Keyword.MIDPOINT) {
            double root = vesicle.hill().greatestCurvature().orElse(Double.NaN);
            if (choice == Keyword.CURVATURE ? levels.admits(vesicle.hill(), root) : levels.holds(root)) {
                return levels.with(root, "curvature", "");
            }
            String reason = "the curvature rule has no root inside " + levels.interval();
            if (choice == Keyword.CURVATURE) {
                return levels.without(reason);
            }
            remark = "The proton threshold falls back to the midpoint rule: " + reason + ".";
        }
        double midpoint = vesicle.hill().midpoint(levels.ambient, levels.equilibrium);
        return levels.admits(vesicle.hill(), midpoint)
                ? levels.with(midpoint, "midpoint", remark)
                : levels.without("the symporters do not switch inside " + levels.interval());
    }

    /** A level closer to C_eq than this is not told apart from it, and could take for ever to reach. */
    private boolean holds(double level) {
        return level > ambient && level < equilibrium * (1 - 1e-8);
    }

    /** A hard threshold pins C_eq to K, and reaches it in finite time. */
    private boolean admits(Hill hill, double level) {
        return holds(level) || (hill.isStep() && level == equilibrium && level == hill.halfActivation());
    }

    private String interval() {
        return "the operating interval (" + Numbers.format(Unit.MICROMOLAR.fromSi(ambient), 4) + " to "
                + Unit.MICROMOLAR.show(equilibrium, 4) + ")";
    }

    private OperatingPoint with(double level, String byRule, String note) {
        return new OperatingPoint(ambient, equilibrium, darkRest, OptionalDouble.of(level), byRule, note);
    }

    private OperatingPoint without(String reason) {
        return new OperatingPoint(ambient, equilibrium, darkRest, OptionalDouble.empty(), "", reason);
    }
}
