package org.vesilink.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.KeyedSettings;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.ValueSeries;
import org.vesilink.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The scenario that a command works on: an optional file, and settings on top of it. */
final class ScenarioOptions {
    @CommandLine.Parameters(
            index = "0+",
            arity = "0..1",
            paramLabel = "SCENARIO",
            description =
                    "A scenario file, or an SVG, PDF, PNG or TeX file that VesiLink exported; - for standard input.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Sets a parameter, the chain or the study, as in distance=2um or code=conv-3/4. Repeatable. 'vesilink --help' lists the keys.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--compare",
            paramLabel = "FILE",
            description = "Adds another scenario as a design to compare with. Repeatable.")
    private List<Path> compared = new ArrayList<>();

    @Option(
            names = "--each",
            paramLabel = "KEY=V1,V2,…",
            description = "Gives a curve for each of up to 7 values of a parameter.")
    private List<String> series = new ArrayList<>();

    @Mixin
    private ChannelOptions channel = new ChannelOptions();

    /** The scenario of a call in the pipe, which stands in for the file. */
    private Optional<JsonValue> ofCall = Optional.empty();

    void startFrom(JsonValue scenario) {
        ofCall = Optional.of(scenario);
    }

    /** What to call the scenario that is given, if there is one. */
    Optional<String> source() {
        return file().map(Path::toString).or(this::callSource);
    }

    private Optional<String> callSource() {
        return ofCall.map(scenario -> "the call's \"scenario\"");
    }

    /** The files that are read beside the scenario. */
    List<Path> otherFiles() {
        return Stream.concat(compared.stream(), channel.file().stream()).toList();
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    boolean isGiven() {
        return source().isPresent()
                || !settings.isEmpty()
                || !compared.isEmpty()
                || !series.isEmpty()
                || channel.isGiven();
    }

    /** Whether a name is "-", which stands for standard input or output. */
    static boolean isStandard(Path name) {
        return name.toString().equals("-");
    }

    /** Takes in what was typed before the subcommand. */
    void follow(ScenarioOptions earlier) {
        List<String> sources = Stream.of(earlier.file().map(Path::toString), source(), earlier.callSource())
                .flatMap(Optional::stream)
                .toList();
        if (sources.size() > 1) {
            throw new InputException(
                    "two scenarios are given, " + sources.get(0) + " and " + sources.get(1) + "; keep only one.");
        }
        file = file == null ? earlier.file : file;
        ofCall = earlier.ofCall;
        if (earlier.channel.isGiven() && channel.isGiven()) {
            throw new InputException(
                    "The channel's options stand both before and after the command; keep them together.");
        }
        channel = channel.isGiven() ? channel : earlier.channel;
        settings.addAll(0, earlier.settings);
        compared.addAll(0, earlier.compared);
        series.addAll(0, earlier.series);
    }

    /** The keys that --set names. */
    Set<String> keys() {
        return changes(warning -> {}).keySet();
    }

    private Map<String, String> changes(Consumer<String> warnings) {
        Map<String, String> changes = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw InputException.notAllowed(
                        "--set", InputException.quote(setting), "KEY=VALUE, as in distance=2um");
            }
            String key = KeyedSettings.key(parts[0]);
            String earlier = changes.put(key, parts[1]);
            if (earlier != null && !earlier.equals(parts[1])) {
                warnings.accept("--set " + key + " is given again, so " + InputException.quote(parts[1]) + " overrides "
                        + InputException.quote(earlier) + ".");
            }
        }
        return changes;
    }

    Scenario scenario(InputStream standardInput, Consumer<String> warnings) {
        return changed(base(standardInput, warnings), standardInput, warnings);
    }

    /** The scenario as it is given, without the settings. */
    Scenario base(InputStream standardInput, Consumer<String> warnings) {
        if (file != null) {
            return open(file, standardInput, warnings).scenario();
        }
        try {
            return ofCall.map(json -> ScenarioFormat.read(json, Scenario.DEFAULT, warnings))
                    .orElse(Scenario.DEFAULT);
        } catch (InputException refused) {
            throw new InputException("scenario: " + PipeCommand.withoutLine(refused));
        }
    }

    /** A scenario with the settings and the compared files on top. */
    Scenario changed(Scenario base, InputStream standardInput, Consumer<String> warnings) {
        Scenario scenario = withSeries(
                KeyedSettings.apply(channel.applyTo(base, standardInput, warnings), changes(warnings), warnings),
                warnings);
        for (Path other : compared) {
            scenario = ScenarioFiles.compare(
                    scenario, open(other, standardInput, warnings).scenario(), other, warnings);
        }
        return scenario;
    }

    private Scenario withSeries(Scenario scenario, Consumer<String> warnings) {
        if (series.isEmpty()) {
            return scenario;
        }
        if (series.size() > 1) {
            throw new InputException(
                    "--each is given twice; it varies one parameter. For two, use sweep with --x and --y.");
        }
        String[] sides = series.get(0).split("=", 2);
        if (sides.length < 2) {
            throw InputException.notAllowed(
                    "--each", InputException.quote(sides[0]), "KEY=V1,V2,…, as in bufferMolarity=0,5,20");
        }
        Parameter parameter = Parameter.byKey(sides[0]);
        List<String> texts = KeyedSettings.items(sides[1]);
        texts.forEach(text -> parameter.ambiguity(text).ifPresent(warnings));
        Overrides.NONE
                .and(parameter, "--each gives its values")
                .warnings(keys())
                .forEach(warnings);
        return ValueSeries.of(
                scenario, parameter, texts.stream().map(parameter::parse).toList());
    }

    static ScenarioFiles.Opened open(Path name, InputStream standardInput, Consumer<String> warnings) {
        ScenarioFiles.Opened opened =
                isStandard(name) ? ScenarioFiles.open("standard input", standardInput) : ScenarioFiles.open(name);
        opened.warnings().forEach(warnings);
        return opened;
    }
}
