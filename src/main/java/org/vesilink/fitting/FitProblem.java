package org.vesilink.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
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
    private final Trace trace;
    private final List<ParameterVariable> parameters;
    private final List<CalibrationVariable> calibrationTerms;
    private final List<FitVariable> variables;

    FitProblem(Scenario scenario, FitRequest request) {
        this.scenario = scenario;
        trace = new Trace(request.data(), request.scheme());
        List<FitVariable> all = new ArrayList<>();
        for (Parameter parameter : request.varied()) {
            all.add(new ParameterVariable(
                    all.size(), parameter, scenario.parameters().get(parameter)));
        }
        for (Calibration.Term term : request.free()) {
            all.add(new CalibrationVariable(all.size(), trace, term));
        }
        variables = List.copyOf(all);
        parameters = ofType(ParameterVariable.class, all);
        calibrationTerms = ofType(CalibrationVariable.class, all);
    }

    private static <T extends FitVariable> List<T> ofType(Class<T> type, List<FitVariable> variables) {
        return variables.stream().filter(type::isInstance).map(type::cast).toList();
    }

    Scenario initialScenario() {
        return scenario;
    }

    Trace trace() {
        return trace;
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

    Dataset dataAt(FitPoint point) {
        return trace.data().with(calibrationAt(point));
    }

    private Calibration calibrationAt(FitPoint point) {
        Calibration calibration = trace.data().calibration();
        for (CalibrationVariable variable : calibrationTerms) {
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
        Calibration given = calibrationAt(point);
        double[] signal = trace.signal(scenarioAt(point), given.delay());
        Set<Calibration.Term> free = calibrationTerms.stream()
                .filter(fixed.negate())
                .map(CalibrationVariable::term)
                .collect(Collectors.toSet());
        Calibration calibration = trace.regress(signal, given, free);
        FitPoint calibrated = point;
        for (CalibrationVariable variable : calibrationTerms) {
            calibrated = calibrated.with(variable, calibration.get(variable.term()));
        }
        double[] residuals = trace.residuals(signal, calibration);
        double sumOfSquares =
                Arrays.stream(residuals).map(residual -> residual * residual).sum();
        return new Evaluation(calibrated, residuals, sumOfSquares);
    }

    private Evaluation infeasible(FitPoint point) {
        double[] residuals = new double[trace.size()];
        Arrays.fill(residuals, PENALTY * trace.magnitude());
        return new Evaluation(point, residuals, Double.POSITIVE_INFINITY);
    }

    /** One row for each residual, by one-sided differences. A column is 0 if the model cannot run after its step. */
    double[][] jacobian(Evaluation here, List<FitVariable> columns, Predicate<FitVariable> fixed) {
        double[][] jacobian = new double[trace.size()][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            FitVariable variable = columns.get(column);
            double forward = DIFFERENCE_STEP * variable.typicalSize(here.point());
            double step = here.coordinate(variable) + forward > variable.upperBound() ? -forward : forward;
            Evaluation there = evaluate(here.point().plus(variable, step), fixed);
            if (there.isFeasible()) {
                for (int row = 0; row < trace.size(); row++) {
                    jacobian[row][column] = (there.residuals()[row] - here.residuals()[row]) / step;
                }
            }
        }
        return jacobian;
    }
}
