package org.vesilink.ui;

import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Remembers whether a control has used the last key. JavaFX 21 hands a shortcut to macOS's menu bar even then (JDK-8087863), so
 * Cmd+Z in a field would undo both the typing and the scenario.
 */
final class UsedKeys {
    private Optional<KeyEvent> used = Optional.empty();

    void watch(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, press -> used = Optional.of(press));
        // Only a key that no control has consumed comes back to the scene.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, press -> used = Optional.empty());
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, click -> used = Optional.empty());
    }

    /** Forgets the last key, and returns whether it was this shortcut and a control has used it. */
    boolean forget(@Nullable KeyCombination shortcut) {
        boolean wasUsed = shortcut != null && used.filter(shortcut::match).isPresent();
        used = Optional.empty();
        return wasUsed;
    }
}
