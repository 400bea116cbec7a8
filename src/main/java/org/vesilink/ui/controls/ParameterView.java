package org.vesilink.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.support.Markup;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** One parameter: its name and symbol, a field with the unit, a slider, and a reset that appears once it is changed. */
public final class ParameterView extends VBox {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    public ParameterView(ParameterViewModel model, Display display) {
        Parameter parameter = model.parameter();
        getStyleClass().add("parameter");
        Widgets.pointable(this, display, parameter.key());
        Node name = Widgets.row(
                Widgets.label(parameter.label(), "name"),
                Widgets.shownWhen(
                        RichText.line(Markup.variables(parameter.symbol()), "symbol"), display.presenting.not()));
        Button reset = Widgets.identified(
                Widgets.iconButton(
                        Feather.ROTATE_CCW,
                        "Reset " + parameter.label() + " to " + parameter.show(parameter.defaultValue()),
                        model::reset),
                "reset-" + parameter.key());
        reset.visibleProperty().bind(model.changedProperty());
        Widgets.tip(name, model::tooltip);
        Watch.now(() -> pseudoClassStateChanged(CHANGED, model.changedProperty().get()), model.changedProperty());

        HBox top = Widgets.row(name, reset, Widgets.spacer());
        setOnContextMenuRequested(event -> {
            menu(model).show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
        getChildren().add(top);
        if (!parameter.keywords().isEmpty()) {
            top.getChildren().add(choice(model));
        }
        if (parameter.takesNumbers()) {
            TextField field = Widgets.identified(
                    Widgets.field(
                            model.field,
                            parameter.label() + " " + parameter.range().unit().symbol(),
                            4),
                    "field-" + parameter.key());
            Widgets.tip(field, model::tooltip);
            field.setAccessibleHelp(parameter.help());
            List<Node> number =
                    List.of(field, Widgets.label(parameter.range().unit().symbol(), "unit"));
            HBox bottom = Widgets.row(slider(model));
            (parameter.group() == Group.MAIN ? top : bottom).getChildren().addAll(number);
            getChildren().add(Widgets.shownWhen(bottom, model.choice.isEqualTo(Optional.empty())));
        }
        getChildren().add(Widgets.errors(List.of(model.field.errorProperty())));
        IgnoredMark.add(this, parameter, display);
    }

    private ContextMenu menu(ParameterViewModel model) {
        MenuItem compare = new MenuItem("Compare values…");
        compare.setId("compare-values");
        compare.setOnAction(event -> CompareValuesView.open(
                model.bench(), model.parameter(), getScene().getWindow()));
        MenuItem reset = new MenuItem("Reset");
        reset.setOnAction(event -> model.reset());
        reset.setDisable(!model.changedProperty().get());
        return new ContextMenu(compare, reset);
    }

    private static Node choice(ParameterViewModel model) {
        Parameter parameter = model.parameter();
        List<Optional<Keyword>> items =
                new ArrayList<>(parameter.keywords().stream().map(Optional::of).toList());
        if (parameter.takesNumbers()) {
            items.add(Optional.empty());
        }
        Node box = Widgets.choice(
                parameter.label(), items, item -> item.map(Keyword::label).orElse("A number"), model.choice);
        Widgets.tip(box, model::tooltip);
        return Widgets.identified(box, "choice-" + parameter.key());
    }

    private static Slider slider(ParameterViewModel model) {
        Slider slider = Widgets.identified(
                Widgets.slider(model.spoken(), model.position),
                "slider-" + model.parameter().key());

        slider.setBlockIncrement(0.02);

        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.beginDrag());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> model.endDrag());
        Watch.now(() -> slider.setAccessibleText(model.spoken()), model.field.text);

        return slider;
    }
}
