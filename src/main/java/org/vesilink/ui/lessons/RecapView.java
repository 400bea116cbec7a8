package org.vesilink.ui.lessons;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.lesson.AnswerSheet;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;

/** A lesson's last page: what to remember, and how each step went. */
final class RecapView extends VBox {
    RecapView(AnswerSheet sheet, Runnable save) {
        getStyleClass().add("recap");
        List<String> points = sheet.lesson().recap();
        if (!points.isEmpty()) {
            getChildren().add(Widgets.label("What to remember", "question"));
            points.forEach(point -> getChildren().add(new RichText(point)));
        }
        getChildren().add(Widgets.label("Your answers", "question"));
        for (int step = 0; step < sheet.lesson().steps().size(); step++) {
            getChildren().add(line(step, sheet.entry(step)));
        }
        getChildren().add(Widgets.identified(Widgets.button("Save my answers…", save), "lesson-save"));
    }

    private static Node line(int step, AnswerSheet.Entry entry) {
        String words = "Step " + (step + 1) + ", " + entry.result().words()
                + (entry.answer().isEmpty() ? "" : ": " + entry.answer());
        if (entry.result().isSuccess() || entry.result() == AnswerSheet.Result.WRONG) {
            return LessonView.verdict(entry.result().isSuccess(), words);
        }
        return Widgets.styled(Widgets.row(new FontIcon(Feather.MINUS), new RichText(words, "muted")), "verdict");
    }
}
