package org.vesilink.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vesilink.io.FileException;
import org.vesilink.support.Faults;
import org.vesilink.support.InputException;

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

    void complain(String heading, String message);

    /** Runs something that reads or writes a file, and returns whether it worked. */
    default boolean attempt(String heading, Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException | FileException e) {
            complain(heading, Faults.describe(e));
            return false;
        }
    }
}
