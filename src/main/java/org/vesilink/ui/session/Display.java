package org.vesilink.ui.session;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Palette;
import org.vesilink.study.Scenario;

/** What the window shows and how, apart from the scenario. */
public final class Display {
    /** Type sizes in pixels; the style sheet has the same two. */
    private static final double EM = 13;

    private static final double PRESENTING_EM = 18;

    public final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.OVERVIEW);
    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final BooleanProperty sidebar = new SimpleBooleanProperty(true);
    public final BooleanProperty lessons = new SimpleBooleanProperty();
    public final BooleanProperty iconified = new SimpleBooleanProperty();

    /** The user has closed the window, which waits for its writes to end. */
    public final BooleanProperty closing = new SimpleBooleanProperty();
    /** The key of the slider or chart that a lesson points at; otherwise empty. */
    public final StringProperty pointer = new SimpleStringProperty("");
    /** Turning this on pins the present scenario. */
    public final BooleanProperty pinning = new SimpleBooleanProperty();
    /** The scenario whose results are laid faintly under the present ones. */
    public final ObjectProperty<Optional<Scenario>> pinned = new SimpleObjectProperty<>(Optional.empty());
    /** Counts the times that everything has been reset, which every view setting follows. */
    public final IntegerProperty resets = new SimpleIntegerProperty();
    /** What just happened, such as a finished export. */
    public final StringProperty status = new SimpleStringProperty("");

    private final ObjectProperty<Look> look = new SimpleObjectProperty<>();

    public Display() {
        Watch.now(
                () -> look.set(new Look(
                        dark.get() ? Palette.DARK : Palette.LIGHT, 0.88 * em(), presenting.get() ? 3 : 1.7, 0.8)),
                dark,
                presenting);
    }

    public double em() {
        return presenting.get() ? PRESENTING_EM : EM;
    }

    public Look look() {
        return look.get();
    }

    public ReadOnlyObjectProperty<Look> lookProperty() {
        return look;
    }

    /** Whether a page is the one in front. The property is held by the listener that feeds it. */
    public ReadOnlyBooleanProperty showing(Page wanted) {
        BooleanProperty showing = new SimpleBooleanProperty();
        Watch.now(() -> showing.set(page.get() == wanted), page);
        return showing;
    }
}
