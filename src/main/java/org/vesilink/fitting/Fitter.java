package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/** Fits from several starts, and then profiles every value. */
public final class Fitter {
    private static final int SCREENED = 120;
    private static final int STARTS = 7;
    private static final int MOST_RESTARTS = 3;
    /** Points × bits, which bounds the time of a fit. */
    private static final double MOST_WORK = 1e6;

    private final FitProblem problem;
    private final Set<Integer> idle = new TreeSet<>();

    private Fitter(FitProblem problem) {
        this.problem = problem;
    }

    /** Runs on all cores. */
    public static Fit fit(Scenario scenario, FitRequest request, Progress progress) {
        double[] times = request.data().points().x();
        Limits.require(
                "the data's points × the sent bits",
                (double) times.length * scenario.sent().length(),
                MOST_WORK);
        // This refuses, with its reason, a scheme that cannot run and data that have no room.
        Prediction.of(scenario.replaceData(request.data()), request.scheme(), request.data(), times);
        return new Fitter(new FitProblem(scenario, request)).run(progress);
    }

    private Fit run(Progress progress) {
        List<double[]> draws = draws();
        IntStream.range(0, problem.request.varied().size())
                .filter(i -> draws.stream().limit(4).allMatch(point -> hasNoEffect(i, point)))
                .forEach(idle::add);
        draws.forEach(point -> idle.forEach(i -> point[i] = draws.get(0)[i]));
        Stream<double[]> promising =
                Parallel.map(draws.subList(1, draws.size()), point -> problem.at(point, idle::contains)).stream()
                        .sorted(Comparator.comparingDouble(FitProblem.Solution::squares))
                        .limit(STARTS)
                        .map(FitProblem.Solution::point);
        Runnable tick = progress.stage(0, 0.5).counter(STARTS + 1);
        List<FitProblem.Solution> found =
                Parallel.map(Stream.concat(Stream.of(draws.get(0)), promising).toList(), start -> {
                    FitProblem.Solution solution = problem.solve(start, idle::contains);
                    tick.run();
                    return solution;
                });
        FitProblem.Solution best = Collections.min(found, Comparator.comparingDouble(FitProblem.Solution::squares));
        if (Double.isInfinite(best.squares())) {
            throw new InputException("The model cannot run near these values, or the data are too large to square.");
        }
        // Along a valley, the point nearest to the user's own values is as good as any.
        best = found.get(0).squares() <= best.squares() * (1 + 0.01 / best.residuals().length) ? found.get(0) : best;
        List<FitProblem.Solution> seen = new ArrayList<>(found);
        for (int round = 0; ; round++) {
            ProfileLikelihood profile = new ProfileLikelihood(problem, best, idle::contains);
            FitProblem.Solution centre = best;
            Runnable profiled = progress.stage(0.5, 1).counter(2L * problem.size);
            List<ProfileLikelihood.End> ends = Parallel.map(2 * problem.size, k -> {
                ProfileLikelihood.End end = idle.contains(k / 2)
                        ? new ProfileLikelihood.End(centre, false, List.of(centre))
                        : profile.end(k / 2, k % 2 * 2 - 1);
                profiled.run();
                return end;
            });
            FitProblem.Solution lowest = ends.stream()
                    .flatMap(end -> end.path().stream())
                    .min(Comparator.comparingDouble(FitProblem.Solution::squares))
                    .orElseThrow();
            if (round == MOST_RESTARTS || lowest.squares() > best.squares() - 0.05 * profile.variance()) {
                List<ProfileLikelihood.End> widest = widened(profile, ends, seen);
                return result(nearest(draws.get(0), best, profile, widest), profile, widest);
            }
            ends.forEach(end -> seen.addAll(end.path()));
            best = problem.solve(lowest.point(), idle::contains);
        }
    }

    /** Every interval must hold all that any start or profile has found to fit. */
    private List<ProfileLikelihood.End> widened(
            ProfileLikelihood profile, List<ProfileLikelihood.End> first, List<FitProblem.Solution> earlier) {
        List<ProfileLikelihood.End> ends = first;
        for (int round = 0; round < MOST_RESTARTS; round++) {
            List<ProfileLikelihood.End> before = ends;
            List<FitProblem.Solution> seen = Stream.concat(
                            earlier.stream(), before.stream().flatMap(end -> end.path().stream()))
                    .toList();
            ends = Parallel.map(before.size(), k -> profile.widened(before.get(k), k / 2, k % 2 * 2 - 1, seen));
        }
        return ends;
    }

