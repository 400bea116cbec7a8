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
        scene.addEventHandler(KeyEvent.KEY_PRESSED, press -> forget());
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, click -> forget());
    }

    /** Whether the last key was this shortcut, and a control has used it. */
    boolean wasUsed(@Nullable KeyCombination shortcut) {
        return shortcut != null && used.filter(shortcut::match).isPresent();
    }

    void forget() {
        used = Optional.empty();
    }
}
