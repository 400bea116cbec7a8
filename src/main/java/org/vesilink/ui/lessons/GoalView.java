package org.vesilink.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.lesson.Claim;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;

/** A task's conditions, each ticked as soon as the sliders meet it. */
final class GoalView extends VBox {
    private static final PseudoClass MET = PseudoClass.getPseudoClass("met");

    private final List<Row> rows = new ArrayList<>();

    private record Row(Claim claim, Node box, FontIcon tick, RichText values) {}

    GoalView() {
        getStyleClass().add("goal");
    }

    void ask(List<Claim> goal) {
        rows.clear();
        for (Claim claim : goal) {
            FontIcon tick = new FontIcon(Feather.CIRCLE);
            RichText values = new RichText("Now …", "caption");
            Node box = Widgets.styled(Widgets.row(tick, new VBox(new RichText(claim.words()), values)), "condition");
            box.setAccessibleRole(AccessibleRole.TEXT);
            rows.add(new Row(claim, box, tick, values));
        }
        getChildren().setAll(rows.stream().map(Row::box).toList());
    }

    void show(List<LessonViewModel.Condition> conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            Row row = rows.get(i);
            boolean met = conditions.get(i).met();
            row.tick.setIconCode(met ? Feather.CHECK_CIRCLE : Feather.CIRCLE);
            row.values.set("Now " + conditions.get(i).values());
            row.box.pseudoClassStateChanged(MET, met);
            row.box.setAccessibleText(Markup.plain(row.claim.words()) + (met ? ": met" : ": not yet met"));
        }
    }
}
