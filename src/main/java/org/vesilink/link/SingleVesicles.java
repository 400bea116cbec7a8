package org.vesilink.link;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;

/**
 * Transmitters of one vesicle each. The solved ones are measured, and a {@link Surrogate} through their results answers for the sample.
 *
 * @param noise the surrogate's
 */
record SingleVesicles(SolvedVesicles vesicles, double noise) implements Transmitters {
    /** With fewer solved vesicles whose cargo lasts, no function of their demand is fitted. */
    private static final int FEWEST_LASTING = 8;

    @Override
    public Performance performance(Scheme scheme, Function<Sender, Performance> measure) {
        List<Performance> measured = Parallel.map(vesicles.senders(), measure::apply);
        return Performance.of(
                new Population(vesicles.sample(), interpolate(measured)), meanMolecules(measured), measured);
    }

    /** The solved vesicles are spread too widely for their plain mean. */
    private double meanMolecules(List<Performance> measured) {
        ToDoubleFunction<double[]> logarithm = fit(
                        measured, each -> true, each -> Math.log(each.moleculesPerBit() + 1e-300))
                .orElseThrow();
        return vesicles.sampleFeatures().stream()
                .mapToDouble(logarithm)
                .map(Math::exp)
                .average()
                .orElseThrow();
    }

    /** The BER jumps where the cargo runs out, so no smooth function goes across. Each side gets its own. */
    private double[] interpolate(List<Performance> measured) {
        // ln(−ln BER) is nearly linear in the features.
        ToDoubleFunction<Performance> level = each -> Math.log(-Math.log(Numbers.clamp(each.ber(), 1e-300, 0.6)));
        Optional<ToDoubleFunction<double[]>> lasting = fit(measured, each -> !each.exhausted(), level);
        Optional<ToDoubleFunction<double[]>> runningOut = fit(measured, Performance::exhausted, level);
        Predicate<double[]> runsOut = whoRunsOut(measured);
        double worst = Math.max(
                0.5, measured.stream().mapToDouble(Performance::ber).max().orElseThrow());
        return vesicles.sampleFeatures().stream()
                .mapToDouble(features -> (runsOut.test(features) ? runningOut : lasting)
                        .orElseThrow()
                        .applyAsDouble(features))
                .map(each -> Math.min(worst, Math.exp(-Math.exp(each))))
                .toArray();
    }

    /** The share of its cargo that a vesicle would use is smooth, and says on which side it is. */
    private Predicate<double[]> whoRunsOut(List<Performance> measured) {
        long lasting = measured.stream().filter(each -> !each.exhausted()).count();
        if (lasting == measured.size()) {
            return features -> false;
        }
        if (lasting < FEWEST_LASTING) {
            return features -> measured.get(nearest(features)).exhausted();
        }
        ToDoubleFunction<double[]> logDemand = fit(
                        measured, each -> !each.exhausted(), each -> Math.log(each.cargoUsed() + 1e-300))
                .orElseThrow();
        return features -> logDemand.applyAsDouble(features) > 0;
    }

    private int nearest(double[] features) {
        return IntStream.range(0, vesicles.features().size())
                .boxed()
                .min(Comparator.comparingDouble(i ->
                        Surrogate.squaredDistance(features, vesicles.features().get(i))))
                .orElseThrow();
    }

    /** Empty if no result is chosen. */
    private Optional<ToDoubleFunction<double[]>> fit(
            List<Performance> measured, Predicate<Performance> chosen, ToDoubleFunction<Performance> value) {
        List<Integer> rows = IntStream.range(0, measured.size())
                .filter(i -> chosen.test(measured.get(i)))
                .boxed()
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Surrogate surrogate =
                new Surrogate(rows.stream().map(vesicles.features()::get).toList(), noise);
        return Optional.of(surrogate.through(
                rows.stream().map(measured::get).mapToDouble(value).toArray()));
    }
}
