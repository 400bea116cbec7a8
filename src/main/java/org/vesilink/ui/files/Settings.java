package org.vesilink.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.design.Goal;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.ui.session.Page;

/**
 * How the window was left.
 *
 * @param unsaved whether the scenario differed from its file
 * @param view the {@link org.vesilink.ui.session.ViewSettings} that are kept
 */
public record Settings(
        Scenario scenario,
        Optional<Path> file,
        boolean unsaved,
        List<Path> recent,
        Page page,
        boolean dark,
        Optional<Placement> placement,
        boolean maximized,
        Map<String, String> view) {
    public static final Settings FIRST_RUN = new Settings(
            Scenario.DEFAULT,
            Optional.empty(),
            false,
            List.of(),
            Page.OVERVIEW,
            false,
            Optional.empty(),
            false,
            Map.of());

    private static final int MOST_RECENT = 8;

    /** Joins two lists of recent files. */
    static List<Path> newestFirst(List<Path> newer, List<Path> older) {
        return Stream.concat(newer.stream(), older.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
    }

    Settings withRecent(List<Path> value) {
        return new Settings(scenario, file, unsaved, value, page, dark, placement, maximized, view);
    }

    /** The scenario to start with. A file that was left without changes is read again, in case it has been edited. */
    public Scenario scenarioNow() {
        Scenario now = reread();
        // Earlier releases kept the target BER here, and not in the scenario.
        try {
            return now.withChoices(now.choices()
                    .withTargetBer(Goal.parseTarget(
                            "Target BER",
                            view.getOrDefault(
                                    "targetBer", Double.toString(now.choices().targetBer())))));
        } catch (InputException unreadable) {
            return now;
        }
    }

    private Scenario reread() {
        try {
            return file.filter(path -> !unsaved)
                    .map(path -> ScenarioFiles.open(path).scenario())
                    .orElse(scenario);
        } catch (InputException e) {
            return scenario;
        }
    }
}
