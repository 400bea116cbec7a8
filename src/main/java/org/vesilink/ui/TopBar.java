package org.vesilink.ui;

import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.modulation.Scheme;
import org.vesilink.study.Scenario;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.files.DocumentViewModel;
import org.vesilink.ui.lessons.LessonViewModel;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The menus, and buttons for the commonest of their commands. */
final class TopBar extends HBox {
    private final Workbench bench;
    private final Display display;
    private final BooleanProperty pinned = new SimpleBooleanProperty();

    TopBar(
            Workbench bench,
            DocumentViewModel document,
            Pages pages,
            LessonViewModel lessons,
            FigureActions actions,
            Stage stage) {
        Runnable quit = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        HelpDialogs dialogs = new HelpDialogs(stage);
        this.bench = bench;
        display = bench.display();
        Session session = bench.session();
        Watch.later(
                () -> {
                    display.pinned.set(pinned.get() ? Optional.of(bench.scenario()) : Optional.empty());
                    display.status.set(pinned.get() ? "Pinned. Move a slider to compare with the faint curves." : "");
                },
                pinned);
        Runnable export = () -> actions.export(() -> pages.figure().snapshot(-1));
        Menu file = new Menu(
                "_File",
                null,
                item("_New", "Shortcut+N", document::startNew),
                item("_Open…", "Shortcut+O", document::open),
                recent(document),
                enabled(
                        item("_Save", "Shortcut+S", afterTyping(document::save)),
                        session.borrowed().not()),
                enabled(
                        item("Save _As…", "Shortcut+Shift+S", afterTyping(document::saveAs)),
                        session.borrowed().not()),
                new SeparatorMenuItem(),
                item("_Export Figure…", "Shortcut+E", export),
                item(
                        "_Copy Figure",
                        "Shortcut+Shift+C",
                        () -> actions.copy(() -> pages.figure().snapshot(-1))),
                item(
                        "Save Numbers as CS_V…",
                        "",
                        () -> actions.saveNumbers(() -> pages.figure().snapshot(-1))),
                new Menu(
                        "Export S_BML",
                        null,
                        Scheme.ALL.stream()
                                .map(scheme -> item(scheme.label() + "…", "", () -> document.exportSbml(scheme)))
                                .toArray(MenuItem[]::new)),
                new SeparatorMenuItem(),
                item("_Quit", "Shortcut+Q", quit));
        Menu edit = new Menu(
                "_Edit",
                null,
                enabled(item("_Undo", "Shortcut+Z", session::undo), session.canUndoProperty()),
                enabled(item("_Redo", "Shortcut+Shift+Z", session::redo), session.canRedoProperty()),
                new SeparatorMenuItem(),
                item("Reset _All", "Shortcut+R", this::resetAll),
                check("_Pin Result to Compare", "Shortcut+K", pinned));
        MenuBar menus = new MenuBar(
                file,
                edit,
                view(),
                new Menu(
                        "_Help",
                        null,
                        check("_Lessons", "Shortcut+L", lessons.open),
                        item("_Open a Lesson File…", "", lessons::openFile),
                        new SeparatorMenuItem(),
                        item("_Keyboard", "F1", dialogs::keyboard),
                        item("The _Model", "", dialogs::model),
                        item("_About and Citation", "", dialogs::about)));
        menus.setMinWidth(USE_PREF_SIZE);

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
                                "Reset everything to the defaults",
                                "reset-all",
                                this::resetAll),
                        toggle(
                                "Pin",
                                Feather.LAYERS,
                                "Pin the present result, to compare others with it",
                                "pin",
                                pinned),
                        tool("Export", Feather.DOWNLOAD, "Export this tab's charts", "export", export),
                        toggle("Lessons", Feather.BOOK_OPEN, "Guided lessons", "lessons", lessons.open),
                        tool(
                                "Present",
                                Feather.MONITOR,
                                "Full screen with large type",
                                "present",
                                () -> display.presenting.set(true)),
                        Widgets.identified(Widgets.iconToggle(Feather.MOON, "Dark theme", display.dark), "dark"));
        getStyleClass().add("top-bar");
    }

    /** A shortcut leaves the focus in a field, so what is typed there is applied first. */
    private Runnable afterTyping(Runnable action) {
        return () -> {
            if (getScene().getFocusOwner() instanceof TextField field) {
                field.fireEvent(new ActionEvent());
            }
            action.run();
        };
    }

    private void resetAll() {
        bench.session().replace(Scenario.DEFAULT);
        pinned.set(false);
        display.resets.set(display.resets.get() + 1);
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

    private Menu view() {
        Menu view = new Menu("_View");
        for (Page page : Page.values()) {
            view.getItems().add(item(page.label(), "Shortcut+" + (page.ordinal() + 1), () -> display.page.set(page)));
        }
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        check("_Sliders", "F9", display.sidebar),
                        check("_Dark Theme", "Shortcut+D", display.dark),
                        check("_Presentation Mode", "F5", display.presenting));
        return view;
    }

    private static Menu recent(DocumentViewModel document) {
        Menu menu = new Menu("Open _Recent");
        Watch.now(
                () -> {
                    menu.getItems()
                            .setAll(document.recentProperty().get().stream()
                                    .map(path -> {
                                        MenuItem item = item(
                                                path.getFileName() + "  –  " + path.getParent(),
                                                "",
                                                () -> document.open(path));
                                        item.setMnemonicParsing(false);
                                        return item;
                                    })
                                    .toList());
                    menu.setDisable(menu.getItems().isEmpty());
                },
                document.recentProperty());
        return menu;
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        item.setOnAction(event -> action.run());
        return item;
    }

    private static MenuItem check(String text, String keys, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        item.selectedProperty().bindBidirectional(state);
        return item;
    }

    private static MenuItem enabled(MenuItem item, BooleanExpression when) {
        item.disableProperty().bind(when.not());
        return item;
    }
}
