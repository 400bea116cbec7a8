package org.vesilink.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.design.Goal;
import org.vesilink.design.Measurement;
import org.vesilink.design.Metric;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Unit;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** The highest rate of each scheme at a target BER. Beside an ideal transmitter's, it says what the vesicle costs. */
public record VesicleCost(double targetBer) implements Computation<Map<Scheme, Measurement>> {
    /** A sentence for the read-out; empty unless a vesicle is compared with an ideal transmitter. */
    public static String sentence(Scenario scenario, Source source) {
        List<Compared<Scenario>> ideals = Compared.visible(scenario).stream()
                .filter(design -> design.scenario().parameters().isIdeal())
                .toList();
        if (ideals.isEmpty() || scenario.parameters().isIdeal()) {
            return "";
        }
        VesicleCost rates = new VesicleCost(scenario.choices().targetBer());
        Part<Map<Scheme, Measurement>> own = source.get(rates, Subject.own(scenario));
        List<String> parts = new ArrayList<>(List.of("vesicle " + words(own)));
        for (Compared<Scenario> design : ideals) {
            Part<Map<Scheme, Measurement>> ideal =
                    source.get(rates, new Subject(design.scenario(), Optional.of(design.design())));
            String share = best(own)
                    .flatMap(real -> best(ideal)
                            .map(limit -> ", of which the vesicle reaches "
                                    + Math.round(100
                                            * real.getValue().value()
                                            / limit.getValue().value()) + "%"))
                    .orElse("");
            parts.add(Markup.plain(design.design().name()) + " " + words(ideal) + share);
        }
        return "Highest rate at a BER of " + Numbers.format(rates.targetBer, 3) + ": " + String.join("; ", parts) + ".";
    }

    private static Optional<Map.Entry<Scheme, Measurement>> best(Part<Map<Scheme, Measurement>> rates) {
        return rates.value().filter(known -> rates.isFinal()).stream()
                .flatMap(known -> known.entrySet().stream())
                .filter(rate -> rate.getValue().hasValue())
                .max(Comparator.comparingDouble(rate -> rate.getValue().value()));
    }

    private static String words(Part<Map<Scheme, Measurement>> rates) {
        if (!rates.isFinal()) {
            return rates.work() == Freshness.UPDATING ? "…" : "no result";
        }
        boolean undecided = rates.value().orElseThrow().values().stream().anyMatch(Measurement::tooFewTrials);
        return best(rates)
                .map(rate -> Unit.BIT_PER_SECOND.show(rate.getValue().value(), 3) + " ("
                        + rate.getKey().label() + ")")
                .orElse(undecided ? "unknown, as the trials are too few" : "none");
    }

    private Goal goal() {
        return new Goal(Metric.MAX_RATE, targetBer);
    }

    @Override
    public String name() {
        return "Highest rate";
    }

    @Override
    public Overrides ignored(Scenario link) {
        return goal().overrides(link, link.schemes()).atOwnSetting().withoutData();
    }

    @Override
    public Map<Scheme, Measurement> compute(Scenario link, Work<Map<Scheme, Measurement>> work) {
        work.makeWay().run();
        return goal().measure(link);
    }

    @Override
    public List<String> warnings(Map<Scheme, Measurement> result) {
        return List.of();
    }
}
