package org.vesilink.io.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vesilink.figure.paint.Ticks;
import org.vesilink.io.KeptFigures;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.Compared;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.About;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** What a paper must state of a scenario, as {@link Markup}. It names only what is in force. */
public final class Methods {
    static final String SOURCE =
            "tom Dieck et al., “Modulation Schemes for Functionalized Vesicle-based MC Transmitters” (arXiv:2510.25676)";

    private static final List<Group> BEYOND_SOURCE = List.of(Group.MEDIUM, Group.BATCH, Group.FACTORS, Group.WINDOW);

    /** An ideal transmitter's rate is that of the full vesicle at rest, on which these have no effect. */
    private static final List<Parameter> OF_VESICLE_ALONE = List.of(
            Parameter.BUFFER_MOLARITY,
            Parameter.BUFFER_DISSOCIATION,
            Parameter.CARGO_PERMEABILITY,
            Parameter.THRESHOLD,
            Parameter.LOAD_TIME,
            Parameter.DELOAD_TIME);

    private final Scenario scenario;
    private final Modulator modulator;
    private final List<String> warnings = new ArrayList<>();

    /** One parameter, in the unit that the window shows it in. */
    record Row(String name, String symbol, String value, String unit, boolean differs) {}

    /** Schemes that cannot run are left out. */
    public Methods(Scenario given) {
        modulator = new Modulator(given.parameters());
        // A scheme that is too slow for this bit duration may still run at the study's rates.
        List<Scheme> running = given.schemes().stream()
                .filter(scheme -> modulator.hasThreshold() || !scheme.needsThreshold())
                .toList();
        if (running.isEmpty()) {
            throw new InputException(modulator.whyUnavailable(given.schemes()).orElseThrow());
        }
        scenario = given.withSchemes(running);
        modulator.whyUnavailable(given.schemes()).ifPresent(warnings::add);
        warnings.addAll(given.warnings());
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<Row> rows() {
        return Parameter.ALL.stream().filter(this::isInUse).map(this::row).toList();
    }

    private boolean isInUse(Parameter parameter) {
        Parameters parameters = scenario.parameters();
        boolean unbuffered = Stream.concat(scenario.ownBuffers().stream(), scenario.studyBuffers().stream())
                .allMatch(buffer -> buffer == 0);
        boolean needsThreshold = scenario.schemes().stream().anyMatch(Scheme::needsThreshold);
        boolean unused = Overrides.of(scenario, scenario.schemes()).reasons().containsKey(parameter.key())
                || (parameters.isIdeal() && OF_VESICLE_ALONE.contains(parameter))
                || (parameter == Parameter.BUFFER_DISSOCIATION && unbuffered)
                || (parameter == Parameter.THRESHOLD && !needsThreshold)
                || (BEYOND_SOURCE.contains(parameter.group())
                        && parameters.get(parameter).equals(parameter.defaultValue()));
        // The paragraphs state the settings that are words.
        return !unused && parameters.get(parameter) instanceof Value.Amount;
    }

    private Row row(Parameter parameter) {
        double si = scenario.parameters().number(parameter);
        // A pH would hide the digits of the concentration that is in use.
        Unit unit = parameter.range().unit() == Unit.PH
                ? Unit.MICROMOLAR
                : parameter.range().unit();
        boolean differs = parameter != Parameter.BIT_DURATION
                && !scenario.parameters().get(parameter).equals(parameter.defaultValue());
        String value = Ticks.label(Numbers.round(unit.fromSi(si), 10), false);
        return new Row(
                parameter.label(),
                Markup.variables(parameter.symbol()),
                value,
                unit == Unit.PER_SECOND ? "1/s" : unit.symbol(),
                differs);
    }

    String caption() {
        boolean anyDiffers = rows().stream().anyMatch(Row::differs);
        return "Parameters of the link. "
                + (anyDiffers
                        ? "Values marked † differ from those of the source, or go beyond its model."
                        : "All are those of the source.")
                + " The source does not fix the bit duration.";
    }

    /** Each is a list of sentences. */
    List<List<String>> paragraphs() {
        ModelSentences model = new ModelSentences(scenario, modulator);
        StudySentences study = new StudySentences(scenario);
        List<String> link = new ArrayList<>(
                List.of("The results were computed with " + About.release() + ", after the model of " + SOURCE + "."));
        Stream.of(model.transmitter(), model.batch(), model.schemes(), model.channel())
                .forEach(link::addAll);
        List<String> reading = Stream.of(study.code(), study.receiver(), study.errorRates())
                .flatMap(List::stream)
                .toList();
        return Stream.of(link, reading, departures())
                .filter(sentences -> !sentences.isEmpty())
                .toList();
    }

    /** What the compared designs and the kept figures have otherwise. */
    private List<String> departures() {
        List<String> sentences = new ArrayList<>(designs(scenario, "The design "));
        for (KeptFigure figure : scenario.manuscript().figures()) {
            try {
                Scenario own = KeptFigures.open(figure).scenario();
                String name = "“" + Markup.literal(figure.name()) + "”";
                List<String> differences = differences(own, scenario);
                if (!differences.isEmpty()) {
                    sentences.add("The figure " + name + " has instead: " + String.join("; ", differences) + ".");
                }
                sentences.addAll(designs(own, "In the figure " + name + ", the design "));
            } catch (InputException damaged) {
                // Opening the file has warned of it, and the other figures are still described.
            }
        }
        return sentences;
    }

    private static List<String> designs(Scenario base, String opening) {
        List<String> sentences = new ArrayList<>();
        for (Compared<Scenario> design : Compared.visible(base)) {
            List<String> differences = differences(design.scenario().withBer(base.ber()), base);
            if (!differences.isEmpty()) {
                sentences.add(opening + "“" + design.design().name() + "” has instead: "
                        + String.join("; ", differences) + ".");
            }
        }
        return sentences;
    }

    private static List<String> differences(Scenario one, Scenario base) {
        List<String> differences =
                new ArrayList<>(Comparisons.differences(one, base, Overrides.of(one, one.schemes())));
        // A parameter's name begins with a capital, which only a person's name keeps within a sentence.
        differences.replaceAll(text -> text.matches("(?s)(?!Hill|Michaelis)\\p{Lu}\\p{Ll}+[ -].*")
                ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
                : text);
        if (!one.schemes().equals(base.schemes())) {
            // The last difference names them, without saying what they are.
            differences.set(
                    differences.size() - 1,
                    (one.schemes().size() == 1 ? "the scheme " : "the schemes ")
                            + differences.get(differences.size() - 1).replace(" + ", " and "));
        }
        for (BerField field : BerField.ALL) {
            if (!field.get(one.ber()).equals(field.get(base.ber()))) {
                differences.add("a study with " + StudySentences.describe(field, one));
            }
        }
        return differences.stream().distinct().toList();
    }
}
