package org.vesilink.io.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.channel.ChannelTable;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;
import org.vesilink.support.Words;
import org.vesilink.transmitter.OperatingPoint;

/** The methods' sentences on the transmitter, the schemes and the channel, with the readings that docs/model.md marks. */
record ModelSentences(Scenario scenario, Modulator modulator) {
    private boolean is(Parameter parameter, Keyword keyword) {
        return scenario.parameters().is(parameter, keyword);
    }

    private boolean isSet(Parameter parameter) {
        return !scenario.parameters().get(parameter).equals(parameter.defaultValue());
    }

    private boolean isUsed(Parameter parameter) {
        return scenario.schemes().stream().anyMatch(scheme -> scheme.uses(parameter));
    }

    List<String> transmitter() {
        if (scenario.parameters().isIdeal()) {
            String rate = Numbers.format(
                    modulator.vesicle().symport(modulator.operatingPoint().equilibrium(), true), 4);
            String release = is(Parameter.TRANSMITTER, Keyword.SWITCH)
                    ? "an ideal switch, which releases $J$ molecules a second while the LED is on, and none in the dark"
                    : "an ideal burst, which releases $J$ times the length of each stretch of light at that stretch's start";
            return List.of(
                    "The transmitter is " + release + ".",
                    "Here $J$ = " + rate
                            + "/s is the steady release in light of the full vesicle that the table describes.");
        }
        List<String> sentences = new ArrayList<>(
                List.of(
                        "An LED drives proton pumps in a vesicle, and the protons drive symporters that release its cargo into a large bath with a fixed proton level."));
        if (Stream.concat(scenario.ownBuffers().stream(), scenario.studyBuffers().stream())
                .anyMatch(buffer -> buffer > 0)) {
            sentences.add(
                    "The pH buffer slows the proton level $C$ by the factor $1 + \\theta$, with $\\theta = k_\\mathrm{D} C_0/(C + k_\\mathrm{D})^2$.");
        }
        sentences.add(
                is(Parameter.RADIUS_MEANS, Keyword.INNER)
                        ? "The vesicle's volume is that of the radius r_{TX}."
                        : "The vesicle's volume is that of the radius r_{TX} − d_{mem}, and its area that of r_{TX}.");
        sentences.add("Its mean-field equations are solved by "
                + (is(Parameter.SOLVER, Keyword.EULER)
                        ? "the forward Euler method, in steps of 10 µs."
                        : "an adaptive Rosenbrock method (RODAS)."));
        return sentences;
    }

    List<String> batch() {
        List<String> sentences = new ArrayList<>();
        if (scenario.parameters().vesicles() > 1) {
            sentences.add("One transmitter is " + scenario.parameters().vesicles() + " of these, whose releases add.");
        }
        if (scenario.mode().isBatch()) {
            sentences.add(
                    "The vesicles vary by independent log-normal factors, which have the table's spreads as their coefficients of variation and are cut at three standard deviations.");
        }
        if (!scenario.parameters().isIdeal()
                && (scenario.mode().isBatch() || Parameter.FACTORS.stream().anyMatch(this::isSet))) {
            sentences.add(
                    "The proteins scale with a vesicle's area, while the LED's times and the channel stay those of the nominal vesicle.");
        }
        return sentences;
    }

