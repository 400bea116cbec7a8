package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Words;

/**
 * Checks a finished fit, and words its warnings.
 *
 * @param intervals one for each variable, in the problem's order
 * @param estimates in the same order
 * @param insensitive the parameters that have no effect on the signal
 */
record FitDiagnostics(
        FitProblem problem,
        Evaluation reported,
        ProfileLikelihood likelihood,
        List<ConfidenceInterval> intervals,
        List<Estimate> estimates,
        Set<FitVariable> insensitive) {
    private static final double STRONG_CORRELATION = 0.97;
    private static final int NAMED_OUTLIERS = 5;

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<FittedSet> sets = problem.setsAt(reported);
        for (FittedSet set : sets) {
            Stream.of(checkTimeRange(set.data()), checkUnit(set.data()), checkOutliers(set))
                    .flatMap(Optional::stream)
                    .forEach(warning -> warnings.add(about(set.data(), warning)));
        }
        names(this::isFixedInEverySet)
                .ifPresent(names -> warnings.add(
                        "The conditions of every set fix " + names + ", so nothing is left to fit there."));
        names(variable -> insensitive.contains(variable) && !isFixedInEverySet(variable))
                .ifPresent(names -> warnings.add("The data do not determine " + names
                        + ": this signal does not depend on that at all, so the value stays as it was."));
        names(this::isUndetermined)
                .ifPresent(names -> warnings.add("The data do not determine " + names
                        + ": the interval is open, or wider than a factor of 10."));
        names(this::endedAtBound)
                .ifPresent(names -> warnings.add("The fit ended at a limit for " + names
                        + ", so the best value may lie beyond what the model allows."));
        for (Set<FitVariable> group : correlatedGroups()) {
            names(group::contains)
                    .ifPresent(names -> warnings.add(
                            "These trade against each other along a valley, so the data fix them together far better than each alone: "
                                    + names + "."));
        }
        for (FitTrace trace : problem.traces()) {
            checkAutocorrelation(problem.residualsOf(trace, reported))
                    .ifPresent(warning -> warnings.add(about(trace.data(), warning)));
        }
        return warnings;
    }

    /** Among several sets, a warning starts with the name of its own. */
    private String about(Dataset data, String warning) {
        return problem.traces().size() == 1 ? warning : InputException.quote(data.name()) + ": " + warning;
    }

    private boolean isFixedInEverySet(FitVariable variable) {
        return variable instanceof ParameterVariable shared
                && problem.traces().stream()
                        .allMatch(
                                trace -> trace.data().conditions().parameters().containsKey(shared.parameter()));
    }

    private static Optional<String> checkOutliers(FittedSet set) {
        int count = set.outliers().size();
        if (count == 0) {
            return Optional.empty();
        }
        List<String> times = new ArrayList<>(set.outliers().stream()
                .limit(NAMED_OUTLIERS)
                .sorted()
                .map(set::timeOf)
                .toList());
        if (count > NAMED_OUTLIERS) {
            times.add((count - NAMED_OUTLIERS) + " more times");
        }
        return Optional.of((count == 1 ? "The point at " : "The points at ") + Words.and(times)
                + (count == 1 ? " lies" : " lie") + " far off the curve, and may pull the fit.");
    }

    /** The names of the selected variables, as "a, b and c"; empty if there is none. */
    private Optional<String> names(Predicate<FitVariable> selected) {
        List<String> names =
                problem.variables().stream().filter(selected).map(this::name).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Words.and(names));
    }

    private String name(FitVariable variable) {
        String set = problem.setOf(variable);
        return variable.name().key() + (set.isEmpty() ? "" : " of " + InputException.quote(set));
    }

    private Optional<String> checkTimeRange(Dataset data) {
        Scenario scenario = data.conditions().applyTo(problem.initialScenario());
        double endOfBits = scenario.sent().length() * scenario.parameters().number(Parameter.BIT_DURATION);
        double[] times = data.calibrated().x();
        if (times[0] > endOfBits || times[times.length - 1] <= 0) {
            return Optional.of(
                    "No point lies within the time of the bits. Set the bits and the bit duration to the experiment's, or free the delay.");
        }
        return Optional.empty();
    }

    private Optional<String> checkUnit(Dataset data) {
        if (data.isAbsolute()
                || problem.isFree(Calibration.Term.SCALE)
                || data.calibration().scale() != 1) {
            return Optional.empty();
        }
        Unit unit = data.shows().unit();
        String assumed = unit == Unit.NONE ? "the signal's own" : unit.symbol();
        return Optional.of("The data's unit is not stated or not known, so they are taken to be in " + assumed
                + ". If they are not, free the scale.");
    }

    private boolean isUndetermined(FitVariable variable) {
        return !insensitive.contains(variable)
                && !estimates.get(variable.index()).isDetermined();
    }

    private boolean endedAtBound(FitVariable variable) {
        return !insensitive.contains(variable) && variable.isAtBound(reported.point());
    }

    /** Groups of variables that compensate for each other. Those of calibration terms alone are left out. */
    private List<Set<FitVariable>> correlatedGroups() {
        List<Set<FitVariable>> groups = new ArrayList<>();
        Set<FitVariable> done = new HashSet<>(insensitive);
        for (FitVariable variable : problem.variables()) {
            if (done.contains(variable)) {
                continue;
            }
            Set<FitVariable> group = new HashSet<>();
            addWithCorrelated(variable, group);
            done.addAll(group);
            if (group.size() > 1 && group.stream().anyMatch(FitVariable::isParameter)) {
                groups.add(group);
            }
        }
        return groups;
    }

    private void addWithCorrelated(FitVariable variable, Set<FitVariable> group) {
        group.add(variable);
        for (FitVariable other : problem.variables()) {
            if (!group.contains(other) && !insensitive.contains(other) && areCorrelated(variable, other)) {
                addWithCorrelated(other, group);
            }
        }
    }

    /** The covariance describes only the optimum. A long valley shows more clearly in the profiles. */
    private boolean areCorrelated(FitVariable first, FitVariable second) {
        return Math.abs(likelihood.correlation(first, second)) > STRONG_CORRELATION
                || followsProfile(first, second)
                || followsProfile(second, first);
    }

    /** Whether, at an end of one parameter's interval, the other has changed by a similar factor, and by more than e. */
    private boolean followsProfile(FitVariable profiled, FitVariable other) {
        if (!profiled.isParameter() || !other.isParameter()) {
            return false;
        }
        for (Side side : Side.values()) {
            Evaluation end = intervals.get(profiled.index()).end(side).last();
            double profiledChange = Math.abs(end.coordinate(profiled) - reported.coordinate(profiled));
            double otherChange = Math.abs(end.coordinate(other) - reported.coordinate(other));
            if (otherChange > 1 && otherChange > profiledChange / 2 && otherChange < 2 * profiledChange) {
                return true;
            }
        }
        return false;
    }

    /** The intervals assume independent noise. This tests the residuals' autocorrelation at lag 1. */
    private Optional<String> checkAutocorrelation(double[] residuals) {
        double sumOfProducts = IntStream.range(1, residuals.length)
                .mapToDouble(i -> residuals[i] * residuals[i - 1])
                .sum();
        double autocorrelation = sumOfProducts
                / Arrays.stream(residuals).map(residual -> residual * residual).sum();
        // Independent noise exceeds this once in two hundred fits.
        double threshold = Math.min(0.6, 2.6 / Math.sqrt(residuals.length));
        if (autocorrelation > threshold && !likelihood.isWithinModelError()) {
            return Optional.of(
                    "The residuals are correlated (" + Numbers.format(autocorrelation, 2)
                            + " between neighbours), so the intervals are too narrow: the model misses something, or the noise is smoothed.");
        }
        return Optional.empty();
    }
}
