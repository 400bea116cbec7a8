package org.vesilink.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.vesilink.figure.Ink;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.data.DataFile;
import org.vesilink.io.export.Recipe;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.parameter.Parameter;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.common.CanvasSurface;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.Overlays;
import org.vesilink.ui.common.TermTips;
import org.vesilink.ui.common.Typography;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.controls.SidebarView;
import org.vesilink.ui.controls.SidebarViewModel;
import org.vesilink.ui.files.DocumentViewModel;
import org.vesilink.ui.files.ExportView;
import org.vesilink.ui.files.ExportViewModel;
import org.vesilink.ui.files.KeptViewModel;
import org.vesilink.ui.files.Placement;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.files.Settings;
import org.vesilink.ui.files.SettingsStore;
import org.vesilink.ui.lessons.ChangeView;
import org.vesilink.ui.lessons.LessonTabs;
import org.vesilink.ui.lessons.LessonView;
import org.vesilink.ui.lessons.LessonViewModel;
import org.vesilink.ui.results.ReadoutView;
import org.vesilink.ui.results.ReadoutViewModel;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** Puts the window together, and ties it to its stage. */
final class MainWindow {
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 640;
    /** In a lower window, a strip above the charts would leave their plots too flat to read. */
    private static final double LOWEST_WITH_STRIP = 860;

    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

    final Pages pages;
    final DocumentViewModel document;
    final LessonViewModel lessons;
    private final Stage stage;
    private final Workbench bench;
    private final Display display;
    private final Prompts prompts;
    private final ExportViewModel export;
    private final FigureActions actions;
    private final UsedKeys usedKeys = new UsedKeys();
    private Optional<Placement> placement = Optional.empty();

