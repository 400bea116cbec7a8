package org.vesilink.lesson;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.vesilink.design.Goal;
import org.vesilink.link.Performance;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.study.Trace;
import org.vesilink.support.Keyed;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** A number that a lesson can quote or make a claim about, such as {@code loadMax} or {@code before.ber.mam}. */
public record Fact(
        String label, boolean before, ToDoubleFunction<Measurements> measure, DoubleFunction<String> wording) {
    private static final String BEFORE = "before.";
    private static final Map<String, Fact> ALL = declare();

    private static Map<String, Fact> declare() {
        Map<String, Fact> facts = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.ALL) {
            if (parameter.keywords().isEmpty()) {
                facts.put(
                        parameter.key(),
                        of(
                                parameter.label(),
                                m -> m.parameters().number(parameter),
                                value -> parameter.show(new Value.Amount(value))));
            }
        }
        facts.put(
                "rate",
                of("Rate", m -> m.transmission().scenario().rate(), value -> Unit.BIT_PER_SECOND.show(value, 3)));
        facts.put(
                "equilibrium",
                of("Proton level in light", m -> m.modulator().operatingPoint().equilibrium(), Fact::level));
        facts.put(
                "darkRest",
                of(
                        "Proton level in the dark",
                        m -> m.modulator().operatingPoint().darkRest(),
                        Fact::level));
        facts.put(
                "threshold",
                of(
                        "Proton threshold",
                        m -> m.modulator().operatingPoint().threshold().orElse(Double.NaN),
                        Fact::level));
        declareTimes(facts);
        declareFlows(facts);
        return facts;
    }

    private static void declareTimes(Map<String, Fact> facts) {
        facts.put("loadTime", of("Loading time", m -> m.modulator().loadTime(), Fact::time));
        facts.put("deloadTime", of("Deloading time", m -> m.modulator().deloadTime(), Fact::time));
        facts.put(
                "loadMax",
                of(
                        "Longest loading time",
                        m -> m.modulator().loading().map(LoadingBounds::max).orElse(Double.NaN),
                        Fact::time));
        facts.put(
                "deloadMax",
                of(
                        "Longest deloading time",
                        m -> m.modulator().deloading().map(LoadingBounds::max).orElse(Double.NaN),
                        Fact::time));
    }

    /** The buffer's attenuation, and the molecules that leave and arrive. */
    private static void declareFlows(Map<String, Fact> facts) {
        facts.put(
                "attenuationLow",
                of(
                        "Attenuation at the bottom",
                        m -> m.modulator()
                                .vesicle()
                                .attenuation(m.modulator().operatingPoint().ambient()),
                        Fact::number));
        facts.put(
                "attenuationHigh",
                of(
                        "Attenuation at the top",
                        m -> m.modulator()
                                .vesicle()
                                .attenuation(m.modulator().operatingPoint().equilibrium()),
                        Fact::number));
        facts.put(
                "lightSymport",
                of(
                        "Molecules a second in light",
                        m -> m.modulator()
                                .vesicle()
                                .symport(m.modulator().operatingPoint().equilibrium(), true),
                        Fact::number));
        facts.put(
                "darkSymport",
                of(
                        "Molecules a second in the dark",
                        m -> m.modulator()
                                .vesicle()
                                .symport(m.modulator().operatingPoint().darkRest(), false),
                        Fact::number));
        facts.put(
                "leak",
                of(
                        "Molecules a second that leak",
                        m -> m.modulator().vesicle().cargoLeak()
                                * m.modulator().vesicle().initialCargo(),
                        Fact::number));
        facts.put(
                "cargo",
                of("Molecules in the vesicle", m -> m.modulator().vesicle().initialCargo(), Fact::number));
        facts.put(
                "reach",
                of(
                        "Share that can arrive",
                        m -> m.transmission().scenario().channel().reach(),
                        Fact::percent));
    }

    private static void declare(Map<String, Fact> facts, Scheme scheme) {
        BiConsumer<String, Fact> put = (name, fact) -> facts.put(
                name + "." + scheme.key(),
                of(Markup.literal(scheme.label()) + " " + fact.label, fact.measure, fact.wording));
        put.accept("ber", of("BER", m -> m.ofPerformance(scheme, Performance::ber), value -> Numbers.pretty(value, 2)));
        put.accept(
                "yield",
                of(
                        "yield",
                        m -> m.ofPerformance(scheme, each -> each.yieldAt(Goal.USUAL_TARGET)),
                        value -> Math.round(100 * value) + "%"));
        put.accept(
                "firstOneShare",
                of("errors in the first 1", m -> m.firstOneShare(scheme), value -> Math.round(100 * value) + "%"));
        put.accept("released", of("molecules released", m -> m.ofTrace(scheme, Trace::totalReleased), Fact::number));
        put.accept(
                "received",
                of(
                        "molecules received",
                        m -> m.ofTrace(scheme, trace -> trace.received()[trace.received().length - 1]),
                        Fact::number));
        put.accept("cargoUsed", of("cargo used", m -> m.ofTrace(scheme, m.transmission()::cargoUsed), Fact::percent));
        put.accept(
                "ones",
                of(
                        "count in a 1-bit",
                        m -> m.ofTrace(scheme, trace -> m.counts(trace).averageMean(true)),
                        Fact::number));
        put.accept(
                "zeros",
                of(
                        "count in a 0-bit",
                        m -> m.ofTrace(scheme, trace -> m.counts(trace).averageMean(false)),
                        Fact::number));
        put.accept(
                "faintestOne",
                of(
                        "count in the faintest 1-bit",
                        m -> m.ofTrace(
                                scheme,
                                trace -> m.counts(trace).means(true).min().orElse(Double.NaN)),
                        Fact::number));
        put.accept(
                "strongestOne",
                of(
                        "count in the strongest 1-bit",
                        m -> m.ofTrace(
                                scheme,
                                trace -> m.counts(trace).means(true).max().orElse(Double.NaN)),
                        Fact::number));
        put.accept(
                "startSpread",
                of(
                        "spread of the starting levels",
                        m -> m.ofTrace(scheme, Fact::startSpread),
                        value -> Unit.MICROMOLAR.show(Math.rint(value * 1e5) / 1e5, 3)));
    }

    /** How far apart the proton levels lie at which the bits of the second half start. */
    private static double startSpread(Trace trace) {
        DoubleSummaryStatistics starts = Arrays.stream(
                        trace.protons(), trace.protons().length / 2, trace.protons().length)
                .summaryStatistics();
        return trace.hasVesicle() ? starts.getMax() - starts.getMin() : Double.NaN;
    }

    private static String number(double value) {
        return value >= 1000 ? Numbers.grouped(value) : Numbers.pretty(value, 3);
    }

    private static String time(double value) {
        return Unit.showTime(Numbers.round(value, 3));
    }

    private static String level(double value) {
        return Unit.MICROMOLAR.show(value, 3);
    }

    private static String percent(double value) {
        return Numbers.pretty(100 * value, 3) + "%";
    }

    private static Fact of(String label, ToDoubleFunction<Measurements> measure, DoubleFunction<String> wording) {
        return new Fact(label, false, measure, wording);
    }

    static Fact named(String name, List<Scheme> schemes) {
        Map<String, Fact> all = new LinkedHashMap<>(ALL);
        schemes.forEach(scheme -> declare(all, scheme));
        boolean before = name.startsWith(BEFORE);
        Fact fact = all.get(before ? name.substring(BEFORE.length()) : name);
        if (fact == null) {
            throw Keyed.unknown("number", name, List.copyOf(all.keySet()));
        }
        return new Fact(fact.label + (before ? " at the start" : ""), before, fact.measure, fact.wording);
    }

    double value(Measurements first, Measurements now) {
        return measure.applyAsDouble(before ? first : now);
    }

    String say(Measurements first, Measurements now) {
        double value = value(first, now);
        return Double.isNaN(value) ? "(undefined here)" : wording.apply(value);
    }
}