    List<String> schemes() {
        List<String> names =
                scenario.schemes().stream().map(ModelSentences::name).toList();
        List<String> sentences = new ArrayList<>(
                List.of((names.size() == 1 ? "The modulation scheme is " : "The modulation schemes are ")
                        + Words.and(names) + "."));
        scenario.schemes().stream()
                .filter(Scheme::isOwn)
                .map(ModelSentences::rules)
                .forEach(sentences::add);
        if (scenario.schemes().stream().anyMatch(Scheme::needsThreshold)) {
            sentences.add(threshold());
        }
        time(Parameter.LOAD_TIME, "from the outside's proton level").ifPresent(sentences::add);
        time(Parameter.DELOAD_TIME, "from the equilibrium in light").ifPresent(sentences::add);
        if (!scenario.parameters().isIdeal()) {
            boolean preloaded = is(Parameter.START, Keyword.PRELOADED) && isUsed(Parameter.START);
            List<String> starts = Stream.of(Scheme.MEM, Scheme.MAM)
                    .filter(scenario.schemes()::contains)
                    .map(scheme -> scheme.equals(Scheme.MEM) ? "under MEM" : "under MAM if the first bit is 1")
                    .toList();
            sentences.add(
                    preloaded
                            ? "The vesicle starts preloaded to C_{ξ} " + Words.and(starts)
                                    + ", and otherwise at the outside's proton level."
                            : "The vesicle starts at the outside's proton level.");
        }
        return sentences;
    }

    private static String name(Scheme scheme) {
        if (scheme.isOwn()) {
            return "“" + Markup.literal(scheme.label()) + "”";
        }
        return scheme.fullName().toLowerCase(Locale.ROOT).replace(", ", " with a ") + " (" + scheme.label() + ")";
    }

    private static String rules(Scheme scheme) {
        String rules = scheme.rules().stream()
                .map(rule -> rule.bits().text() + ": " + rule.line().replace("; ", " and "))
                .collect(Collectors.joining("; "));
        String symbols = rules.replace("deloadTime", "T_{d}")
                .replace("loadTime", "T_{l}")
                .replace("guardTime", "T_{g}")
                .replace("*", " ")
                .replaceAll("(?<= )-", "−");
        return "Under " + name(scheme)
                + ", the first of these patterns that matches a bit, which stands in brackets, gives the LED's times within it, with a minus counting back from its end: "
                + symbols + ".";
    }

    private String threshold() {
        OperatingPoint point = modulator.operatingPoint();
        String level = "The proton threshold C_{ξ} = "
                + Unit.MICROMOLAR.show(point.threshold().orElseThrow(), 4);
        return switch (point.rule()) {
            case "curvature" -> level + " is where the slope of the Hill curve grows fastest.";
            case "midpoint" ->
                level
                        + " is where the symporters' activation is halfway between its values at the outside's level and at the equilibrium in light.";
            default -> level + " is fixed.";
        };
    }

    /** A fixed time is in the table. */
    private Optional<String> time(Parameter time, String origin) {
        if (!isUsed(time) || scenario.parameters().get(time) instanceof Value.Amount) {
            return Optional.empty();
        }
        String subject = "The " + time.label().toLowerCase(Locale.ROOT) + " " + time.symbol() + " is ";
        return Optional.of(subject
                + (is(time, Keyword.MIN)
                        ? "its lower bound, which ends a bit at C_{ξ} that began there."
                        : "its upper bound, the time to C_{ξ} " + origin + "."));
    }

    List<String> channel() {
        List<String> sentences = new ArrayList<>();
        Optional<ChannelTable> table = scenario.chain().channel();
        if (table.isPresent()) {
            sentences.add("The channel “" + Markup.literal(table.get().name())
                    + "” is a table of the share of the molecules that has arrived, with "
                    + table.get().points().x().length + " points up to "
                    + Unit.SECOND.show(table.get().end(), 4)
                    + ", joined by a monotone cubic and constant from there on.");
        } else {
            String from =
                    is(Parameter.SOURCE, Keyword.POINT) ? "a point" : "the whole surface of a sphere of radius r_{TX}";
            String receiver = isSet(Parameter.RECEIVER_REACTIVITY)
                    ? "a partly absorbing sphere of reactivity $w$"
                    : "a fully absorbing sphere";
            sentences.add("The molecules diffuse freely in three dimensions, from " + from + " to " + receiver
                    + (isSet(Parameter.HALF_LIFE) ? ", and decay on their way with the half-life t_{½}." : "."));
        }
        if (isSet(Parameter.BACKGROUND_RATE)) {
            sentences.add("The receiver also counts background molecules at the rate r_{b}.");
        }
        return sentences;
    }
}
