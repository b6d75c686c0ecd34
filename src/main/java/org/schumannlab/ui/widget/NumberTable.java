package org.schumannlab.ui.widget;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.io.TableReader;

/**
 * An editable table of numbers, one immutable item to a row. A refused value stays in its cell with the reason below the
 * table. Typing a number starts an edit, as in a spreadsheet.
 */
public final class NumberTable<T> extends VBox {
    private final TableView<T> table = new TableView<>();
    private final Label problem = Controls.note("");
    private String firstKey = "";

    /** Applies a number typed into a row, or throws {@link BadInputException}. */
    public interface Editor {
        void set(int row, double value);
    }

    public NumberTable(String id, String name) {
        table.setId(id);
        table.setAccessibleText(name);
        table.setEditable(true);
        table.getStyleClass().add("number-table");
        table.setMinSize(0, 0);
        table.setColumnResizePolicy(new ProportionalColumns());
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::typeOver);
        problem.setId(id + "-error");
        problem.getStyleClass().addAll("problem", "tools");
        tell("");
        getChildren().addAll(Controls.grow(table), problem);
        setMinSize(0, 0);
    }

    public TableView<T> view() {
        return table;
    }

    public void addColumn(String title, ToDoubleFunction<T> read, Editor editor) {
        addColumn(title, read, TableReader::number, editor);
    }

    /** A column whose typed text is read in its own way. */
    public void addColumn(String title, ToDoubleFunction<T> read, ToDoubleFunction<String> parse, Editor editor) {
        column(title, read::applyAsDouble).setCellFactory(ignored -> new NumberCell(parse, editor));
    }

    /** A column that cannot be edited. */
    public void addResult(String title, Function<T, String> read) {
        TableColumn<T, String> column = column(title, read);
        column.setEditable(false);
        column.getStyleClass().add("result");
    }

    private <V> TableColumn<T, V> column(String title, Function<T, V> read) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(
                20 + 7 * title.lines().mapToInt(String::length).max().orElse(0));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(read.apply(cell.getValue())));
        table.getColumns().add(column);
        return column;
    }

    /** Shows other items, and keeps the focused cell if there are as many as before. */
    public void setItems(List<T> items) {
        if (!table.getItems().equals(items)) {
            int row = items.size() == table.getItems().size() && !selectedRows().isEmpty() ? focusedRow() : -1;
            int column = focusedColumn();
            table.edit(-1, null);
            table.getItems().setAll(items);
            select(row, column);
        }
    }

    /** Selects one cell, or none for a negative row, and brings it into view. */
    public void select(int row, int column) {
        table.getSelectionModel().clearSelection();
        if (row >= 0) {
            table.getSelectionModel().select(row, table.getColumns().get(column));
            if (table.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
                flow.scrollTo(row);
            } else {
                table.scrollTo(row);
            }
        }
    }

    public SortedSet<Integer> selectedRows() {
        return table.getSelectionModel().getSelectedCells().stream()
                .map(TablePosition::getRow)
                .filter(row -> row >= 0 && row < table.getItems().size())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public int focusedRow() {
        return Math.max(0, table.getFocusModel().getFocusedCell().getRow());
    }

    public int focusedColumn() {
        return Math.max(0, table.getFocusModel().getFocusedCell().getColumn());
    }

    /** Runs the action when these keys are pressed in the table, unless a cell is being edited. */
    public void onKey(String shortcut, Runnable action) {
        KeyCombination keys = KeyCombination.keyCombination(shortcut);
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (keys.match(event) && table.getEditingCell() == null) {
                event.consume();
                action.run();
            }
        });
    }

    /** Runs an edit, and shows its refusal below the table. Tells whether it succeeded. */
    public boolean attempt(Runnable edit) {
        try {
            edit.run();
            tell("");
            return true;
        } catch (BadInputException e) {
            tell(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void tell(String reason) {
        problem.setText(reason);
        Controls.show(problem, !reason.isEmpty());
    }

    private void typeOver(KeyEvent event) {
        if (table.getEditingCell() == null
                && !event.isShortcutDown()
                && event.getCharacter().matches("[-−+.,0-9]")
                && !selectedRows().isEmpty()) {
            firstKey = event.getCharacter();
            table.edit(focusedRow(), table.getColumns().get(focusedColumn()));
            firstKey = "";
        }
    }

    private final class NumberCell extends TableCell<T, Double> {
        private final ToDoubleFunction<String> parse;
        private final Editor editor;
        private @Nullable TextField field;

        NumberCell(ToDoubleFunction<String> parse, Editor editor) {
            this.parse = parse;
            this.editor = editor;
            setAlignment(Pos.CENTER_RIGHT);
        }

        @Override
        public void startEdit() {
            super.startEdit();
            if (!isEditing()) {
                return;
            }
            TextField opened = new TextField(firstKey.isEmpty() ? text() : firstKey);
            field = opened;
            opened.setAlignment(Pos.CENTER_RIGHT);
            opened.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                    event.consume();
                    if (event.getCode() == KeyCode.ESCAPE) {
                        opened.setText(text());
                    }
                    if (apply()) {
                        cancelEdit();
                        table.requestFocus();
                    }
                }
            });
            opened.focusedProperty().addListener((property, before, focused) -> {
                if (!focused && isEditing()) {
                    cancelEdit();
                }
            });
            draw();
            opened.requestFocus();
            if (firstKey.isEmpty()) {
                opened.selectAll();
            } else {
                opened.end();
            }
        }

        /** Applies what was typed when the cell is left, as a spreadsheet does. */
        @Override
        public void cancelEdit() {
            TextField closing = field;
            int row = getIndex();
            field = null;
            super.cancelEdit();
            draw();
            if (closing != null && !closing.getText().equals(text())) {
                List<T> items = List.copyOf(table.getItems());
                Platform.runLater(() -> {
                    if (items.equals(table.getItems())) {
                        attempt(() -> editor.set(row, parse.applyAsDouble(closing.getText())));
                    }
                });
            }
        }

        @Override
        protected void updateItem(@Nullable Double value, boolean empty) {
            super.updateItem(value, empty);
            draw();
        }

        private boolean apply() {
            TextField open = field;
            field = null;
            boolean done = attempt(() -> {
                if (open != null && !open.getText().equals(text())) {
                    editor.set(getIndex(), parse.applyAsDouble(open.getText()));
                }
            });
            if (!done && open != null) {
                field = open;
                open.pseudoClassStateChanged(atlantafx.base.theme.Styles.STATE_DANGER, true);
            }
            return done;
        }

        private String text() {
            return isEmpty() || getItem() == null ? "" : Numbers.rounded(getItem(), 7);
        }

        private void draw() {
            setGraphic(field);
            setText(field == null ? text().replace('-', '−') : null);
        }
    }
}
