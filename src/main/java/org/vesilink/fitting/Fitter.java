package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/** Fits by least squares from several starts, and then finds each variable's confidence interval by profile likelihood. */
public final class Fitter {
    /** Points that are evaluated once, including the user's own. */
    private static final int CANDIDATE_STARTS = 120;
    /** The best of the random candidates, from which a local search runs. */
    private static final int RANDOM_STARTS = 7;
    /** The candidates at which a parameter is tested for an effect on the signal. */
    private static final int SENSITIVITY_POINTS = 4;

    private static final int MAX_RESTARTS = 3;
    private static final int WIDENING_ROUNDS = 3;
    private static final int MAX_REWEIGHTINGS = 10;
    /** Points × bits, which bounds the time of a fit. */
    private static final double MAX_WORK = 1e6;

    private final FitRequest request;
    /** Its weights change until the optimum is found. */
    private FitProblem problem;
    /** The user's own values. */
    private final FitPoint initial;
    /** Parameters that have no effect on the signal. They keep their initial values. */
    private final Set<FitVariable> insensitive = new HashSet<>();

    private Fitter(Scenario scenario, FitRequest request) {
        this.request = request;
        problem = FitProblem.of(scenario, request);
        initial = FitPoint.of(problem.variables(), variable -> variable.clamp(variable.initialCoordinate()));
    }

    /** Runs on all cores. */
    public static Fit fit(Scenario scenario, FitRequest request, Progress progress) {
        // Fails early, with the reason, if the scenario cannot hold more data or a set's scheme cannot run.
        Scenario withSets = withData(scenario, request.sets());
        for (Dataset data : request.sets()) {
            double[] times = data.points().x();
            Prediction.of(withSets, request.scheme(), data, new double[] {times[0]});
            Limits.require(
                    "the data's points × the sent bits",
                    (double) times.length
                            * data.conditions().applyTo(scenario).sent().length(),
                    MAX_WORK);
        }
        return new Fitter(scenario, request).run(progress);
    }

    private static Scenario withData(Scenario scenario, List<Dataset> sets) {
        Scenario result = scenario;
        for (Dataset data : sets) {
            result = result.replaceData(data);
        }
        return result;
    }

    private Fit run(Progress progress) {
        List<FitPoint> candidates = randomCandidates();
        findInsensitiveParameters(candidates);
        List<FitPoint> starts = chooseStarts(candidates, progress.stage(0, 0.1));
        List<Evaluation> minima = searchFrom(starts, progress.stage(0.1, 0.5));
        if (request.sets().size() > 1) {
            minima = reweigh(minima);
        }
        Evaluation optimum = chooseOptimum(minima);
        List<Evaluation> visited = new ArrayList<>(minima);
        for (int restarts = 0; ; restarts++) {
            ProfileLikelihood likelihood = new ProfileLikelihood(problem, optimum, insensitive);
            List<ConfidenceInterval> intervals = profile(likelihood, progress.stage(0.5, 1));
            List<Evaluation> profiled = ConfidenceInterval.allPaths(intervals);
            // A profile may pass a better point than the optimum. Then the fit restarts from there.
            Evaluation lowest = Collections.min(profiled, Evaluation.BEST_FIRST);
            boolean converged = lowest.sumOfSquares() > optimum.sumOfSquares() - 0.05 * likelihood.noiseVariance();
            if (converged || restarts == MAX_RESTARTS) {
                return result(likelihood, widen(likelihood, intervals, visited));
            }
            visited.addAll(profiled);
            optimum = LocalSearch.minimise(problem, lowest.point(), insensitive::contains);
        }
    }

    /**
     * Estimates each set's noise from the best fit, fits again with those weights, and so on until they settle (iteratively reweighted
     * least squares). Returns the minima under the last weights.
     */
    private List<Evaluation> reweigh(List<Evaluation> minima) {
        Evaluation first = chooseOptimum(minima);
        Evaluation best = first;
        for (int round = 0; round < MAX_REWEIGHTINGS; round++) {
            FitProblem previous = problem;
            problem = previous.reweighted(best);
            best = LocalSearch.minimise(problem, best.point(), insensitive::contains);
            if (problem.isWeightedLike(previous)) {
                break;
            }
        }
        List<Evaluation> reweighed = new ArrayList<>();
        for (Evaluation minimum : minima) {
            reweighed.add(
                    minimum.point().equals(first.point())
                            ? best
                            : problem.evaluate(minimum.point(), insensitive::contains));
        }
        return reweighed;
    }

