package org.vesilink.batch;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesilink.link.CargoDemand;
import org.vesilink.link.Performance;
import org.vesilink.link.Population;
import org.vesilink.link.SignalSource;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;

/**
 * BatchEstimator of one vesicle each. Some of the sample are solved and measured, and {@link Surrogate}s through their results answer for
 * the others. The BER has two parts, as no smooth function crosses the edge where the cargo runs out: that of a vesicle whose cargo
 * lasts, and the errors in the bits that are sent without cargo.
 *
 * @param solved how many are solved at first
 */
record SingleVesicles(VesicleSample sample, int solved) implements BatchEstimator {
    /** If a larger share runs out, the first vesicles are too few for both sides of the edge. */
    private static final double FEW_RUNNING_OUT = 0.01;
    /** The vesicles are then ranked by BER, and one in each of this many times more strata is solved. */
    private static final double STRATA_PER_SOLVED = 1.5;
    /** A few wrong bits in a study. Below this BER, the errors after the run-out come in steps, which no correction should follow. */
    private static final double FEW_ERRORS = 0.002;

    @Override
    public Performance performance(Scheme scheme, Function<SignalSource, Performance> measure) {
        Map<Integer, Performance> measured = new LinkedHashMap<>();
        solve(IntStream.range(0, solved).boxed().toList(), measure, measured);
        Population population = interpolate(measured);
        if (population.runningOut() > FEW_RUNNING_OUT) {
            solve(
                    Surrogate.fillingGaps(population.bers(), measured.keySet(), (int) (STRATA_PER_SOLVED * solved)),
                    measure,
                    measured);
            population = interpolate(measured);
        }
        return Performance.of(population, meanMolecules(measured));
    }

    private void solve(
            List<Integer> vesicles, Function<SignalSource, Performance> measure, Map<Integer, Performance> measured) {
        List<Performance> results = Parallel.map(vesicles, vesicle -> measure.apply(sample.source(vesicle)));
        IntStream.range(0, vesicles.size()).forEach(i -> measured.put(vesicles.get(i), results.get(i)));
    }

    private double meanMolecules(Map<Integer, Performance> measured) {
        double[] logarithms = sample.interpolate(
                measured.keySet(), i -> Math.log(of(measured, i).moleculesPerBit() + 1e-300));
        return Arrays.stream(logarithms).map(Math::exp).average().orElseThrow();
    }

    private static Performance of(Map<Integer, Performance> measured, int vesicle) {
        return Objects.requireNonNull(measured.get(vesicle));
    }

    private Population interpolate(Map<Integer, Performance> measured) {
        Map<Integer, CargoDemand> solvedDemands = new LinkedHashMap<>();
        measured.forEach((vesicle, result) -> solvedDemands.put(vesicle, result.demand()));
        double[] demands = sample.demands(solvedDemands);
        double[] bers = whileCargoLasts(measured);
        addStarvedBits(bers, measured, demands);
        double worst = Math.max(
                0.5,
                measured.values().stream().mapToDouble(Performance::ber).max().orElseThrow());
        Arrays.setAll(bers, i -> Math.min(worst, bers[i]));
        measured.forEach((vesicle, result) -> bers[vesicle] = result.ber());
        return Population.of(sample.factors(), bers, CargoDemand.shareRunningOut(demands), measured.values());
    }

    private double[] whileCargoLasts(Map<Integer, Performance> measured) {
        List<Integer> lasting = measured.keySet().stream()
                .filter(i -> of(measured, i).demand().largest() <= CargoDemand.FAILING)
                .toList();
        if (lasting.isEmpty()) {
            return new double[sample.size()];
        }
        // ln(−ln 2 BER) is nearly linear in the features. The offset keeps it finite at a BER of ½.
        double offset = 0.3;
        double[] levels = sample.interpolate(
                lasting,
                i -> Math.log(offset
                        - Math.log(2 * Numbers.clamp(of(measured, i).ber(), 1e-300, 0.6))));
        return Arrays.stream(levels)
                .map(level -> Math.exp(offset - Math.exp(level)) / 2)
                .toArray();
    }

    /** About half of the bits that are sent without cargo are wrong. The solved vesicles that run out then correct that estimate. */
    private void addStarvedBits(double[] bers, Map<Integer, Performance> measured, double[] demands) {
        CargoDemand atEdge = CargoDemand.nearestToEdge(
                measured.values().stream().map(Performance::demand).toList());
        double[] starved = Arrays.stream(demands)
                .map(demand -> demand > 1 ? atEdge.starvedShare(demand) : 0)
                .toArray();
        Arrays.setAll(bers, i -> bers[i] + (0.5 - bers[i]) * starved[i]);
        List<Integer> failing =
                measured.keySet().stream().filter(i -> starved[i] > 0).toList();
        if (failing.isEmpty()) {
            return;
        }
        IntFunction<double[]> features = i -> DoubleStream.concat(
                        Arrays.stream(sample.features().get(i)), DoubleStream.of(Math.log(0.1 + 10 * starved[i])))
                .toArray();
        Surrogate logRatio = Surrogate.through(
                failing.stream().map(features::apply).toList(),
                failing.stream()
                        .mapToDouble(i -> Math.log((of(measured, i).ber() + FEW_ERRORS) / (bers[i] + FEW_ERRORS)))
                        .toArray());
        for (int i = 0; i < bers.length; i++) {
            if (starved[i] > 0) {
                // The correction fades toward the edge, where the estimate is right.
                double weight = Math.min(1, starved[i] / 2 / FEW_ERRORS);
                double corrected = (bers[i] + FEW_ERRORS) * Math.exp(weight * logRatio.applyAsDouble(features.apply(i)))
                        - FEW_ERRORS;
                bers[i] = Math.max(bers[i] / 3, corrected);
            }
        }
    }
}
