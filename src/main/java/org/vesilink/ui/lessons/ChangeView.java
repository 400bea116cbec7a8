package org.vesilink.ui.lessons;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** Two lines under the charts: what a step has changed, and the numbers before and after. They keep their room during the prediction, so that the charts do not jump. */
public final class ChangeView extends VBox {
    private final FlowPane settings = Widgets.identified(new FlowPane(), "changed-settings");
    private final FlowPane results = Widgets.identified(new FlowPane(), "changed-results");

    public ChangeView(LessonViewModel model) {
        getStyleClass().add("change");
        getChildren().addAll(settings, Widgets.dimmedWhileBehind(results, model.wording.freshnessProperty()));
        Widgets.shownWhen(this, model.changingProperty());
        Watch.now(() -> show(model), model.placeProperty(), model.wording.resultProperty());
    }

    private void show(LessonViewModel model) {
        Optional<LessonViewModel.Place> answered = model.placeProperty().get().filter(place -> !place.isSecret());
        Optional<LessonViewModel.Texts> texts =
                model.wording.result().filter(known -> answered.equals(Optional.of(known.place())));
        if (texts.isPresent()) {
            fill(
                    settings,
                    "Changed",
                    texts.get().changes().isEmpty()
                            ? List.of("nothing")
                            : texts.get().changes(),
                    "value");
            fill(results, "Result", texts.get().results(), "value");
        } else {
            List<String> waiting = List.of(answered.isPresent() ? "…" : "(shown after your prediction)");
            fill(settings, "Changed", waiting, "muted");
            fill(results, "Result", waiting, "muted");
        }
    }

    private static void fill(FlowPane line, String heading, List<String> items, String styleClass) {
        line.getChildren().setAll(Widgets.label(heading, "lead", "muted"));
        items.forEach(item -> line.getChildren().add(Widgets.label(item, styleClass)));
    }
}
