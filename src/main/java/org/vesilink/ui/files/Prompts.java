package org.vesilink.ui.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vesilink.io.SafeFiles;
import org.vesilink.support.ErrorMessages;
import org.vesilink.support.InputException;
import org.vesilink.support.SystemException;

/** The questions that the window puts to the user. */
public interface Prompts {
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    Answer askToSave(String name, boolean closing);

    Optional<Path> chooseToOpen(String kind, List<String> endings);

    Optional<Path> chooseToSave(String suggestedName);

    Optional<Path> chooseFolder();

    /** The name for a figure that is kept. One that is taken replaces that figure. */
    Optional<String> askForName(String suggested, List<String> taken);

    boolean askToReplace(Path file);

    /** Asks for a file, and gives it the suggested name's ending unless it has one of these. The system's chooser may add none. */
    default Optional<Path> choosePlace(String suggestedName, List<String> endings) {
        try {
            return chooseToSave(suggestedName).flatMap(file -> {
                if (endings.contains(SafeFiles.ending(file).toLowerCase(Locale.ROOT))) {
                    return Optional.of(file);
                }
                Path completed = file.resolveSibling(String.valueOf(file.getFileName())
                                .replaceFirst("\\.$", "") + "." + SafeFiles.ending(Path.of(suggestedName)));
                return Optional.of(completed).filter(place -> !Files.exists(place) || askToReplace(place));
            });
        } catch (InvalidPathException e) {
            complain("This name cannot be used", ErrorMessages.describe(e));
            return Optional.empty();
        }
    }

    void complain(String heading, String message);

    /** Runs something that reads or writes a file, and returns whether it worked. */
    default boolean attempt(String heading, Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException | SystemException | InvalidPathException e) {
            complain(heading, ErrorMessages.describe(e));
            return false;
        }
    }
}
