package org.vesilink.study;

import java.util.List;
import java.util.Optional;
import org.vesilink.detection.CountHistogram;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Decision;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;

/** The receiver's view at the scenario's own bit duration and buffer, for each scheme that can run. */
public record Reception(double bufferMolarity, double rate, List<Entry> entries) {
    /**
     * One scheme.
     *
     * @param example the counts of the first sequence, which has its own threshold as every sequence does
     */
    public record Entry(
            Scheme scheme,
            LinkModel.Performance performance,
            Counts example,
            Decision decision,
            CountHistogram histogram) {}

    /** Counts rarer than e^−14 would not show in a chart. */
    private static final double DEPTH = 14;

    public static Reception of(Scenario scenario) {
        Sequences sequences = scenario.ber().sequences();
        Limits.requireSolvable(
                scenario.parameters(),
                sequences.totalBits()
                        * scenario.schemes().size()
                        * scenario.parameters().number(Parameter.BIT_DURATION));
        LinkModel link = new LinkModel(
                scenario.parameters(), sequences.list(), scenario.ber().noise());
        return new Reception(
                scenario.parameters().number(Parameter.BUFFER_MOLARITY),
                1 / link.modulator().bitDuration(),
                scenario.schemes().stream()
                        .filter(link.modulator()::supports)
                        .map(scheme -> {
                            Counts example = link.send(scheme, link.sequences().get(0));
                            return new Entry(
                                    scheme,
                                    link.performance(scheme),
                                    example,
                                    Decision.best(example),
                                    CountHistogram.exact(example, DEPTH));
                        })
                        .toList());
    }

    /** Each scheme's error rate, as a point of a BER study. */
    public List<BerPoint> points() {
        return entries.stream()
                .map(entry -> new BerPoint(
                        entry.scheme,
                        bufferMolarity,
                        rate,
                        entry.performance.ber(),
                        Optional.empty(),
                        entry.performance.exhausted()))
                .toList();
    }

    public Optional<Entry> entry(Scheme scheme) {
        return entries.stream().filter(entry -> entry.scheme.equals(scheme)).findFirst();
    }

    public List<String> warnings() {
        return entries.stream().anyMatch(entry -> entry.performance.exhausted())
                ? List.of(
                        "At this bit duration the cargo runs out within the BER study's sequences, which raises the BER.")
                : List.of();
    }
}
