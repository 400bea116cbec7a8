package org.vesilink.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.batch.BatchModel;
import org.vesilink.detection.CountHistogram;
import org.vesilink.detection.Counts;
import org.vesilink.link.CargoDemand;
import org.vesilink.link.LinkModel;
import org.vesilink.link.MemoryBudget;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;

/** The receiver's view at the scenario's own bit duration and buffer, for each scheme that can run. */
public record Reception(double bufferMolarity, double rate, List<Entry> entries) {
    /**
     * One scheme.
     *
     * @param example the counts of the first sequence
     * @param thresholds the count thresholds that it is read with
     */
    public record Entry(
            Scheme scheme,
            Performance performance,
            Counts example,
            List<Integer> thresholds,
            CountHistogram histogram) {}

    /** A sampled BER that must come at once gets no more transmissions of each sequence than this. */
    public static final int MOST_ROUNDS = 400;

    /** Counts rarer than e^−14 would not show in a chart. */
    private static final double DEPTH = 14;

    public static Reception of(Scenario scenario) {

        Limits.requireSolvable(
                scenario.parameters(),
                scenario.sentInStudy()
                        * scenario.schemes().size()
                        * scenario.parameters().number(Parameter.BIT_DURATION));
        return MemoryBudget.run(scenario, () -> of(new LinkModel(scenario)));
    }

    private static Reception of(LinkModel link) {
        Scenario scenario = link.scenario();
        Function<Scheme, Performance> performance = performanceOn(link);
        return new Reception(
                scenario.parameters().number(Parameter.BUFFER_MOLARITY),
                scenario.rate(),
                scenario.schemes().stream()
                        .filter(link.modulator()::supports)
                        .map(scheme -> {
                            Counts example = link.send(scheme, link.sequences().get(0));
                            return new Entry(
                                    scheme,
                                    performance.apply(scheme),
                                    example.scored(),
                                    link.receiver(scheme).apply(example).thresholds(),
                                    CountHistogram.exact(example.scored(), DEPTH));
                        })
                        .toList());
    }

    /** Each scheme's performance, with the effort of a result that must come at once. */
    public static Function<Scheme, Performance> performanceOn(LinkModel link) {
        Scenario scenario = link.scenario();
        BatchModel batch = new BatchModel(
                link, scenario.mode().mustSample() ? BatchModel.Effort.STUDY : BatchModel.Effort.FINAL, 0);
        return scheme ->
                batch.measure(scheme, Math.min(MOST_ROUNDS, scenario.ber().trials()), 0);
    }

    /** Each scheme's error rate, as a point of a BER study. */
    public List<BerPoint> points() {
        return entries.stream()
                .map(entry -> new BerPoint(entry.scheme, bufferMolarity, rate, entry.performance))
                .toList();
    }

    /** Whether the error rates are medians over a batch. The example counts are still the nominal vesicle's. */
    public boolean isOfBatch() {
        return entries.stream().anyMatch(entry -> entry.performance.population().isPresent());
    }

    public Optional<Entry> entry(Scheme scheme) {
        return entries.stream().filter(entry -> entry.scheme.equals(scheme)).findFirst();
    }

    public List<String> warnings() {
        double share = entries.stream()
                .mapToDouble(entry -> entry.performance.runningOut())
                .max()
                .orElse(0);
        String whose = isOfBatch() ? " in up to " + CargoDemand.ofTheVesicles(share) : "";
        return share > 0
                ? List.of("At this bit duration the cargo runs out within the BER study's sequences" + whose
                        + ", which raises the BER.")
                : List.of();
    }
}