    MainWindow(Stage stage, Workbench bench, Prompts prompts) {
        this.stage = stage;
        this.bench = bench;
        this.prompts = prompts;
        display = bench.display();
        // Before the first control is made, or JavaFX loads its own theme for nothing.
        Watch.now(
                () -> Application.setUserAgentStylesheet(
                        (display.dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()),
                display.dark);
        export = new ExportViewModel(bench, prompts);
        document = new DocumentViewModel(bench, prompts);
        KeptViewModel kept = new KeptViewModel(bench, prompts, document);
        actions = new ExportView(export, kept, prompts, stage);
        pages = new Pages(bench, actions, prompts, document, kept);
        document.onFigureOpened(this::bringBack);
        lessons = new LessonViewModel(bench, prompts);
        LessonTabs.connect(
                bench,
                lessons,
                pages.message,
                List.of(pages.overview.figure, pages.errorRate.figure, pages.paper.figure, pages.message.figure));
    }

    /** Shows the window as it was left. {@code closed} runs after it has closed and its work has been ended. */
    void open(Settings settings, Optional<Path> file, SettingsStore store, Runnable closed) {
        Typography.load();
        display.dark.set(settings.dark());
        display.page.set(settings.page());
        document.resume(file, settings.recent());
        display.settings.restore(settings.view());
        display.welcome.set(settings.equals(Settings.FIRST_RUN));
        Watch.later(
                () -> {
                    if (!display.finished.get().isEmpty()) {
                        Overlays.notify(stage, display.finished.get());
                    }
                },
                display.finished);
        Watch.later(() -> display.status.set(""), bench.session().scenarioProperty());
        stage.setScene(scene());
        stage.titleProperty().bind(document.titleProperty());
        stage.getIcons().add(new Image(new ByteArrayInputStream(SafeFiles.resource("/icons/vesilink.png"))));
        display.iconified.bind(stage.iconifiedProperty());
        stage.setFullScreenExitHint("");
        Watch.later(
                () -> {
                    stage.setFullScreen(display.presenting.get());
                    if (!display.lessons.get()) {
                        pages.turnTo(display.page.get());
                    }
                },
                display.presenting);
        // Leaving the full screen ends a presentation. Entering it, as by macOS's green button, starts none.
        Watch.later(
                () -> display.presenting.set(display.presenting.get() && stage.isFullScreen()),
                stage.fullScreenProperty());
        stage.setOnCloseRequest(event -> {
            display.closing.set(bench.service().writesProperty().get() > 0);
            if (display.closing.get()) {
                display.status.set("The window closes when the export is written.");
            }
            if (display.closing.get() || !mayClose(store, settings)) {
                event.consume();
            }
        });
        Watch.later(
                () -> {
                    if (display.closing.get()
                            && bench.service().writesProperty().get() == 0) {
                        Platform.runLater(
                                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
                    }
                },
                bench.service().writesProperty());
        stage.setOnHidden(event -> {
            bench.service().close();
            closed.run();
        });
        place(settings);
        // The first result is usually waiting by now. Letting it in first opens the window with its charts.
        Platform.runLater(() -> {
            stage.show();
            stage.getScene()
                    .lookup("#slider-" + Parameter.BUFFER_MOLARITY.key())
                    .requestFocus();
        });
    }

    /** Shows the tab and the view of the figure that the window was started with. */
    void showOpenedFigure() {
        document.recipe().ifPresent(this::bringBack);
    }

    private void bringBack(Recipe recipe) {
        new FigureOpener(pages, bench).open(recipe.question(), recipe.viewport());
        export.usePage(recipe.page());
    }

    private Scene scene() {
        Node tabs = pages.tabs();
        VBox.setVgrow(tabs, Priority.ALWAYS);
        VBox centre = new VBox(
                tabs,
                new LazyPane(() -> new PresentingBar(bench), display.presenting.and(display.sidebar)),
                new ReadoutView(new ReadoutViewModel(bench), display, new ChangeView(lessons)));
        centre.setMinSize(0, 0);
        Node sliders =
                new SidebarView(bench, new SidebarViewModel(bench.session()), pages.data.importer::chooseChannel);
        VBox.setVgrow(sliders, Priority.ALWAYS);
        VBox sidebar = Widgets.shownWhen(new VBox(sliders), display.sidebar.and(display.presenting.not()));
        sidebar.setMinHeight(0);
        LessonView lessonView = new LessonView(lessons, bench);
        Node top = Widgets.shownWhen(
                new TopBar(
                        bench,
                        new Menus(bench, document, pages, lessons, actions, stage, usedKeys).bar(),
                        () -> actions.export(pages::snapshot),
                        () -> actions.keep(pages::snapshot)),
                display.presenting.not());
        BorderPane root = Widgets.styled(
                new BorderPane(centre, top, Widgets.shownWhen(lessonView, lessons.open), null, sidebar), "workbench");
        Watch.later(() -> root.pseudoClassStateChanged(PRESENTING, display.presenting.get()), display.presenting);
        // The width changes during layout, and a new type size must wait for the next one.
        Watch.later(() -> Platform.runLater(() -> display.width.set(root.getWidth())), root.widthProperty());
        Watch.later(() -> root.setStyle("-fx-font-size: " + display.em() + "px"), display.lookProperty());
        root.setMinSize(0, 0);
        placeWelcome(root, centre, sidebar);
        Scene scene = new Scene(Overlays.root(root));
        TermTips.install(scene);
        usedKeys.watch(scene);
        // Each frame starts by clearing to this colour, so no background need be filled over it.
        scene.fillProperty().bind(display.lookProperty().map(look -> CanvasSurface.colour(look.colour(Ink.PAPER))));
        scene.getRoot().setStyle("-fx-background-color: null");
        scene.addEventFilter(KeyEvent.ANY, this::playOnSpace);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, lessonView::press);
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("/styles/vesilink.css"))
                        .toExternalForm());
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+Y"), bench.session()::redo);
        acceptDrops(scene);

