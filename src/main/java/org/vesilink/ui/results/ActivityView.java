package org.vesilink.ui.results;

import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Activity;

/** What is being computed, with its progress, the time left and Cancel; or what was cancelled, with Resume. */
final class ActivityView extends HBox {
    ActivityView(Activity activity) {
        Label running = Widgets.label("", "muted");
        running.textProperty().bind(activity.runningProperty());
        Label timeLeft = Widgets.identified(Widgets.label("", "muted"), "time-left");
        timeLeft.textProperty().bind(activity.timeLeftProperty());
        Label stopped = Widgets.label("", "muted");
        stopped.textProperty().bind(activity.stoppedProperty().concat(" cancelled"));
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(activity.progressProperty());
        bar.setAccessibleText("Progress");
        bar.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Widgets.shownWhen(
                                Widgets.row(
                                        running,
                                        bar,
                                        timeLeft,
                                        Widgets.identified(Widgets.button("Cancel", activity::cancel), "cancel")),
                                activity.runningProperty().isNotEmpty()),
                        Widgets.shownWhen(
                                Widgets.row(
                                        stopped,
                                        Widgets.identified(Widgets.button("Resume", activity::resume), "resume")),
                                activity.stoppedProperty().isNotEmpty()));
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("activity");
    }
}