    /** The seed is fixed, so the same request always gives the same fit. */
    private List<FitPoint> randomCandidates() {
        UniformRandomProvider random = new SplitMix64(1L);
        List<FitPoint> candidates = new ArrayList<>();
        for (int i = 1; i < CANDIDATE_STARTS; i++) {
            int number = i;
            candidates.add(FitPoint.of(
                    problem.variables(), variable -> variable.clamp(variable.randomCoordinate(number, random))));
        }
        return candidates;
    }

    private void findInsensitiveParameters(List<FitPoint> candidates) {
        List<FitPoint> points = new ArrayList<>(List.of(initial));
        points.addAll(candidates.subList(0, SENSITIVITY_POINTS - 1));
        for (FitVariable parameter : problem.parameters()) {
            if (points.stream().noneMatch(point -> hasEffect(parameter, point))) {
                insensitive.add(parameter);
            }
        }
    }

    private boolean hasEffect(FitVariable parameter, FitPoint point) {
        Evaluation here = problem.evaluate(point, FitProblem.ALL_FIXED);
        for (Side side : Side.values()) {
            Evaluation there = problem.evaluate(point.plus(parameter, side.sign() * 0.3), FitProblem.ALL_FIXED);
            if (here.isFeasible() && there.isFeasible() && !Arrays.equals(here.residuals(), there.residuals())) {
                return true;
            }
        }
        return false;
    }

    /** The user's own values first, and then the candidates that fit best. */
    private List<FitPoint> chooseStarts(List<FitPoint> candidates, Progress progress) {
        Runnable tick = progress.counter(candidates.size());
        List<Evaluation> ranked = new ArrayList<>(Parallel.map(candidates, point -> {
            Evaluation evaluation = problem.evaluate(resetInsensitive(point), insensitive::contains);
            tick.run();
            return evaluation;
        }));
        ranked.sort(Evaluation.BEST_FIRST);
        List<FitPoint> starts = new ArrayList<>(List.of(initial));
        for (Evaluation candidate : ranked.subList(0, RANDOM_STARTS)) {
            starts.add(candidate.point());
        }
        return starts;
    }

    private FitPoint resetInsensitive(FitPoint point) {
        return FitPoint.of(
                problem.variables(),
                variable -> insensitive.contains(variable) ? initial.get(variable) : point.get(variable));
    }

    private List<Evaluation> searchFrom(List<FitPoint> starts, Progress progress) {
        Runnable tick = progress.counter(starts.size());
        return Parallel.map(starts, start -> {
            Evaluation minimum = LocalSearch.minimise(problem, start, insensitive::contains);
            tick.run();
            return minimum;
        });
    }

    /** The lowest minimum. In a valley many are equally low, and then the one found from the user's values is preferred. */
    private static Evaluation chooseOptimum(List<Evaluation> minima) {
        Evaluation lowest = Collections.min(minima, Evaluation.BEST_FIRST);
        if (!lowest.isFeasible()) {
            throw new InputException("The model cannot run near these values, or the data are too large to square.");
        }
        Evaluation fromInitial = minima.get(0);
        double equallyLow = lowest.sumOfSquares() * (1 + 0.01 / lowest.residuals().length);
        return fromInitial.sumOfSquares() <= equallyLow ? fromInitial : lowest;
    }

    private List<ConfidenceInterval> profile(ProfileLikelihood likelihood, Progress progress) {
        Runnable tick = progress.counter(2L * problem.variables().size());
        return intervals((variable, side) -> {
            ConfidenceInterval.End end = likelihood.findEnd(variable, side);
            tick.run();
            return end;
        });
    }

    /** Each interval must include every acceptable point that any start or profile has found. Widening one may find more. */
    private List<ConfidenceInterval> widen(
            ProfileLikelihood likelihood, List<ConfidenceInterval> intervals, List<Evaluation> visitedEarlier) {
        List<ConfidenceInterval> widened = intervals;
        for (int round = 0; round < WIDENING_ROUNDS; round++) {
            List<ConfidenceInterval> previous = widened;
            List<Evaluation> visited = new ArrayList<>(visitedEarlier);
            visited.addAll(ConfidenceInterval.allPaths(previous));
            widened = intervals((variable, side) -> likelihood.widenEnd(previous.get(variable.index()), side, visited));
        }
        return widened;
    }

