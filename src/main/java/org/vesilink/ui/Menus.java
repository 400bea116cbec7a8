package org.vesilink.ui;

import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.vesilink.io.Example;
import org.vesilink.io.methods.MethodsFormat;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.controls.CompareValuesView;
import org.vesilink.ui.files.DocumentViewModel;
import org.vesilink.ui.lessons.LessonViewModel;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.MainTab;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The menu bar, which also holds the window's shortcuts. */
record Menus(
        Workbench bench,
        DocumentViewModel document,
        Pages pages,
        LessonViewModel lessons,
        FigureActions actions,
        Stage stage,
        UsedKeys usedKeys) {
    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), edit(), compare(), view(), help());
        bar.setMinWidth(Region.USE_PREF_SIZE);
        // Only macOS has one.
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        Menu examples = new Menu("Open an E_xample");
        for (Example example : Example.values()) {
            examples.getItems().add(item(example.label(), "", () -> document.open(example)));
        }
        Menu sbml = new Menu("S_BML");
        Watch.now(
                () -> sbml.getItems()
                        .setAll(bench.scenario().chain().allSchemes().stream()
                                .map(scheme -> {
                                    MenuItem item = item(scheme.label() + "…", "", () -> document.exportSbml(scheme));
                                    item.setMnemonicParsing(false);
                                    return item;
                                })
                                .toList()),
                bench.session().schemesProperty());
        Menu export = new Menu(
                "Expor_t",
                null,
                item("_Methods for LaTeX…", "", () -> document.exportMethods(MethodsFormat.TEX)),
                item("Methods in Mark_down…", "", () -> document.exportMethods(MethodsFormat.MD)),
                item("All _Kept Figures…", "", pages.kept::exportAll),
                item("Numbers as CS_V…", "", () -> actions.saveNumbers(pages::snapshot)),
                sbml);
        return new Menu(
                "_File",
                null,
                item("_New", "Shortcut+N", document::startNew),
                item("_Open…", "Shortcut+O", document::open),
                item("_Import Measured Data…", "Shortcut+I", pages.data.importer::choose),
                item("Import a C_hannel…", "", pages.data.importer::chooseChannel),
                recent(),
                examples,
                item("_Save", "Shortcut+S", afterTyping(document::save)),
                item("Save _As…", "Shortcut+Shift+S", afterTyping(document::saveAs)),
                new SeparatorMenuItem(),
                item("_Edit and Export Figure…", "Shortcut+E", () -> actions.export(pages::snapshot)),
                item("_Keep Figure…", "Shortcut+Shift+K", () -> actions.keep(pages::snapshot)),
                item("_Copy Figure", "Shortcut+Shift+C", () -> actions.copy(pages::snapshot)),
                export,
                new SeparatorMenuItem(),
                item(
                        "_Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private Menu compare() {
        Menu examples = new Menu("With an E_xample");
        for (Example example : Example.values()) {
            examples.getItems()
                    .add(item(example.label(), "", () -> bench.compareWith(example.scenario(), example.shortName())));
        }
        return new Menu(
                "_Compare",
                null,
                item("Compare _Values…", "", () -> CompareValuesView.open(bench, Parameter.BUFFER_MOLARITY, stage)),
                item("_Pin This Design", "Shortcut+K", bench::pin),
                item("With an Ideal _Switch", "", () -> bench.compareWithIdeal(Keyword.SWITCH)),
                item("With an Ideal _Burst", "", () -> bench.compareWithIdeal(Keyword.BURST)),
                item("With a _File…", "", document::compare),
                examples);
    }

    private Menu edit() {
        Session session = bench.session();
        return new Menu(
                "_Edit",
                null,
                enabled(item("_Undo", "Shortcut+Z", session::undo), session.canUndoProperty()),
                enabled(item("_Redo", "Shortcut+Shift+Z", session::redo), session.canRedoProperty()),
                new SeparatorMenuItem(),
                item("Reset _All", "Shortcut+R", bench::resetAll));
    }

    private Menu view() {
        Display display = bench.display();
        Menu view = new Menu("_View");
        for (MainTab tab : MainTab.values()) {
            view.getItems().add(item(tab.label(), "Shortcut+" + (tab.ordinal() + 1), () -> pages.turnTo(tab)));
        }
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        check("_Sliders", "F9", display.sidebar),
                        check("_Dark Theme", "Shortcut+D", display.dark),
                        check("_Presentation Mode", "F5", display.presenting));
        return view;
    }

    private Menu help() {
        HelpDialogs dialogs = new HelpDialogs(stage);
        return new Menu(
                "_Help",
                null,
                item("_Welcome", "", () -> bench.display().welcome.set(true)),
                check("_Lessons", "Shortcut+L", lessons.open),
                item("_Open a Lesson File…", "", lessons::openFile),
                new SeparatorMenuItem(),
                item("_Keyboard", "F1", dialogs::keyboard),
                item("The _Model", "", dialogs::model),
                item("_Glossary", "", dialogs::glossary),
                item("_About and Citation", "", dialogs::about));
    }

    private Menu recent() {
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

    /** A shortcut leaves the focus in a field, so what is typed there is applied first. */
    private Runnable afterTyping(Runnable action) {
        return () -> {
            if (stage.getScene().getFocusOwner() instanceof TextField field) {
                field.fireEvent(new ActionEvent());
            }
            action.run();
        };
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        item.setOnAction(event -> {
            boolean alreadyHandled = usedKeys.wasUsed(item.getAccelerator());
            usedKeys.forget();
            if (!alreadyHandled) {
                action.run();
            }
        });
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
