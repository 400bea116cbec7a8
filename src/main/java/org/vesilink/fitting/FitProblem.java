package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * A fit as a least-squares problem: its variables, and the residuals and their derivatives at any point. Scale and offset enter
 * linearly, so each evaluation solves for them (variable projection). Safe to share between threads.
 */
final class FitProblem {
    /** Holds every variable where it is. */
    static final Predicate<FitVariable> ALL_FIXED = variable -> true;

    /** The finite-difference step, in typical sizes: large compared with the solver's error, small compared with the curvature. */
    private static final double DIFFERENCE_STEP = 3e-4;
    /** The residual where the model cannot run, relative to the data. It makes the search turn back. */
    private static final double PENALTY = 1e12;

    private final Scenario scenario;
    private final List<FitTrace> traces;

    /** For each set: the first set's noise over its own. Sets then count by how sure they are, whatever their units. */
    private final double[] setWeights;

    private final List<ParameterVariable> parameters;
    private final List<CalibrationVariable> calibrationTerms;
    private final List<FitVariable> variables;

    private FitProblem(Scenario scenario, List<FitTrace> traces, List<FitVariable> variables, double[] noises) {
        this.scenario = scenario;
        this.traces = traces;
        this.variables = variables;
        setWeights = Arrays.stream(noises).map(noise -> noises[0] / noise).toArray();
        parameters = ofType(ParameterVariable.class, variables);
        calibrationTerms = ofType(CalibrationVariable.class, variables);
    }

    static FitProblem of(Scenario scenario, FitRequest request) {
        List<FitTrace> traces = request.sets().stream()
                .map(data -> new FitTrace(data, data.conditions().schemeOr(request.scheme(), scenario)))
                .toList();
        List<FitVariable> all = new ArrayList<>();
        for (Parameter parameter : request.varied()) {
            all.add(new ParameterVariable(
                    all.size(), parameter, scenario.parameters().get(parameter)));
        }
        for (FitTrace trace : traces) {
            request.free().forEach(term -> all.add(new CalibrationVariable(all.size(), trace, term)));
        }
        return new FitProblem(
                scenario,
                traces,
                List.copyOf(all),
                traces.stream().mapToDouble(FitTrace::roughNoise).toArray());
    }

    /** The same problem, with each set's noise estimated from its residuals at a point. */
    FitProblem reweighted(Evaluation at) {
        double variablesPerSet = (double) variables.size() / traces.size();
        double[] noises = new double[traces.size()];
        for (int set = 0; set < noises.length; set++) {
            FitTrace trace = traces.get(set);
            double sumOfSquares = Arrays.stream(residualsOf(trace, at))
                    .map(residual -> residual * residual)
                    .sum();
            noises[set] = Math.max(trace.leastNoise(), Math.sqrt(sumOfSquares / (trace.size() - variablesPerSet)));
        }
        return new FitProblem(scenario, traces, variables, noises);
    }

    /** Whether no set's weight differs by more than 2%, which changes no interval noticeably. */
    boolean isWeightedLike(FitProblem other) {
        return IntStream.range(0, traces.size())
                .allMatch(set -> Math.abs(setWeights[set] / other.setWeights[set] - 1) < 0.02);
    }

    /** One set's part of the residuals, without the set's weight. */
    double[] residualsOf(FitTrace trace, Evaluation evaluation) {
        int set = traces.indexOf(trace);
        int start = traces.subList(0, set).stream().mapToInt(FitTrace::size).sum();
        return Arrays.stream(evaluation.residuals(), start, start + trace.size())
                .map(residual -> residual / setWeights[set])
                .toArray();
    }

    /** The model's numerical error, on the scale of the weighted residuals. */
    double leastNoise() {
        return IntStream.range(0, traces.size())
                .mapToDouble(set -> setWeights[set] * traces.get(set).leastNoise())
                .max()
                .orElseThrow();
    }

    private int size() {
        return traces.stream().mapToInt(FitTrace::size).sum();
    }

    private static <T extends FitVariable> List<T> ofType(Class<T> type, List<FitVariable> variables) {
        return variables.stream().filter(type::isInstance).map(type::cast).toList();
    }

    Scenario initialScenario() {
        return scenario;
    }

