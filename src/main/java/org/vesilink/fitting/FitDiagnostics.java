package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/** What a fit's reader must know, in plain words. */
record FitDiagnostics(
        FitProblem problem,
        FitProblem.Solution best,
        ProfileLikelihood profile,
        List<ProfileLikelihood.End> ends,
        List<Estimate> estimates,
        Set<Integer> idle) {
    private static final double TRADING = 0.97;

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Dataset data = problem.data(best.point());
        double[] times = data.calibrated().x();
        if (times[0]
                        > problem.scenario.sent().length()
                                * problem.scenario.parameters().number(Parameter.BIT_DURATION)
                || times[times.length - 1] <= 0) {
            warnings.add(
                    "No point lies within the time of the bits. Set the bits and the bit duration to the experiment's, or free the delay.");
        }
        if (!data.isAbsolute()
                && !problem.request.free().contains(Calibration.Term.SCALE)
                && data.calibration().scale() == 1) {
            warnings.add("The data's unit is not stated or not known, so they are taken to be in "
                    + (data.shows().unit() == Unit.NONE
                            ? "the signal's own"
                            : data.shows().unit().symbol()) + ". If they are not, free the scale.");
        }
        say(
                warnings,
                idle::contains,
                "The data do not determine %s: this signal does not depend on that at all, so the value stays as it was.");
        say(
                warnings,
                i -> !idle.contains(i) && !estimates.get(i).isDetermined(),
                "The data do not determine %s: the interval is open, or wider than a factor of 10.");
        say(
                warnings,
                i -> !idle.contains(i) && problem.isAtLimit(i, best.point()),
                "The fit ended at a limit for %s, so the best value may lie beyond what the model allows.");
        Set<Integer> told = new HashSet<>(idle);
        for (int i = 0; i < estimates.size(); i++) {
            Set<Integer> group = told.contains(i) ? Set.of() : tradingWith(i, new TreeSet<>());
            told.addAll(group);
            say(
                    warnings,
                    j -> group.size() > 1 && group.stream().anyMatch(problem::isParameter) && group.contains(j),
                    "These trade against each other along a valley, so the data fix them together far better than each alone: %s.");
        }
        double[] residuals = best.residuals();
        double correlation = IntStream.range(1, residuals.length)
                        .mapToDouble(i -> residuals[i] * residuals[i - 1])
                        .sum()
                / best.squares();
        // Independent noise passes this once in two hundred fits.
        if (correlation > Math.min(0.6, 2.6 / Math.sqrt(residuals.length)) && !profile.isAtResolution()) {
            warnings.add(
                    "The residuals are correlated (" + Numbers.format(correlation, 2)
                            + " between neighbours), so the intervals are too narrow: the model misses something, or the noise is smoothed.");
        }
        return warnings;
    }

    private Set<Integer> tradingWith(int i, Set<Integer> group) {
        if (group.add(i)) {
            IntStream.range(0, estimates.size())
                    .filter(j -> !idle.contains(j)
                            && (Math.abs(profile.correlation(i, j)) > TRADING || follows(i, j) || follows(j, i)))
                    .forEach(j -> tradingWith(j, group));
        }
        return group;
    }

    private void say(List<String> warnings, IntPredicate about, String sentence) {
        List<Keyed> named = IntStream.range(0, estimates.size())
                .filter(about)
                .mapToObj(problem::variable)
                .toList();
        if (!named.isEmpty()) {
            warnings.add(sentence.replace("%s", Keyed.list(named).replace(" or ", " and ")));
        }
    }

    /** The correlation sees only the optimum. In a long valley, it is plainer that one parameter went along on the other's profile. */
    private boolean follows(int leader, int other) {
        return problem.isParameter(leader)
                && problem.isParameter(other)
                && ends.subList(2 * leader, 2 * leader + 2).stream()
                        .map(end -> end.at().point())
                        .anyMatch(point -> {
                            double led = Math.abs(point[leader] - best.point()[leader]);
                            double moved = Math.abs(point[other] - best.point()[other]);
                            return moved > 1 && moved > led / 2 && moved < 2 * led;
                        });
    }
}
