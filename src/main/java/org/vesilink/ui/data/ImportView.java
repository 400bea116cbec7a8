package org.vesilink.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.data.DataFile;
import org.vesilink.ui.common.ChangingChoice;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** The choices that turn a file into data. Each shows its guess until the user overrules it. */
final class ImportView extends VBox {
    private static final double WIDEST = 190;

    private final ImportViewModel model;

    ImportView(ImportViewModel model) {
        this.model = model;

        Button add = Widgets.identified(Widgets.button("Add", model::add, Styles.ACCENT), "add-data");
        FlowPane ofFile = Widgets.toolRow(
                shownIf(choice(ImportChoice.SHEET), DataFile::isWorkbook),
                shownIf(choice(ImportChoice.SEPARATOR), file -> !file.isWorkbook()),
                choice(ImportChoice.DECIMAL),
                shownIf(choice(ImportChoice.ENCODING), file -> !file.isWorkbook()),
                field(ImportChoice.ROWS, "all"),
                choice(ImportChoice.DIRECTION),
                shownIf(choice(ImportChoice.TABLE), file -> file.tables().size() > 1),
                field(ImportChoice.WHERE, "well=A1"));
        BooleanBinding asChannel = model.choice(ImportChoice.CHART).isEqualTo(ImportChoice.CHANNEL);
        FlowPane ofTrace = Widgets.toolRow(
                choice(ImportChoice.X),
                field(ImportChoice.X_UNIT, "none"),
                field(ImportChoice.STEP, "none"),
                field(ImportChoice.START, "guess"),
                choice(ImportChoice.Y),
                field(ImportChoice.Y_UNIT, "none"),
                Widgets.shownWhen(choice(ImportChoice.ERROR), asChannel.not()),
                choice(ImportChoice.CHART),
                Widgets.shownWhen(choice(ImportChoice.MEANING), asChannel),
                Widgets.shownWhen(field(ImportChoice.MOLECULES, "shares"), asChannel),
                Widgets.captioned(" ", Widgets.row(add, Widgets.button("Cancel", model::cancel))));
        getChildren().addAll(ofFile, ofTrace);
        getStyleClass().add("settings");
    }

    private Node shownIf(Node control, Predicate<DataFile> condition) {
        return Widgets.shownWhen(
                control,
                model.previewing
                        .resultProperty()
                        .map(result -> result.filter(
                                        known -> condition.test(known.value().file()))
                                .isPresent()));
    }

    private String inUse(ImportChoice choice) {
        return model.preview().map(preview -> preview.inUse(choice)).orElse("");
    }

    private Node field(ImportChoice choice, String ifUnused) {
        TextField field = Widgets.identified(Widgets.field(model.field(choice), choice.label, 4), choice.option);
        Watch.now(
                () -> field.setPromptText(inUse(choice).isEmpty() ? ifUnused : inUse(choice)),
                model.previewing.resultProperty());
        return Widgets.captioned(choice.label, field);
    }

    /** The first item is the guess. What the user has chosen stays in the list, even if the file no longer has it. */
    private Node choice(ImportChoice choice) {
        ObjectProperty<String> chosen = model.choice(choice);
        Supplier<List<String>> items = () -> Stream.of(
                        List.of(""),
                        model.preview().map(preview -> preview.options(choice)).orElse(List.of()),
                        List.of(chosen.get()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        ChoiceBox<String> box =
                ChangingChoice.of(choice.label, items, item -> item, chosen, model.previewing.resultProperty());
        Watch.now(
                () -> box.setConverter(guessNamed(chosen.get().isEmpty() ? inUse(choice) : "")),
                model.previewing.resultProperty());
        box.setMaxWidth(WIDEST);
        return Widgets.captioned(choice.label, Widgets.identified(box, "choose-" + choice.option));
    }

    private static StringConverter<String> guessNamed(String guess) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable String item) {
                return item == null || item.isEmpty() ? (guess + " (guess)").strip() : item;
            }

            @Override
            public String fromString(String label) {
                return label;
            }
        };
    }
}