    List<FitTrace> traces() {
        return traces;
    }

    /** The set that a variable belongs to; empty if it is shared, or if there is only one. */
    String setOf(FitVariable variable) {
        return traces.size() > 1 && variable instanceof CalibrationVariable own
                ? own.trace().data().name()
                : "";
    }

    /** The model parameters, and then the calibration terms. */
    List<FitVariable> variables() {
        return variables;
    }

    List<ParameterVariable> parameters() {
        return parameters;
    }

    boolean isFree(Calibration.Term term) {
        return calibrationTerms.stream().anyMatch(variable -> variable.term() == term);
    }

    Scenario scenarioAt(FitPoint point) {
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        for (ParameterVariable variable : parameters) {
            changes.put(variable.parameter(), new Value.Amount(variable.toSi(point.get(variable))));
        }
        return scenario.withParameters(scenario.parameters().with(changes));
    }

    List<FittedSet> setsAt(Evaluation evaluation) {
        return traces.stream()
                .map(trace -> trace.fitted(calibrationAt(trace, evaluation.point()), residualsOf(trace, evaluation)))
                .toList();
    }

    private List<CalibrationVariable> termsOf(FitTrace trace) {
        return calibrationTerms.stream()
                .filter(variable -> variable.trace().equals(trace))
                .toList();
    }

    private Calibration calibrationAt(FitTrace trace, FitPoint point) {
        Calibration calibration = trace.data().calibration();
        for (CalibrationVariable variable : termsOf(trace)) {
            calibration = calibration.with(variable.term(), point.get(variable));
        }
        return calibration;
    }

    /** Runs the model at a point. The result has the best scale and offset, unless they are {@code fixed}. */
    Evaluation evaluate(FitPoint point, Predicate<FitVariable> fixed) {
        try {
            Evaluation evaluation = compareWithData(point, fixed);
            return evaluation.isFeasible() ? evaluation : infeasible(point);
        } catch (InputException cannotRun) {
            return infeasible(point);
        }
    }

    private Evaluation compareWithData(FitPoint point, Predicate<FitVariable> fixed) {
        Scenario shared = scenarioAt(point);
        FitPoint calibrated = point;
        double[] residuals = new double[size()];
        int row = 0;
        for (int set = 0; set < traces.size(); set++) {
            FitTrace trace = traces.get(set);
            Calibration given = calibrationAt(trace, point);
            double[] signal = trace.signal(shared, given.delay());
            Set<Calibration.Term> free = termsOf(trace).stream()
                    .filter(fixed.negate())
                    .map(CalibrationVariable::term)
                    .collect(Collectors.toSet());
            Calibration calibration = trace.regress(signal, given, free);
            for (CalibrationVariable variable : termsOf(trace)) {
                calibrated = calibrated.with(variable, calibration.get(variable.term()));
            }
            for (double residual : trace.residuals(signal, calibration)) {
                residuals[row++] = setWeights[set] * residual;
            }
        }
        double sumOfSquares =
                Arrays.stream(residuals).map(residual -> residual * residual).sum();
        return new Evaluation(calibrated, residuals, sumOfSquares);
    }

    private Evaluation infeasible(FitPoint point) {
        double[] residuals = new double[size()];
        Arrays.fill(residuals, PENALTY * traces.get(0).magnitude());
        return new Evaluation(point, residuals, Double.POSITIVE_INFINITY);
    }

    /** One row for each residual, by one-sided differences. A column is 0 if the model cannot run after its step. */
    double[][] jacobian(Evaluation here, List<FitVariable> columns, Predicate<FitVariable> fixed) {
        double[][] jacobian = new double[size()][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            FitVariable variable = columns.get(column);
            double forward = DIFFERENCE_STEP * variable.typicalSize(here.point());
            double step = here.coordinate(variable) + forward > variable.upperBound() ? -forward : forward;
            Evaluation there = evaluate(here.point().plus(variable, step), fixed);
            if (there.isFeasible()) {
                for (int row = 0; row < jacobian.length; row++) {
                    jacobian[row][column] = (there.residuals()[row] - here.residuals()[row]) / step;
                }
            }
        }
        return jacobian;
    }
}
