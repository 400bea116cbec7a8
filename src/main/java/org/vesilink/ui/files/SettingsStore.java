package org.vesilink.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.question.NamedFigure;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Page;

/** Keeps the {@link Settings} in a JSON file. */
public record SettingsStore(Path file) {
    private static final int VERSION = 1;

    /** The settings, and what to tell the user if they could not be read. */
    public record Loaded(Settings settings, String remark) {}

    /** In the folder where this system keeps a user's settings. */
    public static SettingsStore usual() {
        Path home = Path.of(System.getProperty("user.home"));
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        Path folder = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .flatMap(name -> Stream.ofNullable(System.getenv(name)))
                .filter(value -> !value.isBlank())
                .findFirst()
                .map(Path::of)
                .orElse(home.resolve(mac ? "Library/Application Support" : ".config"));
        return new SettingsStore(folder.resolve("vesilink").resolve("settings.json"));
    }

    /** A file that cannot be read is set aside and not overwritten: it may hold an unsaved scenario. */
    public Loaded load() {
        try {
            return new Loaded(
                    Files.exists(file)
                            ? read(JsonValue.parse(SafeFiles.read(file, JsonValue.MOST_MEGABYTES)))
                            : Settings.FIRST_RUN,
                    "");
        } catch (IllegalArgumentException damage) {
            Path aside = file.resolveSibling("settings.unreadable.json");
            String remark = "The saved settings could not be read, so VesiLink starts afresh.";
            try {
                Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
                return new Loaded(Settings.FIRST_RUN, remark + " They are kept in " + aside + ".");
            } catch (IOException e) {
                return new Loaded(Settings.FIRST_RUN, remark);
            }
        }
    }

    private static Settings read(JsonValue root) {
        ScenarioFormat.requireVersion(root, VERSION);
        Optional<Placement> placement = root.member("window").map(window -> {
            double[] numbers = Stream.of("x", "y", "width", "height")
                    .mapToDouble(
                            key -> Quantities.parse(key, window.required(key).text(), Unit.NONE, -1e6, 1e6))
                    .toArray();
            return new Placement(numbers[0], numbers[1], numbers[2], numbers[3]);
        });
        Map<String, String> view = new HashMap<>();
        root.member("view").ifPresent(kept -> kept.members().forEach(member -> view.put(member.key(), member.text())));
        // Releases with nine tabs had one for the timing, and kept the Design tab's view apart.
        String page = root.required("page").text();
        if (page.equals(Page.TIMING)) {
            view.put(Display.PAPER_FIGURE, NamedFigure.TIMING.key());
        }
        return new Settings(
                ScenarioFormat.read(root.required("scenario"), Scenario.DEFAULT),
                root.member("file").flatMap(value -> path(value.text())),
                isTrue(root, "unsaved"),
                root.required("recent").texts().stream()
                        .flatMap(name -> path(name).stream())
                        .toList(),
                Page.named(page.equals("design") ? view.getOrDefault("designMode", page) : page)
                        .orElse(Page.OVERVIEW),
                isTrue(root, "dark"),
                placement,
                isTrue(root, "maximized"),
                Map.copyOf(view));
    }

    /** A name that this locale cannot encode is skipped, so that it does not cost the other settings. */
    private static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean isTrue(JsonValue root, String key) {
        return Boolean.parseBoolean(root.required(key).text());
    }

    /**
     * Saves the settings of a window that started with {@code initial}. What other windows have stored since then is kept: their
     * recent files, and an unsaved scenario, which becomes a recent file.
     */
    public void save(Settings left, Settings initial) {
        Settings stored = load().settings();
        List<Path> fresh = new ArrayList<>(left.recent());
        fresh.removeIf(path -> initial.recent().contains(path) && !left.file().equals(Optional.of(path)));
        if (stored.unsaved()
                && !stored.scenario().equals(initial.scenario())
                && !stored.scenario().equals(left.scenario())) {
            Path kept = file.resolveSibling("unsaved-"
                    + Integer.toHexString(
                            ScenarioFormat.write(stored.scenario()).hashCode()) + ".json");
            ScenarioFiles.save(stored.scenario(), kept);
            fresh.add(kept);
        }
        save(left.withRecent(Settings.newestFirst(Settings.newestFirst(fresh, stored.recent()), left.recent())));
    }

    public void save(Settings settings) {
        Map<String, Object> json = Json.object(
                "formatVersion",
                VERSION,
                "page",
                settings.page(),
                "dark",
                settings.dark(),
                "maximized",
                settings.maximized(),
                "recent",
                settings.recent(),
                "unsaved",
                settings.unsaved(),
                "view",
                settings.view());
        settings.placement()
                .ifPresent(place -> json.put(
                        "window",
                        Json.object("x", place.x(), "y", place.y(), "width", place.width(), "height", place.height())));
        settings.file().ifPresent(path -> json.put("file", path));
        json.put("scenario", ScenarioFormat.toJson(settings.scenario()));
        SafeFiles.createFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        SafeFiles.write(file, Json.text(json));
    }
}
