package org.vesilink.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.vesilink.format.Table;

/** Shows a {@link Table}. Ctrl+C copies the selected rows, or all, with their headings and every digit, as a spreadsheet takes them. */
public final class TablePane extends TableView<List<Object>> {
    private List<String> headings = List.of();

    public TablePane(String name) {
        setAccessibleText(name);
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.C) {
                copy();
            }
        });
    }

    public void show(Table table) {
        if (!headings.equals(table.headings())) {
            headings = table.headings();
            getColumns()
                    .setAll(IntStream.range(0, headings.size())
                            .mapToObj(i -> {
                                TableColumn<List<Object>, String> column = new TableColumn<>(headings.get(i));
                                column.setSortable(false);
                                column.setReorderable(false);
                                column.setCellValueFactory(row -> new ReadOnlyStringWrapper(
                                        i < row.getValue().size()
                                                ? Table.shortCell(row.getValue().get(i))
                                                : ""));
                                return column;
                            })
                            .toList());
        }
        getItems()
                .setAll(StreamSupport.stream(table.rows().spliterator(), false).toList());
    }

    public void copy() {
        Table wanted = new Table(
                headings,
                getSelectionModel().isEmpty() ? getItems() : getSelectionModel().getSelectedItems());
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, wanted.separated("\t")));
    }
}
