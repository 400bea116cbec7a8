package org.vesilink.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesilink.format.JsonValue;
import org.vesilink.io.export.EmbeddedScenario;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.Recipe;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Markup;

/** Opens scenario files and exported figures, and saves scenario files. */
public final class ScenarioFiles {
    static final int MOST_FIGURE_MEGABYTES = 64;

    /**
     * What a file held.
     *
     * @param figure whether it was a picture, which saving must never overwrite with a scenario
     * @param warnings the values that may have meant something else
     * @param recipe what the picture shows, if it says so
     */
    public record Opened(Scenario scenario, boolean figure, List<String> warnings, Optional<Recipe> recipe) {}

    private ScenarioFiles() {}

    public static Opened open(Path file) {
        boolean namedAsFigure =
                Keyed.find(ExportFormat.ALL, SafeFiles.ending(file)).isPresent();
        return open(
                file.toString(),
                SafeFiles.read(file, namedAsFigure ? MOST_FIGURE_MEGABYTES : JsonValue.MOST_MEGABYTES));
    }

    public static Opened open(String name, InputStream in) {
        return open(name, SafeFiles.read(name, in, MOST_FIGURE_MEGABYTES));
    }

    private static Opened open(String name, byte[] bytes) {
        try {
            List<String> warnings = new ArrayList<>();
            Optional<ExportFormat> picture = EmbeddedScenario.kind(bytes);
            Scenario scenario = picture.map(kind -> ScenarioFormat.parse(EmbeddedScenario.extract(bytes, kind)))
                    .orElseGet(() -> ScenarioFormat.read(JsonValue.parse(bytes), Scenario.DEFAULT, warnings::add));
            Optional<Recipe> recipe =
                    picture.flatMap(kind -> recipe(bytes, kind, fault -> warnings.add(name + ": " + fault)));
            return new Opened(scenario, picture.isPresent(), List.copyOf(warnings), recipe);
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    /** A recipe that cannot be read, as a later release's may be, still leaves the scenario. */
    private static Optional<Recipe> recipe(byte[] bytes, ExportFormat kind, Consumer<String> warnings) {
        try {
            return EmbeddedScenario.recipe(bytes, kind);
        } catch (InputException unreadable) {
            warnings.accept("only its scenario is used, as its view cannot be read: " + unreadable.getMessage());
            return Optional.empty();
        }
    }

    /** Adds a file's scenario as a compared design, under its own name or else the file's. */
    public static Scenario compare(Scenario base, Scenario other, Path file, Consumer<String> warnings) {
        String stem = Markup.literal(SafeFiles.stem(file));
        String name = other.figureSetup().name().isEmpty()
                ? stem
                : other.figureSetup().name();
        if (!other.bits().equals(base.bits())
                || !other.ber().equals(base.ber())
                || !other.designs().isEmpty()) {
            warnings.accept(
                    file
                            + ": only its link is compared. Its bits, its BER study and its own comparisons are not used, so that all designs send the same data.");
        }
        try {
            return Comparisons.add(base, other, Keyed.fold(name).isEmpty() ? "standard input" : name);
        } catch (InputException refused) {
            throw refused.at(file.toString());
        }
    }

    /** Refuses a name that promises something other than JSON, and a file that holds a picture or a model. */
    public static void requireSavable(Path file) {
        FileExtensions.require(file, "a scenario", List.of("json"));
        SafeFiles.requireWritable(file);
        if (EmbeddedScenario.kind(SafeFiles.start(file)).isPresent()) {
            throw new InputException(file
                    + ": this file holds a figure or a model, which the scenario would replace; give another name.");
        }
    }

    public static void save(Scenario scenario, Path file) {
        requireSavable(file);
        SafeFiles.write(file, text(scenario));
    }

    /** A file's text. It is refused if it could not be opened again, as kept figures with much data may make it. */
    public static String text(Scenario scenario) {
        String text = ScenarioFormat.write(scenario);
        try {
            JsonValue.parse(text);
        } catch (InputException tooLarge) {
            throw new InputException(
                    "The file would be too large to open again, as each kept figure has its own data and channel. Keep some of them in a second file.");
        }
        return text;
    }
}
