package org.vesilink.ui.data;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.vesilink.ui.common.SchemeChoice;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Session;

/** A row with what is the chosen set's own: its conditions and its calibration. */
final class ConditionsView extends VBox {
    ConditionsView(DataViewModel data, Session session) {
        ConditionsViewModel model = data.conditions;
        TextField others = field(model.others, "Other conditions", 9, "set-others");
        others.setPromptText("key=value; …");
        Button restore =
                Widgets.identified(Widgets.button("Use all points again", data::restorePoints), "restore-points");
        BooleanBinding anyLeftOut = Bindings.createBooleanBinding(
                () -> data.data(session.scenario())
                        .filter(set -> !set.leftOut().isEmpty())
                        .isPresent(),
                session.scenarioProperty(),
                data.chosen);
        FlowPane row = Widgets.toolRow(
                Widgets.captioned("Buffer (mM)", field(model.buffer, "This set's buffer", 4, "set-buffer")),
                Widgets.captioned(
                        "Bit (s)", field(model.bitDuration, "This set's bit duration", 4, "set-bit-duration")),
                Widgets.captioned("Bits", field(model.bits, "This set's bits", 4, "set-bits")),
                Widgets.captioned(
                        "LED", SchemeChoice.of("This set's scheme", session, model.scheme, "As for all", name -> name)),
                Widgets.captioned("Other conditions", others));
        data.calibration.forEach((term, field) ->
                row.getChildren().add(Widgets.captionedField(term.label(), field, 4, "set-" + term.key())));
        row.getChildren().add(Widgets.shownWhen(Widgets.captioned(" ", restore), anyLeftOut));
        Stream<FieldViewModel> fields = Stream.concat(model.fields().stream(), data.calibration.values().stream());
        getChildren()
                .addAll(
                        row,
                        Widgets.errors(fields.map(FieldViewModel::errorProperty).toList()));
    }

    private static TextField field(FieldViewModel model, String name, int columns, String id) {
        TextField field = Widgets.identified(Widgets.field(model, name, columns), id);
        field.setPromptText("same");
        Widgets.tip(field, () -> "What this set was measured with. If empty, it follows the controls on the left.");
        return field;
    }
}
