package org.vesilink.ui.session;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.figure.Topic;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Palette;
import org.vesilink.question.NamedFigure;
import org.vesilink.scenario.Overrides;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/** How the window is laid out, apart from the scenario. Reset all leaves these as they are, and takes back {@link #settings}. */
public final class Display {
    /** Type sizes in pixels. A presentation's grows with the screen, up to the second. */
    private static final double EM = 13;

    private static final double LARGEST_EM = 23;

    /** The charts' type size, as a share of the window's. */
    public static final double CHART_TYPE_SCALE = 0.88;

    public static final String PAPER_FIGURE = "paperFigure";

    public final ViewSettings settings = new ViewSettings();

    /** The figure that the Figures tab shows. */
    public final ObjectProperty<NamedFigure> paperFigure =
            settings.keptChoice(PAPER_FIGURE, NamedFigure.ALL, NamedFigure.MODULATION);
    /** Whether that tab lists the kept figures instead. */
    public final BooleanProperty keptListed = settings.flag(false);

    /** The settings that have no effect on the view in front. */
    public final ObjectProperty<Overrides> ignored = new SimpleObjectProperty<>(Overrides.NONE);

    public final ObjectProperty<Page> page = new SimpleObjectProperty<>(this, "page", Page.OVERVIEW);
    public final BooleanProperty dark = new SimpleBooleanProperty(this, "dark");
    public final BooleanProperty presenting = new SimpleBooleanProperty(this, "presenting");
    public final BooleanProperty sidebar = new SimpleBooleanProperty(this, "sidebar", true);
    public final BooleanProperty lessons = new SimpleBooleanProperty(this, "lessons");
    public final BooleanProperty welcome = new SimpleBooleanProperty(this, "welcome");
    public final BooleanProperty iconified = new SimpleBooleanProperty();

    /** The user has closed the window, which waits for its writes to end. */
    public final BooleanProperty closing = new SimpleBooleanProperty();

    /** The window's width in pixels. */
    public final DoubleProperty width = new SimpleDoubleProperty();

    /** The key of the control that a lesson points at; otherwise empty. */
    public final StringProperty pointer = new SimpleStringProperty("");

    /** The charts that a lesson's step is about; otherwise empty. */
    public final ObjectProperty<List<Topic>> lessonCharts = new SimpleObjectProperty<>(List.of());

    /** A lesson waits for a prediction, which the read-out and the notices must not give away. */
    public final BooleanProperty predicting = new SimpleBooleanProperty();

    /** What just happened, such as a saved file. */
    public final StringProperty status = new SimpleStringProperty("");

    /** Work in the background that has just ended, such as an export. */
    public final StringProperty finished = new SimpleStringProperty("");

    /** A change has every chart drawn again as it is. */
    public final IntegerProperty redraws = new SimpleIntegerProperty();

    private final ObjectProperty<Look> look = new SimpleObjectProperty<>();

    public Display() {
        Watch.now(
                () -> {
                    Look wanted = new Look(
                            dark.get() ? Palette.DARK : Palette.LIGHT,
                            CHART_TYPE_SCALE * em(),
                            presenting.get() ? em() / 6 : 1.7,
                            0.8);
                    if (!wanted.equals(look.get())) {
                        look.set(wanted);
                    }
                },
                dark,
                presenting,
                width);
    }

    /** Turns to a view by the key that a lesson or an example has for it. */
    public void open(String view) {
        if (view.equals(Page.TIMING) || view.equals(Page.CHANNEL)) {
            paperFigure.set(Keyed.parse("view", NamedFigure.ALL, view));
        }
        keptListed.set(false);
        page.set(Page.named(view).orElseThrow());
    }

    public double em() {
        return presenting.get() ? Numbers.clamp(Math.floor(6 + width.get() / 112), EM, LARGEST_EM) : EM;
    }

    public Look look() {
        return look.get();
    }

    public ReadOnlyObjectProperty<Look> lookProperty() {
        return look;
    }

    /** Says that background work has ended, in the status line and with a notification. */
    public void announce(String text) {
        status.set(text);
        finished.set("");
        finished.set(text);
    }

    /** Whether one of some pages is in front. The property is held by the listener that feeds it. */
    public ReadOnlyBooleanProperty showing(Page... wanted) {
        BooleanProperty showing = new SimpleBooleanProperty();
        Watch.now(() -> showing.set(List.of(wanted).contains(page.get())), page);
        return showing;
    }
}
