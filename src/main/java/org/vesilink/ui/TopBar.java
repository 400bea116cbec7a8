package org.vesilink.ui;

import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Workbench;

/** The menus, and buttons for the commonest of their commands. */
final class TopBar extends HBox {
    TopBar(Workbench bench, MenuBar menus, Runnable export, Runnable keep) {
        Display display = bench.display();
        Session session = bench.session();
        Button undo = Widgets.identified(Widgets.iconButton(Feather.CORNER_UP_LEFT, "Undo", session::undo), "undo");
        Button redo = Widgets.identified(Widgets.iconButton(Feather.CORNER_UP_RIGHT, "Redo", session::redo), "redo");
        undo.disableProperty().bind(session.canUndoProperty().not());
        redo.disableProperty().bind(session.canRedoProperty().not());
        getChildren()
                .addAll(
                        menus,
                        Widgets.spacer(),
                        undo,
                        redo,
                        tool(
                                "Reset all",
                                Feather.ROTATE_CCW,
                                "Reset every setting; your own schemes and measured data stay",
                                "reset-all",
                                bench::resetAll),
                        tool(
                                "Pin",
                                Feather.LAYERS,
                                "Pin the present design, to compare others with it",
                                "pin",
                                bench::pin),
                        tool("Export", Feather.DOWNLOAD, "Edit and export this tab's charts", "export", export),
                        tool(
                                "Keep",
                                Feather.BOOKMARK,
                                "Keep this tab's charts as a figure of your paper",
                                "keep",
                                keep),
                        toggle("Lessons", Feather.BOOK_OPEN, "Guided lessons", "lessons", display.lessons),
                        tool(
                                "Present",
                                Feather.MONITOR,
                                "Full screen with large type",
                                "present",
                                () -> display.presenting.set(true)),
                        Widgets.identified(Widgets.iconToggle(Feather.MOON, "Dark theme", display.dark), "dark"));
        getStyleClass().add("top-bar");
    }

    private static Button tool(String text, Ikon icon, String help, String id, Runnable action) {
        return Widgets.identified(Widgets.withIcon(Widgets.button(text, action, "tool"), icon, help), id);
    }

    private static ToggleButton toggle(String text, Ikon icon, String help, String id, BooleanProperty state) {
        ToggleButton toggle =
                Widgets.identified(Widgets.styled(Widgets.withIcon(new ToggleButton(text), icon, help), "tool"), id);
        toggle.selectedProperty().bindBidirectional(state);
        return toggle;
    }
}
