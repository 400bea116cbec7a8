package org.vesilink.ui.controls;

import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Workbench;

/** The dialog "Compare values". */
public final class CompareValuesView {
    private CompareValuesView() {}

    public static void open(Workbench bench, Parameter parameter, Window owner) {
        CompareValuesViewModel model = new CompareValuesViewModel(bench, parameter);
        TextField values = Widgets.identified(new TextField(), "compared-values");
        values.setAccessibleText("The values");
        values.textProperty().bindBidirectional(model.values);
        HBox.setHgrow(values, Priority.ALWAYS);
        Label unit = Widgets.label("", "unit");
        unit.textProperty()
                .bind(model.parameter.map(
                        chosen -> chosen.takesNumbers() ? chosen.range().unit().symbol() : ""));
        VBox content = new VBox(
                10,
                Widgets.searchable("The parameter", Parameter.ALL, Parameter::label, model.parameter),
                Widgets.row(values, unit),
                Widgets.paragraph(
                        "Up to " + (Limits.DESIGNS + 1)
                                + " values, with semicolons between them. Each gets a curve, and follows all other sliders.",
                        "muted"),
                Widgets.errors(List.of(model.error)));
        content.setPrefWidth(380);

        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Compare values");
        ButtonType compare = new ButtonType("Compare", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(compare, ButtonType.CANCEL);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().lookupButton(compare).addEventFilter(ActionEvent.ACTION, event -> {
            if (!model.apply()) {
                event.consume();
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
            }
        });
        dialog.show();
        values.requestFocus();
    }
}
