package org.vesilink.ui.data;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.data.Grid;
import org.vesilink.support.Numbers;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Watch;

/** The file's own cells, each marked with what it is to the trace. A row of the table is a line's number. */
final class FileGridView extends VBox {
    /** JavaFX builds every column of a table, also those out of view. */
    private static final int MOST_COLUMNS = 100;

    /** In pixels, for eight characters. */
    private static final double COLUMN_WIDTH = 84;

    private static final int SAMPLED_LINES = 60;

    private final ImportViewModel model;
    private final TableView<Integer> table = Widgets.identified(new TableView<>(), "preview");
    private final Label remark = Widgets.paragraph("", "caption");

    FileGridView(ImportViewModel model) {
        this.model = model;
        table.setAccessibleText("The file's cells");
        table.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "file-grid");
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.setPlaceholder(Widgets.label("Reading…", "muted"));
        VBox.setVgrow(table, Priority.ALWAYS);
        FlowPane actions = Widgets.toolRow(
                action("Read only these lines", "use-lines", this::readSelectedLines),
                action("Use as time", "use-as-x", () -> useSelected(ImportChoice.X)),
                action("As values", "use-as-y", () -> useSelected(ImportChoice.Y)),
                action("As errors", "use-as-error", () -> useSelected(ImportChoice.ERROR)));
        FlowPane legend = Widgets.toolRow(Arrays.stream(ImportPreview.Role.values())
                .filter(role -> role != ImportPreview.Role.OTHER)
                .map(role -> Widgets.label(role.label, "role-key", role.styleClass()))
                .toArray(Node[]::new));
        Label summary = Widgets.identified(Widgets.paragraph("", "caption"), "import-summary");
        Watch.now(() -> summary.setText(model.summary()), model.previewing.resultProperty());
        Label errors = Widgets.errors(List.of(model.refusal, model.previewing.failureProperty()));
        getChildren()
                .addAll(
                        errors,
                        Widgets.shownWhen(summary, summary.textProperty().isNotEmpty()),
                        actions,
                        table,
                        legend,
                        Widgets.shownWhen(remark, remark.textProperty().isNotEmpty()));
        getStyleClass().add("file-preview");
        Watch.now(() -> model.preview().ifPresent(this::show), model.previewing.resultProperty());
    }

    private Button action(String text, String id, Runnable action) {
        Button button = Widgets.identified(Widgets.button(text, action, Styles.SMALL), id);
        button.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        return button;
    }

    private void readSelectedLines() {
        List<Integer> rows = table.getSelectionModel().getSelectedIndices();
        model.readOnly(Collections.min(rows) + 1, Collections.max(rows) + 1);
    }

    /** The table's first column has the lines' numbers, so a column's index is its number in the file. */
    private void useSelected(ImportChoice role) {
        TablePosition<?, ?> cell =
                table.getSelectionModel().getSelectedCells().iterator().next();
        model.useColumnAt(cell.getRow() + 1, cell.getColumn(), role);
    }

    private void show(ImportPreview preview) {
        Grid sheet = preview.sheet();
        int width = sheet.columnCount();
        List<TableColumn<Integer, String>> columns = new ArrayList<>();
        columns.add(column("Line", 0.7 * COLUMN_WIDTH, Object::toString));
        for (int number = 1; number <= Math.min(width, MOST_COLUMNS); number++) {
            int at = number;
            TableColumn<Integer, String> column =
                    column(Integer.toString(at), widthFor(preview, at), line -> sheet.cell(line, at));
            column.setCellFactory(unused -> new MarkedCell(preview, at));
            columns.add(column);
        }
        if (!preview.file().passedOver().isEmpty()) {
            columns.add(column(
                    "Why it is passed over",
                    3 * COLUMN_WIDTH,
                    line -> preview.whyPassedOver(line).orElse("")));
        }
        table.getSelectionModel().clearSelection();
        table.getColumns().setAll(columns);
        if (table.getItems().size() != sheet.lineCount()) {
            table.getItems()
                    .setAll(IntStream.rangeClosed(1, sheet.lineCount()).boxed().toList());
        }
        remark.setText(
                width > MOST_COLUMNS
                        ? "The grid shows " + MOST_COLUMNS + " of the " + width
                                + " columns. The lists above have them all."
                        : "");
    }

    /** Wide enough for the first lines' cells, but not for a remark among them. */
    private static double widthFor(ImportPreview preview, int column) {
        Grid sheet = preview.sheet();
        int longest = IntStream.rangeClosed(1, Math.min(SAMPLED_LINES, sheet.lineCount()))
                .filter(line ->
                        preview.table().isEmpty() || preview.whyPassedOver(line).isEmpty())
                .map(line -> sheet.cell(line, column).length())
                .max()
                .orElse(0);
        return COLUMN_WIDTH * Numbers.clamp(longest / 8.0, 1, 4);
    }

    private static TableColumn<Integer, String> column(String heading, double width, Function<Integer, String> text) {
        TableColumn<Integer, String> column = new TableColumn<>(heading);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        column.setCellValueFactory(line -> new ReadOnlyStringWrapper(text.apply(line.getValue())));
        return column;
    }

    private static final class MarkedCell extends TableCell<Integer, String> {
        private final ImportPreview preview;
        private final int column;

        MarkedCell(ImportPreview preview, int column) {
            this.preview = preview;
            this.column = column;
            // As in a spreadsheet, a long remark ends at the cell's edge. The tooltip has all of it.
            setTextOverrun(OverrunStyle.CLIP);
        }

        @Override
        protected boolean isItemChanged(@Nullable String before, @Nullable String after) {
            // The same text in another line may have another role.
            return true;
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(empty ? null : text);
            setTooltip(text == null || text.length() <= 8 ? null : new Tooltip(text));
            getStyleClass().removeIf(name -> name.startsWith("role-"));
            if (!empty) {
                getStyleClass().add(preview.roleOf(getIndex() + 1, column).styleClass());
            }
        }
    }
}