    /** The scenario's own values, and then points spread over the sliders: every other one near those values. */
    private List<double[]> draws() {
        UniformRandomProvider random = new SplitMix64(1L);
        double first = problem.request.data().points().x()[0];
        return IntStream.range(0, SCREENED)
                .mapToObj(draw -> IntStream.range(0, problem.size)
                        .mapToDouble(i -> {
                            double coordinate;
                            if (problem.variable(i) instanceof Parameter parameter) {
                                double own = problem.scenario.parameters().get(parameter) instanceof Value.Amount amount
                                        ? amount.si()
                                        : parameter.range().valueAt(0.5);
                                coordinate = draw == 0
                                        ? Math.log(own)
                                        : draw % 2 == 0
                                                ? Math.log(own) + random.nextDouble(-1.5, 1.5)
                                                : Math.log(parameter.range().valueAt(random.nextDouble(0.05, 0.95)));
                            } else {
                                coordinate = draw == 0 || problem.isLinear(i)
                                        ? problem.request.data().calibration().get((Calibration.Term)
                                                problem.variable(i))
                                        : first
                                                + problem.span()
                                                        * (draw % 3 == 0
                                                                ? 0
                                                                : 0.7 * Math.pow(random.nextDouble(-0.6, 1), 3));
                            }
                            return Numbers.clamp(coordinate, problem.lower[i], problem.upper[i]);
                        })
                        .toArray())
                .toList();
    }

    /** The optimum of a long valley is an accident of the noise. A point far nearer to the user's values, and within one standard error, stands in for it. */
    private FitProblem.Solution nearest(
            double[] own, FitProblem.Solution best, ProfileLikelihood profile, List<ProfileLikelihood.End> ends) {
        ToDoubleFunction<FitProblem.Solution> distance =
                solution -> IntStream.range(0, problem.request.varied().size())
                        .mapToDouble(i -> Math.abs(solution.point()[i] - own[i]))
                        .sum();
        return ends.stream()
                .flatMap(end -> end.path().stream())
                .filter(each -> each.squares() < best.squares() + profile.variance()
                        && distance.applyAsDouble(each) < distance.applyAsDouble(best) - Math.log(10))
                .min(Comparator.comparingDouble(distance))
                .orElse(best);
    }

    /** A profile's end, and its steps of more than a factor of two: the BER need not be highest or lowest at the ends. */
    private static List<double[]> landmarks(ProfileLikelihood.End end, int i) {
        List<double[]> points = new ArrayList<>(List.of(end.at().point()));
        for (int step = end.path().size() - 1; step >= 0; step--) {
            double[] point = end.path().get(step).point();
            if (Math.abs(point[i] - points.get(points.size() - 1)[i]) > Math.log(2)) {
                points.add(point);
            }
        }
        return points;
    }

    private boolean hasNoEffect(int i, double[] point) {
        FitProblem.Solution here = problem.at(point, j -> true);
        return DoubleStream.of(-0.3, 0.3)
                .mapToObj(move -> {
                    double[] moved = point.clone();
                    moved[i] += move;
                    return problem.at(moved, j -> true);
                })
                .allMatch(there -> Double.isInfinite(here.squares() + there.squares())
                        || Arrays.equals(here.residuals(), there.residuals()));
    }

    private Fit result(FitProblem.Solution best, ProfileLikelihood profile, List<ProfileLikelihood.End> ends) {
        IntToDoubleFunction edge = k ->
                ends.get(k).closed() ? problem.value(k / 2, ends.get(k).at().point()[k / 2]) : Double.NaN;
        Parameters parameters = problem.scenario(best.point()).parameters();
        for (int i : idle) {
            Parameter kept = problem.request.varied().get(i);
            parameters = parameters.with(kept, problem.scenario.parameters().get(kept));
        }
        Parameters fitted = parameters;
        List<Estimate> estimates = IntStream.range(0, problem.size)
                .mapToObj(i -> new Estimate(
                        problem.variable(i),
                        problem.variable(i) instanceof Parameter parameter
                                        && fitted.get(parameter) instanceof Value.Amount amount
                                ? amount.si()
                                : problem.value(i, best.point()[i]),
                        edge.applyAsDouble(2 * i),
                        edge.applyAsDouble(2 * i + 1)))
                .toList();
        Dataset data = problem.data(best.point());
        return new Fit(
                problem.request,
                problem.scenario.withParameters(fitted).replaceData(data),
                data,
                estimates,
                Math.sqrt(best.squares() / best.residuals().length),
                IntStream.range(0, 2 * problem.request.varied().size())
                        .boxed()
                        .flatMap(k -> landmarks(ends.get(k), k / 2).stream())
                        .map(problem::scenario)
                        .distinct()
                        .toList(),
                new FitDiagnostics(problem, best, profile, ends, estimates, idle).warnings());
    }
}
