package org.vesilink.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesilink.detection.Interval;
import org.vesilink.link.LinkModel;
import org.vesilink.link.MemoryBudget;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;

/**
 * The sent bits of the study's sequences, sorted by their neighbours, with the errors of each kind. It is at the scenario's own bit
 * duration and buffer, and before any decoding.
 *
 * @param schemes those that can run
 */
public record ErrorPatterns(List<OfScheme> schemes, List<String> warnings) {
    /** So many sampled errors fix each share to about two points. */
    private static final int ENOUGH_ERRORS = 4000;

    private static final int FIRST_ROUNDS = 4;
    private static final long SALT = 0xE44045L;

    /**
     * The bits of one pattern.
     *
     * @param count their mean count in the window
     * @param interval present if the BER is sampled
     * @param share their part of all errors; NaN if there are none
     */
    public record Row(
            Scheme scheme,
            Neighbourhood pattern,
            int bits,
            double count,
            double ber,
            Optional<Interval> interval,
            double share) {
        /** An exact value is its own. */
        public Interval bounds() {
            return interval.orElse(new Interval(ber, ber));
        }
    }

    /**
     * One scheme's patterns.
     *
     * @param exhausted whether the cargo ran out in a sequence
     */
    public record OfScheme(Scheme scheme, List<Row> rows, boolean exhausted) {
        /** Those with any errors, the largest share first. */
        public List<Row> ranked() {
            return rows.stream()
                    .filter(row -> row.share > 0)
                    .sorted(Comparator.comparingDouble(Row::share).reversed())
                    .toList();
        }

        /** Names the largest share, and what helps there. */
        public String finding() {
            if (ranked().isEmpty()) {
                return scheme.label() + " makes no errors here.";
            }
            Row largest = ranked().get(0);
            long oneIn = Math.round((double) rows.stream().mapToInt(Row::bits).sum() / largest.bits);
            String remedy = exhausted && largest.pattern.isOne(0)
                    ? "The cargo runs out, so shorter bits or more cargo help."
                    : largest.pattern.remedy();
            return scheme.label() + " makes " + Math.round(100 * largest.share) + "% of its errors in "
                    + largest.pattern.words() + ", one bit in " + oneIn + ". " + remedy;
        }
    }

    /** {@code soFar} is told of a sampled result after each pass. */
    public static ErrorPatterns of(Scenario scenario, Progress progress, Consumer<ErrorPatterns> soFar) {
        Limits.requireSolvable(
                scenario.parameters(),
                scenario.sentInStudy()
                        * scenario.schemes().size()
                        * scenario.parameters().number(Parameter.BIT_DURATION));
        Scenario nominal = scenario.nominal();
        LinkModel link = new LinkModel(nominal);
        List<Scheme> schemes =
                scenario.schemes().stream().filter(link.modulator()::supports).toList();
        List<PatternCounter> counters = schemes.stream()
                .map(scheme -> new PatternCounter(link, scheme, SALT))
                .toList();
        if (scenario.receiver().isExact()) {
            return result(
                    scenario,
                    link,
                    counters.stream()
                            .map(counter -> MemoryBudget.run(nominal, counter::exact))
                            .toList());
        }
        int trials = scenario.ber().trials();
        Limits.require(
                "trials × bits in the sequences", scenario.sentInStudy() * schemes.size() * trials, Limits.DRAWS);
        Map<Scheme, OfScheme> found = new LinkedHashMap<>();
        int rounds = 0;
        while (rounds < trials && counters.stream().anyMatch(counter -> counter.errors() < ENOUGH_ERRORS)) {
            int more = Math.min(trials - rounds, Math.max(FIRST_ROUNDS, rounds));
            double share = (double) rounds / trials;
            for (PatternCounter counter : counters) {
                if (counter.errors() < ENOUGH_ERRORS) {
                    OfScheme sampled =
                            MemoryBudget.run(nominal, () -> counter.sample(more, beat -> progress.report(share)));
                    found.put(sampled.scheme, sampled);
                }
            }
            rounds += more;
            soFar.accept(result(scenario, link, List.copyOf(found.values())));
        }
        return result(scenario, link, List.copyOf(found.values()));
    }

    private static ErrorPatterns result(Scenario scenario, LinkModel link, List<OfScheme> schemes) {
        List<String> warnings = new ArrayList<>(link.modulator().notices(scenario.schemes()));
        warnings.addAll(scenario.warnings());
        scenario.sequenceWarning().ifPresent(warnings::add);
        if (scenario.mode().isBatch()) {
            warnings.add("The patterns are those of the nominal vesicle, without the spread.");
        }
        if (scenario.chain().isCoded()) {
            warnings.add("These are the errors in the sent bits, before decoding.");
        }
        for (OfScheme each : schemes) {
            if (each.exhausted) {
                warnings.add(
                        each.scheme.label()
                                + " runs out of cargo within a sequence. Its 1s fail from there on, whatever their neighbours.");
            }
            if (each.ranked().isEmpty()) {
                warnings.add(each.scheme.label() + " has no errors"
                        + (scenario.receiver().isExact() ? "" : " in any trial") + ", so its patterns have no shares.");
            }
        }
        return new ErrorPatterns(schemes, warnings);
    }

    public List<Row> rows() {
        return schemes.stream().flatMap(each -> each.rows.stream()).toList();
    }
}
