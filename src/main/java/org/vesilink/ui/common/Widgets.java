package org.vesilink.ui.common;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.SearchableComboBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.vesilink.question.source.Freshness;
import org.vesilink.support.Keyed;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;

/** Makes the window's usual controls, each with its accessible name. */
public final class Widgets {
    /** A result that arrives sooner than this is not marked as pending, or the mark would flicker during a drag. */
    public static final Duration PATIENCE = Duration.millis(150);

    public static final double DIMMED = 0.4;
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");

    private Widgets() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <N extends Node> N identified(N node, String id) {
        node.setId(id);
        return node;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A label that wraps and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label label(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action, String... styleClasses) {
        Button button = styled(new Button(text), styleClasses);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Ikon icon, String name, Runnable action) {
        return withIcon(button("", action, "icon-only"), icon, name);
    }

    public static ToggleButton iconToggle(Ikon icon, String name, BooleanProperty state) {
        ToggleButton toggle = styled(new ToggleButton(), "icon-only");
        toggle.selectedProperty().bindBidirectional(ViewSettings.require(state));
        return withIcon(toggle, icon, name);
    }

    public static <B extends ButtonBase> B withIcon(B button, Ikon icon, String name) {
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(name);
        tip(button, () -> name);
        return button;
    }

    /** Gives a node a tooltip, which is only built when the pointer first arrives: there are hundreds. */
    public static void tip(Node node, Supplier<String> text) {
        node.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            Tooltip tooltip = (Tooltip) node.getProperties().computeIfAbsent(Tooltip.class, key -> {
                Tooltip made = new Tooltip();
                made.setWrapText(true);
                made.setMaxWidth(340);
                made.setShowDelay(Duration.millis(450));
                made.setShowDuration(Duration.seconds(30));
                Tooltip.install(node, made);
                return made;
            });
            tooltip.setText(text.get());
        });
    }

    /** Enter or leaving the field applies it, and Escape takes the typing back. */
    public static TextField field(FieldViewModel model, String name, int columns) {
        TextField field = new TextField();
        field.setPrefColumnCount(columns);
        field.setAccessibleText(name);
        field.textProperty().bindBidirectional(model.text);
        field.setOnAction(event -> model.commit());
        Watch.later(
                () -> {
                    if (!field.isFocused()) {
                        model.commit();
                    }
                },
                field.focusedProperty());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // With nothing half typed, undo and redo are the scenario's and not the text's.
            if (event.isShortcutDown()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)
                    && !model.isEdited()) {
                Scene scene = field.getScene();
                Event.fireEvent(scene, event.copyFor(scene, scene));
                event.consume();
            }
        });
        field.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                model.revert();
            }
        });
        Watch.later(
                () -> {
                    field.pseudoClassStateChanged(
                            Styles.STATE_DANGER,
                            !(model.errorProperty().get()
                                            + model.troubleProperty().get())
                                    .isEmpty());
                    Overlays.mark(
                            field,
                            model.errorProperty().get(),
                            model.troubleProperty().get());
                },
                model.errorProperty(),
                model.troubleProperty());
        return field;
    }

    /** Shows the first of these messages that is not empty, and takes no room while all are. */
    public static Label errors(List<? extends ReadOnlyStringProperty> messages) {
        Label label = paragraph("", "fault");
        Watch.now(
                () -> label.setText(messages.stream()
                        .map(ReadOnlyStringProperty::get)
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse("")),
                messages.toArray(new ReadOnlyStringProperty[0]));
        return shownWhen(label, label.textProperty().isNotEmpty());
    }

    public static <T> ChoiceBox<T> choice(
            String name, List<T> items, Function<T, String> label, ObjectProperty<T> value) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(items));
        box.setAccessibleText(name);
        box.setConverter(converter(label, value));
        box.valueProperty().bindBidirectional(ViewSettings.require(value));
        return box;
    }

    /** A choice among many, which typing narrows down. */
    public static <T> ComboBox<T> searchable(
            String name, List<T> items, Function<T, String> label, ObjectProperty<T> value) {
        ComboBox<T> box = new SearchableComboBox<>(FXCollections.observableArrayList(items));
        box.setAccessibleText(name);
        box.setConverter(converter(label, value));
        // The skin has an inner box. Without a width of its own, it would style and measure every item before the list
        // is opened.
        Watch.later(
                () -> {
                    if (box.lookup("#filtered") instanceof Region inner) {
                        inner.prefWidthProperty().bind(box.prefWidthProperty());
                    }
                },
                box.skinProperty());
        Watch.now(() -> box.setValue(value.get()), ViewSettings.require(value));
        // The box has no value while a search matches nothing.
        Watch.later(() -> Optional.ofNullable(box.getValue()).ifPresent(value::set), box.valueProperty());
        return box;
    }

    private static <T> StringConverter<T> converter(Function<T, String> label, ObjectProperty<T> value) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                return value.get();
            }
        };
    }

    /** A slider from 0 to 1, until told otherwise, that fills its row. */
    public static Slider slider(String name, DoubleProperty value) {
        Slider slider = new Slider(0, Math.max(1, value.get()), 0);
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setAccessibleText(name);
        slider.valueProperty().bindBidirectional(ViewSettings.require(value));
        HBox.setHgrow(slider, Priority.ALWAYS);
        return slider;
    }

    public static CheckBox check(String text, BooleanProperty state) {
        CheckBox box = new CheckBox(text);
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.selectedProperty().bindBidirectional(ViewSettings.require(state));
        return box;
    }

    /** A row of joined buttons, of which exactly one is down. Each has the id "prefix-key". */
    public static <T extends Keyed> SegmentedButton segments(
            String idPrefix, List<T> items, Function<T, String> label, ObjectProperty<T> value) {
        ViewSettings.require(value);
        SegmentedButton segments = new SegmentedButton();
        for (T item : items) {
            ToggleButton button = identified(new ToggleButton(label.apply(item)), idPrefix + "-" + item.key());
            button.setMinWidth(Region.USE_PREF_SIZE);
            segments.getButtons().add(button);
            Watch.now(() -> button.setSelected(item.equals(value.get())), value);
            Watch.later(
                    () -> {
                        if (button.isSelected()) {
                            value.set(item);
                        }
                    },
                    button.selectedProperty());
            button.setOnAction(event -> button.setSelected(true));
        }
        return segments;
    }

    /** A control under its caption. */
    public static VBox captioned(String caption, Node control) {
        Label label = label(caption, "caption");
        label.setLabelFor(control);
        return styled(new VBox(label, control), "captioned");
    }

    public static Node captionedField(String caption, FieldViewModel model, int columns, String id) {
        return captioned(caption, identified(field(model, caption, columns), id));
    }

    public static FlowPane toolRow(Node... controls) {
        FlowPane row = styled(new FlowPane(controls), "tools");
        row.setRowValignment(VPos.BOTTOM);
        return row;
    }

    /** Dims a result that is behind its inputs. */
    public static <N extends Node> N dimmedWhileBehind(N node, ObservableValue<Freshness> freshness) {
        PauseTransition waiting = new PauseTransition(PATIENCE);
        waiting.setOnFinished(event -> node.setOpacity(DIMMED));
        Watch.now(
                () -> {
                    waiting.stop();
                    if (freshness.getValue() == Freshness.UPDATING) {
                        waiting.play();
                    } else {
                        node.setOpacity(freshness.getValue() == Freshness.CURRENT ? 1 : DIMMED);
                    }
                },
                freshness);
        return node;
    }

    public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** Rings a node while a lesson points at its key. */
    public static void pointable(Node node, Display display, String key) {
        node.getStyleClass().add("pointable");
        Watch.now(
                () -> node.pseudoClassStateChanged(
                        POINTED, display.pointer.get().equals(key)),
                display.pointer);
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        // The skin caches its content as a picture, and would draw all of it again for each move of a slider.
        Watch.later(
                () -> Optional.ofNullable(scroll.lookup(".viewport")).ifPresent(viewport -> viewport.setCache(false)),
                scroll.skinProperty(),
                scroll.viewportBoundsProperty());
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    /** Controls on top, and content that takes the rest. */
    public static VBox page(Node controls, Node content) {
        VBox.setVgrow(content, Priority.ALWAYS);
        return styled(new VBox(controls, content), "page");
    }

    /** Scrolls until a node within the pane is in view, once it has been laid out. */
    public static void reveal(ScrollPane scroll, Node node) {
        scroll.applyCss();
        scroll.layout();
        Bounds place = scroll.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double spare = scroll.getContent().getLayoutBounds().getHeight()
                - scroll.getViewportBounds().getHeight();
        if (spare > 0) {
            double top = Math.min(
                    place.getMinY(),
                    Math.max(
                            scroll.getVvalue() * spare,
                            place.getMaxY() - scroll.getViewportBounds().getHeight()));
            scroll.setVvalue(top / spare);
        }
    }
}
