package org.vesilink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.question.FitQuestion;
import org.vesilink.figure.question.Snapshot;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FitRequest;
import org.vesilink.fitting.Fitter;
import org.vesilink.format.Json;
import org.vesilink.format.Table;
import org.vesilink.io.FitTables;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.io.data.DataFile;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description =
                "Fits parameters to measured traces, with 95%% intervals. With -o FILE.svg, .pdf or .png, also draws what the vesicle could send.")
final class FitCommand extends ChartCommand<Fit> {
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

    @Option(names = "--vary", required = true, split = ",", paramLabel = "KEY", description = "The parameters to fit.")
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
    Fit compute(Scenario scenario, Progress progress) {
        if (save != null) {
            claimForScenario(save);
        }

        List<Parameter> parameters = varied.stream().map(Parameter::byKey).toList();
        List<Calibration.Term> terms = free.stream()
                .map(term -> Keyed.parse("--free", Calibration.Term.ALL, term))
                .toList();
        List<Dataset> sets = file == null ? ownTraces(scenario) : namedFor(scenario, readSets(file));
        Fit fit = Fitter.fit(scenario, new FitRequest(sets, scheme(scheme, scenario), parameters, terms), progress);
        warn(FitQuestion.of(fit).fixedByData(fit.scenario()));
        if (save != null) {
            print(save, out -> out.write(ScenarioFormat.write(fit.scenario())));
        }
        return fit;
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
        DataFile read = reading.read(from, cli());
        return reading.traces(y).stream()
                .map(choices -> read.trace(choices).toDataset(shows, warning -> warn(List.of(warning))))
                .toList();
    }

    @Override
    Report report(Fit fit, Scenario scenario) {
        // With several sets, a scale, offset or delay also names its set.
        int columns = fit.sets().size() == 1 ? 5 : 6;
        List<String> keys =
                List.of("key", "value", "low", "high", "determined", "set").subList(0, columns);
        List<List<Object>> rows = fit.estimates().stream()
                .map(each -> List.<Object>of(
                                each.variable(), each.value(), each.low(), each.high(), each.isDetermined(), each.set())
                        .subList(0, columns))
                .toList();
        return new Report(
                Json.object(
                        "parameters",
                        rows.stream().map(row -> Report.object(keys, row)).toList(),
                        "rms",
                        fit.rms(),
                        "sets",
                        fit.sets().stream()
                                .map(set -> Json.object("name", set.data().name(), "rms", set.rms()))
                                .toList(),
                        "scenario",
                        ScenarioFormat.toJson(fit.scenario())),
                new Table(keys, rows),
                FitTables.readable(fit),
                fit.warnings());
    }

    @Override
    Snapshot picture(Scenario scenario) {
        Fit fit = withProgress(progress -> compute(scenario, progress));
        return snapshot(FitQuestion.of(fit), withProgress(progress -> FitQuestion.draw(fit, progress)));
    }
}
