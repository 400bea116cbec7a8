package org.vesilink.ui.common;

import javafx.application.Platform;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.vesilink.ui.session.Watch;

/** Settings over a tab's charts: as high as they need, and scrolling before they take more than a share of the tab. */
public final class SettingsPane {
    private static final double MOST_HEIGHT = 0.44;

    private SettingsPane() {}

    public static ScrollPane of(Region settings, Region tab) {
        ScrollPane scroll = Widgets.scrolling(settings);
        scroll.setMinHeight(0);
        scroll.maxHeightProperty().bind(tab.heightProperty().multiply(MOST_HEIGHT));
        // A scroll pane would ask rows that wrap for their height without giving them their width. The new height must
        // wait for the next layout.
        Watch.later(
                () -> Platform.runLater(() -> scroll.setPrefViewportHeight(settings.getHeight())),
                settings.heightProperty());
        return scroll;
    }
}
