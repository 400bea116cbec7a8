package org.vesilink.ui.common;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.vesilink.ui.session.Watch;

/**
 * Shows its content while a condition holds, and builds it when that is first so. JavaFX styles hidden controls too, so a part that
 * starts hidden would otherwise slow its tab's first visit.
 */
public final class LazyPane extends StackPane {
    public LazyPane(Supplier<Node> content, ObservableValue<Boolean> condition) {
        Widgets.shownWhen(this, condition);
        Watch.now(
                () -> {
                    if (isVisible() && getChildren().isEmpty()) {
                        getChildren().add(content.get());
                    }
                },
                visibleProperty());
    }
}
