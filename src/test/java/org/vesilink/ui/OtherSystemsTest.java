package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.SystemException;

/** What macOS and other systems do differently, played here as JavaFX's source describes it. */
class OtherSystemsTest extends WindowFixture {
    private double bitDuration() {
        return fx(bench::scenario).parameters().number(Parameter.BIT_DURATION);
    }

    /** macOS's menu bar has no accelerators in the scene, and fires its item after the scene has had the key. */
    private void pressUndoAsOnMac() {
        MenuItem undo =
                ((MenuBar) node(".menu-bar")).getMenus().get(1).getItems().get(0);
        interact(() -> stage.getScene().getAccelerators().clear());
        push(KeyCode.SHORTCUT, KeyCode.Z);
        interact(undo::fire);
    }

    @Test
    void undoInAHalfTypedFieldTakesBackOnlyTheTyping() {
        enter("#field-bitDuration", "3");
        TextField field = (TextField) node("#field-bitDuration");
        interact(() -> field.appendText("7"));
        pressUndoAsOnMac();
        String typed = fx(field::getText);
        assertThat(typed).isEqualTo("3");
        assertThat(bitDuration()).isEqualTo(3);
    }

    @Test
    void undoInAFieldWithNothingTypedTakesBackOneStep() {
        enter("#field-bitDuration", "3");
        enter("#field-bitDuration", "4");
        pressUndoAsOnMac();
        assertThat(bitDuration()).isEqualTo(3);
    }

    @Test
    void aFullScreenStartsNoPresentationButLeavingItEndsOne() {
        interact(() -> stage.setFullScreen(true));
        assertThat(fx(bench.display().presenting::get)).isFalse();
        interact(() -> bench.display().presenting.set(true));
        interact(() -> stage.setFullScreen(false));
        assertThat(fx(bench.display().presenting::get)).isFalse();
    }

    @Test
    void aSystemThatTheJarLacksIsToldWhatToDo() {
        List<String> held = List.of("win", "linux", "mac-aarch64");
        assertThatCode(() -> {
                    WindowSystems.require(held, "Windows 11", "amd64");
                    WindowSystems.require(held, "Linux", "amd64");
                    WindowSystems.require(held, "Mac OS X", "aarch64");
                })
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> WindowSystems.require(held, "Mac OS X", "x86_64"))
                .isInstanceOf(SystemException.class)
                .hasMessageMatching("This jar has no window for Mac OS X on x86_64.*build the jar on this machine.*");
    }
}