    /** One interval for each variable. All ends are computed in parallel. */
    private List<ConfidenceInterval> intervals(BiFunction<FitVariable, Side, ConfidenceInterval.End> findEnd) {
        record Task(FitVariable variable, Side side) {}
        List<Task> tasks = new ArrayList<>();
        for (FitVariable variable : problem.variables()) {
            tasks.add(new Task(variable, Side.LOWER));
            tasks.add(new Task(variable, Side.UPPER));
        }
        Iterator<ConfidenceInterval.End> ends = Parallel.map(tasks, task -> findEnd.apply(task.variable(), task.side()))
                .iterator();
        List<ConfidenceInterval> intervals = new ArrayList<>();
        for (FitVariable variable : problem.variables()) {
            ConfidenceInterval.End lower = ends.next();
            ConfidenceInterval.End upper = ends.next();
            intervals.add(new ConfidenceInterval(variable, lower, upper));
        }
        return intervals;
    }

    /**
     * In a long valley, the noise decides where the optimum lies. So a point within one standard error is reported instead, if it is
     * more than a factor of 10 nearer to the user's values.
     */
    private Evaluation pointToReport(ProfileLikelihood likelihood, List<ConfidenceInterval> intervals) {
        Evaluation optimum = likelihood.optimum();
        double maxSumOfSquares = optimum.sumOfSquares() + likelihood.noiseVariance();
        double maxDistance = distanceFromInitial(optimum) - Math.log(10);
        return ConfidenceInterval.allPaths(intervals).stream()
                .filter(point -> point.sumOfSquares() < maxSumOfSquares && distanceFromInitial(point) < maxDistance)
                .min(Comparator.comparingDouble(this::distanceFromInitial))
                .orElse(optimum);
    }

    private double distanceFromInitial(Evaluation evaluation) {
        return problem.parameters().stream()
                .mapToDouble(parameter -> Math.abs(evaluation.coordinate(parameter) - initial.get(parameter)))
                .sum();
    }

    private Fit result(ProfileLikelihood likelihood, List<ConfidenceInterval> intervals) {
        Evaluation reported = pointToReport(likelihood, intervals);
        Parameters fitted = fittedParameters(reported.point());
        List<Estimate> estimates = intervals.stream()
                .map(interval -> estimate(interval, reported, fitted))
                .toList();
        List<FittedSet> sets = problem.setsAt(reported);
        Scenario scenario = withData(
                problem.initialScenario().withParameters(fitted),
                sets.stream().map(FittedSet::data).toList());
        List<String> warnings =
                new FitDiagnostics(problem, reported, likelihood, intervals, estimates, insensitive).warnings();
        return new Fit(request, scenario, sets, estimates, extremes(intervals), warnings);
    }

    /** An insensitive parameter gets back exactly what the user had set, which may be a keyword. */
    private Parameters fittedParameters(FitPoint point) {
        Parameters fitted = problem.scenarioAt(point).parameters();
        for (ParameterVariable variable : problem.parameters()) {
            if (insensitive.contains(variable)) {
                fitted = fitted.with(variable.parameter(), variable.initial());
            }
        }
        return fitted;
    }

    private Estimate estimate(ConfidenceInterval interval, Evaluation reported, Parameters fitted) {
        FitVariable variable = interval.variable();
        double value = variable.toSi(reported.coordinate(variable));
        if (variable.name() instanceof Parameter parameter && fitted.get(parameter) instanceof Value.Amount amount) {
            value = amount.si();
        }
        return new Estimate(
                variable.name(),
                problem.setOf(variable),
                value,
                interval.limit(Side.LOWER),
                interval.limit(Side.UPPER));
    }

    private List<Scenario> extremes(List<ConfidenceInterval> intervals) {
        List<FitPoint> points = new ArrayList<>();
        for (ConfidenceInterval interval : intervals) {
            if (interval.variable().isParameter()) {
                points.addAll(interval.samples(Side.LOWER));
                points.addAll(interval.samples(Side.UPPER));
            }
        }
        return points.stream().map(problem::scenarioAt).distinct().toList();
    }
}