        return scene;
    }

    private void playAnimation() {
        display.welcome.set(false);
        pages.turnTo(Page.LINK);
        pages.link.playing.set(true);
    }

    /** The welcome is a strip above the charts or, in a low window, a card under the sliders. */
    private void placeWelcome(Region root, VBox centre, VBox sidebar) {
        BooleanProperty low = new SimpleBooleanProperty(true);
        // The height changes during layout, when no children may be added.
        Watch.later(
                () -> Platform.runLater(() -> low.set(root.getHeight() < LOWEST_WITH_STRIP)), root.heightProperty());
        WelcomeView.Starts starts = new WelcomeView.Starts(
                this::playAnimation, () -> lessons.start(LessonFiles.builtIn().get(0)));
        Watch.now(
                () -> {
                    centre.getChildren().removeIf(WelcomeView.class::isInstance);
                    sidebar.getChildren().removeIf(WelcomeView.class::isInstance);
                    if (!display.welcome.get() || display.presenting.get()) {
                        return;
                    }
                    if (low.get() && display.sidebar.get()) {
                        sidebar.getChildren().add(WelcomeView.card(display, starts));
                    } else {
                        centre.getChildren().add(0, WelcomeView.strip(display, starts));
                    }
                },
                display.welcome,
                display.presenting,
                display.sidebar,
                low);
    }

    /** In the animation, Space plays unless it presses a button or belongs to what is being typed. A lesson's answers and its Next then take Enter. */
    private void playOnSpace(KeyEvent event) {
        Node focus = stage.getScene().getFocusOwner();
        boolean lessonButton = focus instanceof Button
                && lessons.placeProperty().get().isPresent()
                && Stream.iterate(focus, Objects::nonNull, Node::getParent).anyMatch(LessonView.class::isInstance);
        boolean taken = (focus instanceof ButtonBase && !lessonButton)
                || focus instanceof ChoiceBox
                || (focus instanceof TextField field && field.getSelection().getLength() < field.getLength());
        if (display.page.get() == Page.LINK
                && !taken
                && (event.getCode() == KeyCode.SPACE || event.getCharacter().equals(" "))) {
            if (event.getEventType() == KeyEvent.KEY_PRESSED) {
                pages.link.togglePlay();
            }
            event.consume();
        }
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            // A question asked inside the drop would hold up the program that the file came from.
            files.stream().findFirst().ifPresent(dropped -> Platform.runLater(() -> dropped(dropped.toPath())));
        });
    }

    /** Measured data are known by their ending; all else is a scenario or a figure. */
    void dropped(Path file) {
        if (DataFile.ENDINGS.contains(SafeFiles.ending(file).toLowerCase(Locale.ROOT))) {
            pages.data.importer.open(file);
        } else {
            document.open(file);
        }
    }

    private void place(Settings settings) {
        List<Placement> screens = Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .map(Screen::getVisualBounds)
                .map(bounds -> new Placement(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight()))
                .toList();
        Placement place = Placement.on(screens, settings.placement());
        placement = Optional.of(place);
        // Under some X11 window managers JavaFX loses a new window's size, and only its least size holds.
        stage.setMinWidth(place.width());
        stage.setMinHeight(place.height());
        PauseTransition settled = new PauseTransition(Duration.seconds(1.5));
        settled.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, place.width()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, place.height()));
        });
        stage.setOnShown(event -> settled.play());
        stage.setX(place.x());
        stage.setY(place.y());
        stage.setWidth(place.width());
        stage.setHeight(place.height());
        if (settings.maximized()) {
            stage.setMaximized(true);
        }
    }

    private boolean mayClose(SettingsStore store, Settings initial) {
        if (!document.mayDrop(true)) {
            return false;
        }
        if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
            placement = Optional.of(new Placement(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()));
        }
        prompts.attempt(
                "The window's settings were not kept",
                () -> store.save(
                        new Settings(
                                bench.session().own(),
                                document.file(),
                                document.isUnsaved(),
                                document.recentProperty().get(),
                                display.page.get(),
                                display.dark.get(),
                                placement,
                                stage.isMaximized(),
                                display.settings.kept()),
                        initial));
        return true;
    }
}
