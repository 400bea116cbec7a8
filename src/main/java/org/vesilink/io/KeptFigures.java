package org.vesilink.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.format.Table;
import org.vesilink.io.export.EmbeddedScenario;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSetup;
import org.vesilink.io.export.Recipe;
import org.vesilink.question.Answer;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Manuscript;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.ErrorMessages;
import org.vesilink.support.InputException;
import org.vesilink.support.Progress;
import org.vesilink.support.SystemException;

/** Makes kept figures from exports, opens them, and writes them all into a folder. */
public final class KeptFigures {
    /** The only release whose figures carry a view, but not the release's name. */
    private static final String UNNAMED_RELEASE = "1.2.0";

    /** A file's name has at most 255 bytes, and a character up to four. */
    private static final int LONGEST_STEM = 240;

    /** All that a kept figure needs to be drawn, and the table of a fit or an optimum. */
    public record Opened(Scenario scenario, Recipe recipe, Optional<Table> table) {
        /** Computes it again. */
        public Snapshot draw(Progress progress, Consumer<String> warnings) {
            Source source = new DirectSource(Purpose.FIGURE) {
                @Override
                protected <R> R run(Function<Progress, R> computation) {
                    return computation.apply(progress);
                }
            };
            Answer answer = recipe.question().answer(scenario, source);
            answer.warnings().forEach(warnings);
            return recipe.snapshot(answer, warnings);
        }
    }

    /** Draws one of them into its file. */
    @FunctionalInterface
    public interface Writing {
        void write(KeptFigure figure, Opened opened, Path file);
    }

    private KeptFigures() {}

    /** From a figure in the window, as its export would be. */
    public static KeptFigure of(String name, Snapshot snapshot, PageSetup page) {
        snapshot.requireValid();
        return of(name, FigureFiles.carried(snapshot, page));
    }

    /** From an exported figure, under its file's name. */
    public static KeptFigure of(Path file) {
        ScenarioFiles.Opened opened = ScenarioFiles.open(file);
        if (opened.recipe().isEmpty()) {
            String cause = opened.figure()
                    ? "it does not say what it shows, as figures before release 1.2.0 do not"
                    : "it is a scenario, and no exported figure";
            throw new InputException(file + " cannot be kept: " + cause + ". Draw it first, as in: vesilink figure ber "
                    + file + " -o new.svg");
        }
        byte[] bytes = SafeFiles.read(file, ScenarioFiles.MOST_FIGURE_MEGABYTES);
        ExportFormat kind = EmbeddedScenario.kind(bytes).orElseThrow();
        Map<EmbeddedScenario.Part, String> carried = new EnumMap<>(EmbeddedScenario.Part.class);
        for (EmbeddedScenario.Part part : EmbeddedScenario.Part.values()) {
            EmbeddedScenario.find(bytes, kind, part).ifPresent(text -> carried.put(part, text));
        }
        return of(SafeFiles.stem(file), carried);
    }

    private static KeptFigure of(String name, Map<EmbeddedScenario.Part, String> carried) {
        Map<String, Object> content = new LinkedHashMap<>();
        BiConsumer<String, EmbeddedScenario.Part> copy = (key, part) ->
                Optional.ofNullable(carried.get(part)).ifPresent(text -> content.put(key, JsonValue.parse(text)));
        copy.accept(KeptFormat.SCENARIO, EmbeddedScenario.Part.SCENARIO);
        copy.accept(KeptFormat.VIEW, EmbeddedScenario.Part.RECIPE);
        copy.accept(KeptFormat.TABLE, EmbeddedScenario.Part.TABLE);
        String release = carried.getOrDefault(EmbeddedScenario.Part.RELEASE, UNNAMED_RELEASE)
                .replace("VesiLink ", "");
        return new KeptFigure("", "", release, Json.line(content)).named(name);
    }

    /** The scenario with a figure kept. It is refused if its file could then no longer be opened. */
    public static Scenario keep(Scenario scenario, KeptFigure figure) {
        Scenario after = scenario.withManuscript(scenario.manuscript().keep(figure));
        ScenarioFiles.text(after);
        return after;
    }

    /** Refuses a damaged figure by its name. */
    public static Opened open(KeptFigure figure) {
        try {
            return read(JsonValue.parse(figure.content()));
        } catch (InputException damage) {
            throw new InputException(damaged(
                    figure.name(),
                    damage.getMessage().replaceFirst("^line 1: ", "").replaceFirst("^the file ", "it ")));
        }
    }

    /** Whether it can be opened, and has these settings. */
    public static boolean holds(KeptFigure figure, Scenario scenario) {
        try {
            return open(figure).scenario.equals(scenario.exported());
        } catch (InputException damaged) {
            return false;
        }
    }

    static Opened read(JsonValue figure) {
        JsonValue scenario = figure.required(KeptFormat.SCENARIO);
        if (scenario.member("figures").isPresent()) {
            throw new InputException("its own scenario cannot keep figures.");
        }
        return new Opened(
                ScenarioFormat.read(scenario, Scenario.DEFAULT).exported(),
                Recipe.read(figure.required(KeptFormat.VIEW)),
                figure.member(KeptFormat.TABLE).map(Table::fromJson));
    }

    static String damaged(String name, String cause) {
        return "The kept figure " + InputException.quote(name) + " is damaged: " + cause;
    }

    /** Goes on after a figure that fails, and returns a sentence for each of those. */
    public static List<String> writeAll(Manuscript manuscript, Path folder, ExportFormat format, Writing writing) {
        if (manuscript.figures().isEmpty()) {
            throw new InputException(
                    "The scenario has no kept figures. Add some with Keep in the window, or with vesilink keep.");
        }
        SafeFiles.createFolder(folder);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> failures = new ArrayList<>();
        for (KeptFigure figure : manuscript.figures()) {
            String stem = fileStem(figure.name());
            String free = stem;
            for (int number = 2; !taken.add(free); number++) {
                free = stem + " " + number;
            }
            try {
                writing.write(figure, open(figure), inside(folder, free + "." + format.key()));
            } catch (InputException | SystemException fault) {
                String name = InputException.quote(figure.name());
                String cause = ErrorMessages.describe(fault);
                failures.add(
                        cause.startsWith(damaged(figure.name(), ""))
                                ? cause
                                : "The kept figure " + name + " was not written: " + cause);
            }
        }
        return failures;
    }

    /** The name as far as every system allows it in a file's name. It cannot lead out of the folder. */
    private static String fileStem(String name) {
        String stem = name.strip()
                .replaceAll("[/\\\\:*?\"<>|\\p{Cc}\\p{Cs}]|^\\.", "_")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)", "$1_");
        while (stem.getBytes(StandardCharsets.UTF_8).length > LONGEST_STEM) {
            stem = stem.substring(0, stem.offsetByCodePoints(Math.min(stem.length(), LONGEST_STEM + 1), -1));
        }
        return stem;
    }

    /** A character that the locale cannot have in a file's name is written as its number. */
    private static Path inside(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException beyondLocale) {
            return folder.resolve(name.codePoints()
                    .mapToObj(c -> c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c))
                    .collect(Collectors.joining()));
        }
    }
}
