package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.data.DataFile;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.FitQuestion;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description =
                "Fits parameters to measured traces, with 95%% intervals. With -o FILE.svg, .pdf, .png or .tex, also draws what the vesicle could send.")
final class FitCommand extends ChartCommand {
    @Option(
            names = "--data",
            paramLabel = "FILE",
            description =
                    "The measured data; - for standard input. Default: all of the scenario's time traces together.")
    private @Nullable Path file;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--y",
            paramLabel = "COLUMN",
            description = "The measured values, by name or number. Repeat it for replicates.")
    private List<String> y = new ArrayList<>();

    @Option(names = "--signal", paramLabel = "NAME", description = "protons, ph, released, received or receivedRate.")
    private @Nullable String signal;

    @Option(
            names = "--vary",
            split = ",",
            paramLabel = "KEY",
            description = "The parameters to fit. Default: those that the window has saved in the scenario.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--scheme", paramLabel = "SCHEME", description = "The scheme that drove the LED. Default: ook.")
    private String scheme = Scheme.OOK.key();

    @Option(
            names = "--free",
            split = ",",
            paramLabel = "TERM",
            description = "Also fits any of scale, offset and delay.")
    private List<String> free = new ArrayList<>();

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Also saves the fitted scenario, with the data, to this file.")
    private @Nullable Path save;

    @Override
    List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(super.inputs());
        if (file != null) {
            inputs.add(new Input(file, false));
        }
        return inputs;
    }

    @Override
    @Nullable
    Path saveTo() {
        return save;
    }

    @Override
    Asked ask(Scenario scenario) {

        List<Parameter> parameters = varied.stream().map(Parameter::byKey).toList();
        List<Calibration.Term> terms = free.stream()
                .map(term -> Keyed.parse("--free", Calibration.Term.ALL, term))
                .toList();
        if (parameters.isEmpty()) {
            parameters = scenario.choices()
                    .varied()
                    .orElseThrow(() ->
                            new InputException("fit needs --vary with the parameters to fit, as in --vary pumpRate."));
            terms = terms.isEmpty() ? scenario.choices().free() : terms;
        }
        List<Dataset> sets = file == null ? ownTraces(scenario) : namedFor(scenario, readSets(file));
        Scenario withSets = scenario;
        for (Dataset set : sets) {
            withSets = withSets.replaceData(set);
        }
        List<String> names = sets.stream().map(Dataset::name).toList();
        return new Asked(new FitQuestion(names, scheme(scheme, scenario).key(), parameters, terms), withSets);
    }

    private List<Dataset> ownTraces(Scenario scenario) {
        if (!y.isEmpty() || signal != null || reading.isGiven()) {
            throw new InputException(
                    "--y, --signal and the options for reading are about a file; give it with --data.");
        }
        List<Dataset> traces = scenario.timeTraces();
        if (traces.isEmpty()) {
            throw new InputException(
                    "There is nothing to fit: give --data FILE, or a scenario that has data against time.");
        }
        scenario.data().stream()
                .filter(data -> !traces.contains(data))
                .forEach(data -> warn(List.of("The data " + InputException.quote(data.name())
                        + " are not against time, and are not fitted.")));
        return traces;
    }

    /** The sets under the names that they get in the scenario. The very same points are fitted once. */
    private List<Dataset> namedFor(Scenario scenario, List<Dataset> read) {
        Map<String, Dataset> sets = new LinkedHashMap<>();
        Scenario growing = scenario;
        for (Dataset each : read) {
            Dataset data = growing.uniquelyNamed(each);
            if (sets.put(data.name(), data) != null) {
                warn(List.of("The data " + InputException.quote(each.name()) + " have the very points of "
                        + InputException.quote(data.name()) + ", and count once."));
            } else if (!data.name().equals(each.name())) {
                warn(List.of("The data " + InputException.quote(each.name()) + " are named "
                        + InputException.quote(data.name()) + " in the scenario, which keeps all its earlier data."));
            }
            growing = growing.replaceData(data);
        }
        return List.copyOf(sets.values());
    }

    private List<Dataset> readSets(Path from) {
        if (y.isEmpty() || signal == null) {
            throw new InputException("--data needs --y COLUMN and --signal NAME.");
        }
        Observed shows = Keyed.parse("--signal", Observed.SIGNALS, signal);
        DataFile read = reading.read(from, cli().terminal.in());
        return reading.traces(y).stream()
                .map(choices -> read.trace(choices).toDataset(shows, this::warn))
                .toList();
    }
}
